//! Printing invoices and reports, and showing an invoice before it is issued.

use base64::prelude::{BASE64_STANDARD, Engine};
use greenroom_exchange::{Printed, invoice_pdf, missing_for_xml, report_pdf};
use greenroom_model::{
    Agency, Document, Draft, Formats, InvoicePreview, MissingLetters, Preview, Table,
    errors::Refusal,
};
use tokio::task::spawn_blocking;

use super::api::Api;
use crate::Result;

/// How many of the letters that no font has are named in a warning.
const LETTERS_NAMED: usize = 12;

/// Makes a document's PDF, with the logo that the document names.
pub(super) async fn print(api: &Api, document: Document) -> Result<Printed> {
    let encoded_logo = api.store.logo(document.agency.logo).await?;
    let logo = encoded_logo.and_then(|encoded| BASE64_STANDARD.decode(encoded).ok());
    Ok(spawn_blocking(move || invoice_pdf(&document, logo.as_deref())).await??)
}

/// Makes a report's PDF.
pub(super) async fn print_report(
    table: Table,
    agency: Agency,
    formats: Formats,
) -> Result<Printed> {
    Ok(spawn_blocking(move || report_pdf(&table, &agency, formats)).await??)
}

/// A page of a document as a picture. It is drawn from the PDF, so the two cannot differ.
pub async fn page_picture(api: &Api, document: Document, page: usize) -> Result<Preview> {
    document.draft.check().map_err(Refusal::Invoice)?;
    let pdf = print(api, document).await?.pdf;
    Ok(spawn_blocking(move || greenroom_files::pdf_page(pdf, page)).await??)
}

/// What issuing a draft would come to, with warnings of what its PDF and XML would lack.
pub async fn preview_invoice(
    api: &Api,
    draft: &Draft,
    with_credit: bool,
) -> Result<InvoicePreview> {
    let mut preview = api.store.preview_issue(draft, with_credit).await?;
    let printed = print(api, preview.document.clone()).await?;
    let letters: Vec<char> = printed.missing.into_iter().take(LETTERS_NAMED).collect();
    if !letters.is_empty() {
        preview.missing_letters = Some(MissingLetters(letters));
    }
    preview.missing_for_xml = missing_for_xml(&preview.document);
    Ok(preview)
}
