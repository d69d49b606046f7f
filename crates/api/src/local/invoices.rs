//! Showing an invoice before it is issued, and after.

use base64::prelude::{BASE64_STANDARD, Engine};
use greenroom_exchange::{Printed, incomplete, invoice_pdf};
use greenroom_model::{Document, Draft, InvoicePreview, Preview, errors::Refusal};
use tokio::task::spawn_blocking;

use super::{api::Api, tasks::run_blocking};
use crate::Result;

/// How many of the letters that no font has are named in a warning.
const LETTERS_NAMED: usize = 12;

/// Makes a document's PDF, with the logo that the document names.
pub(super) async fn print(api: &Api, document: Document) -> Result<Printed> {
    let encoded_logo = api.store.logo(document.agency.logo).await?;
    let logo = encoded_logo.and_then(|encoded| BASE64_STANDARD.decode(encoded).ok());
    run_blocking(move || invoice_pdf(&document, logo.as_deref())).await
}

/// A page of a document as a picture. It is drawn from the PDF, so the two cannot differ.
pub async fn page_picture(api: &Api, document: Document, page: usize) -> Result<Preview> {
    document.draft.check().map_err(Refusal::Invoice)?;
    let pdf = print(api, document).await?.pdf;
    Ok(spawn_blocking(move || greenroom_files::pdf_page(pdf, page)).await??)
}

/// What issuing a draft would come to, with warnings of what its PDF and XML would lack.
pub async fn proof(api: &Api, draft: &Draft, with_credit: bool) -> Result<InvoicePreview> {
    let (mut document, credit) = api.store.compose(draft).await?;
    if let Some(refusal) = Refusal::of_issuing(&document) {
        return Err(refusal.into());
    }
    (document.number, document.prepaid) = api.store.preview_issue(&document, with_credit).await?;
    let missing = print(api, document.clone()).await?.missing;
    let letters: Vec<_> = missing
        .iter()
        .take(LETTERS_NAMED)
        .map(|letter| format!("{letter} (U+{:04X})", u32::from(*letter)))
        .collect();
    let mut unprintable = None;
    if !letters.is_empty() {
        unprintable = Some(format!(
            "no font here has {}, so the PDF would show a box there; install one that has",
            letters.join(", ")
        ));
    }
    Ok(InvoicePreview { incomplete: incomplete(&document), document, credit, unprintable })
}
