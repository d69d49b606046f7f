//! Drafting, issuing, showing and crediting invoices.

use greenroom_model::{
    CreditRequest, Document, Draft, DraftSource, Filter, InvoicePreview, Money, Party, Preview,
    Proposal, RecordId,
};

use super::declare::operations;
#[cfg(feature = "local")]
use crate::local::invoices;
use crate::{Api, Result};

operations!(
    /// A draft to edit, and the bookings that it could bill. Nothing is saved.
    #[operation(Read, Minute)]
    async fn propose(api: &Api, source: DraftSource) -> Result<Proposal> {
        Ok(api.store.propose(&source).await?)
    }

    /// The customers who would each get an invoice for these bookings.
    #[operation(Read, Minute)]
    async fn customers_to_bill(api: &Api, picked: Filter) -> Result<Vec<Party>> {
        Ok(api.store.customers_to_bill(&picked).await?)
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
    #[operation(Write, Hour)]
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

    /// Issues a credit note for an invoice, and gives its id and number.
    #[operation(Write, Hour)]
    async fn credit(api: &Api, id: RecordId, request: CreditRequest) -> Result<(RecordId, String)> {
        Ok(api.store.credit(id, &request).await?)
    }
);
