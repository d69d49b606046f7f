//! Writing finished pages as a PDF, which may be PDF/A-3b with an invoice's XML attached.

use chrono::{Datelike, NaiveDate};
use greenroom_model::errors::DocumentError;
use krilla::{
    Document, SerializeSettings,
    configure::{Archival, Configuration, ConfigurationBuilder},
    embed::{AssociationKind, EmbeddedFile, MimeType},
    error::KrillaError,
    geom::Size,
    metadata::{DateTime, Metadata},
    page::PageSettings,
};

use super::{factur_x, fonts::Fonts, marks::Mark};

/// What any PDF is made from.
pub struct Content<'a> {
    pub pages: &'a [Vec<Mark>],
    pub size: Size,
    pub fonts: &'a Fonts,
    pub title: &'a str,
    pub language: &'a str,
}

/// What a PDF that is to be archived has as well.
pub struct Archive {
    /// The document's own date. The clock's would make each copy differ.
    pub date: NaiveDate,
    /// The invoice as EN 16931 XML.
    pub xml: Option<String>,
}

pub fn write_pdf(content: &Content, archive: Option<&Archive>) -> Result<Vec<u8>, DocumentError> {
    let plain = || write(content, archive, Configuration::default()).map_err(not_made);
    let Some(Archive { xml, .. }) = archive else { return plain() };
    let pdf_a = ConfigurationBuilder::new().with_archival_validator(Archival::A3_B);
    match write(content, archive, pdf_a.finish().map_err(not_made)?) {
        Ok(pdf) if xml.is_some() => factur_x::with_metadata(&pdf).ok_or_else(|| {
            DocumentError::PdfNotMade { reason: "Factur-X metadata could not be added".into() }
        }),
        Ok(pdf) => Ok(pdf),
        // PDF/A refuses a system font whose licence restricts embedding. An issued invoice must
        // still print, and then does not claim to be PDF/A.
        Err(KrillaError::Validation(_)) => plain(),
        Err(error) => Err(not_made(error)),
    }
}

fn not_made(error: impl std::fmt::Debug) -> DocumentError {
    DocumentError::PdfNotMade { reason: format!("{error:?}") }
}

fn write(
    content: &Content,
    archive: Option<&Archive>,
    configuration: Configuration,
) -> Result<Vec<u8>, KrillaError> {
    let mut document =
        Document::new_with(SerializeSettings { configuration, ..SerializeSettings::default() });
    for marks in content.pages {
        let mut page = document.start_page_with(PageSettings::new(content.size));
        let mut surface = page.surface();
        for mark in marks {
            mark.draw(&mut surface, content.fonts);
        }
    }
    // The title is also written in XML, which bars these characters.
    let title = content
        .title
        .replace(|c: char| c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}'), " ");
    let mut metadata =
        Metadata::new().title(title).language(content.language.into()).creator("Greenroom".into());
    if let Some(Archive { date, xml }) = archive {
        let date = noon_on(*date);
        metadata = metadata.creation_date(date);
        if let Some(xml) = xml {
            document.embed_file(attachment(xml, date));
        }
    }
    document.set_metadata(metadata);
    document.finish()
}

/// Noon in UTC, which a viewer shows as the same day almost everywhere.
fn noon_on(date: NaiveDate) -> DateTime {
    let year = u16::try_from(date.year()).unwrap_or_default();
    DateTime::new(year).month(date.month() as u8).day(date.day() as u8).hour(12)
}

fn attachment(xml: &str, date: DateTime) -> EmbeddedFile {
    EmbeddedFile {
        path: factur_x::FILE_NAME.into(),
        mime_type: MimeType::new("text/xml"),
        description: Some("EN 16931".into()),
        association_kind: AssociationKind::Alternative,
        data: xml.as_bytes().to_vec().into(),
        modification_date: Some(date),
        compress: Some(true),
        location: None,
    }
}
