//! Drafting, issuing, showing and crediting invoices.

use chrono::NaiveDate;
use greenroom_model::{Document, Draft, DraftSource, InvoicePreview, Money, Preview, RecordId};

use super::declare::operations;
#[cfg(feature = "local")]
use crate::local::invoices;
use crate::{Api, Result};

operations!(
    /// A new draft for what its source names. Nothing is saved.
    #[operation(Read, Minute)]
    async fn draft(api: &Api, source: DraftSource) -> Result<Draft> {
        Ok(api.store.draft(&source).await?)
    }

    /// Saves a draft. `base` is the id of a saved one, and its version when the edit began.
    #[operation(Write, Minute)]
    async fn save_draft(
        api: &Api,
        base: Option<(RecordId, i64)>,
        draft: Draft,
    ) -> Result<RecordId> {
        Ok(api.store.save_draft(base, &draft).await?)
    }

    /// What issuing a draft would come to, or why it would be refused.
    #[operation(Read, Minute)]
    async fn preview_invoice(api: &Api, draft: Draft, with_credit: bool) -> Result<InvoicePreview> {
        invoices::preview_invoice(api, &draft, with_credit).await
    }

    /// Issues a draft, and gives the invoice's id and number. `base` is as for `save_draft`.
    #[operation(Write, Minute)]
    async fn issue(
        api: &Api,
        base: Option<(RecordId, i64)>,
        draft: Draft,
        with_credit: bool,
    ) -> Result<(RecordId, String)> {
        Ok(api.store.issue(base, &draft, with_credit).await?)
    }

    /// An issued document as it was issued, or a saved draft as it would be issued now.
    #[operation(Read, Minute)]
    async fn document(api: &Api, id: RecordId) -> Result<Document> {
        Ok(api.store.document(id).await?)
    }

    /// A page of a document's PDF as a picture. `page` counts from 0.
    #[operation(Read, Minute)]
    async fn document_page(api: &Api, document: Document, page: usize) -> Result<Preview> {
        invoices::page_picture(api, document, page).await
    }

    /// An issued invoice, with the net of each line that has not been credited.
    #[operation(Read, Minute)]
    async fn creditable(api: &Api, id: RecordId) -> Result<(Document, Vec<Money>)> {
        Ok(api.store.creditable(id).await?)
    }

    /// Credits these nets of an invoice's lines, or with `None` all that is left. Gives the credit
    /// note's id and number.
    #[operation(Write, Minute)]
    async fn credit(
        api: &Api,
        id: RecordId,
        date: NaiveDate,
        nets: Option<Vec<Money>>,
        note: String,
    ) -> Result<(RecordId, String)> {
        Ok(api.store.credit(id, date, nets.as_deref(), &note).await?)
    }
);
