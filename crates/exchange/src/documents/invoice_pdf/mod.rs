//! An invoice on paper, with a file for each of its parts.

mod deposits;
mod head;
mod lines;
mod payment;
mod sums;

use greenroom_model::{Document, errors::DocumentError};

use super::{
    invoice_texts as texts, invoice_words as words,
    invoice_xml::invoice_xml,
    layout::{
        headers_and_footers::{draw_headers_and_footers, footer_height},
        paper::{Column, Paper, Printed},
        pdf_file::Archive,
        style::BODY,
    },
};

/// The room that the bottom margin has beside the footer's text.
const FOOTER_PADDING: f32 = 50.0;
const MAX_BOTTOM_MARGIN: f32 = 250.0;

/// An invoice as PDF/A-3, with its XML attached if it has all that the standard needs.
pub fn invoice_pdf(document: &Document, logo: Option<&[u8]>) -> Result<Printed, DocumentError> {
    let language = document.draft.language;
    let agency = &document.agency;
    let mut paper = Paper::new(agency.is_letter, false)?;
    let footer = texts::footer(document);
    let needed_margin = footer_height(&mut paper, &footer) + FOOTER_PADDING;
    paper.bottom_margin = needed_margin.clamp(paper.bottom_margin, MAX_BOTTOM_MARGIN);

    head::draw_sender(&mut paper, document, logo)?;
    head::draw_receiver_and_facts(&mut paper, document);
    head::draw_title(&mut paper, document);
    lines::draw_lines(&mut paper, document);
    sums::draw_sums(&mut paper, document);
    deposits::draw_deposits(&mut paper, document);
    draw_remarks(&mut paper, document);
    payment::draw_payment(&mut paper, document);

    let title = format!("{} {}", words::title(document), texts::number(document));
    let header = [agency.address.name.as_str(), &title];
    draw_headers_and_footers(&mut paper, header, &footer, words::PAGE.of(language));
    let archive = Archive { date: document.draft.date, xml: invoice_xml(document).ok() };
    paper.finish(&title, language.tag(), Some(archive))
}

fn draw_remarks(paper: &mut Paper, document: &Document) {
    let remarks = [
        texts::earlier_invoices(document),
        texts::no_tax_reason(document).unwrap_or_default(),
        document.draft.note.clone(),
    ];
    for text in remarks.into_iter().filter(|text| !text.trim().is_empty()) {
        let band = paper.band([Column::new(0.0, paper.width(), vec![(text, BODY)])]);
        paper.flow(band, |_| {});
        paper.y += 8.0;
    }
}
