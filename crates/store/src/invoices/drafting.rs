//! Starting and saving drafts, and looking invoices up.

use greenroom_model::{
    Document, Draft, DraftSource, Filter, List, Party, Proposal, RecordId, SavedRecord,
};

use super::{
    composing::compose,
    documents::{self, DraftVersion},
    proposing::{customers_to_bill, propose, reopen},
};
use crate::{error::Result, records::BulkAdd, sql::select::by_ids, store::Store};

impl Store {
    /// An issued document as it was issued, or a draft's as it would be now.
    pub async fn document(&self, id: RecordId) -> Result<Document> {
        let mut snapshot = self.read().await?;
        let document = documents::load(&mut snapshot.tx, id).await?;
        if document.number.is_empty() {
            let draft = reopen(&mut snapshot.tx, id).await?;
            return compose(&mut snapshot.tx, &draft).await;
        }
        Ok(document)
    }

    /// A draft to edit, saved or new, and the bookings that it could bill.
    pub async fn propose(&self, source: &DraftSource) -> Result<Proposal> {
        propose(&mut self.read().await?.tx, source, self.today()).await
    }

    /// The customers who would each get an invoice for these bookings.
    pub async fn customers_to_bill(&self, picked: &Filter) -> Result<Vec<Party>> {
        customers_to_bill(&mut self.read().await?.tx, picked).await
    }

    pub async fn save_draft(
        &self,
        replaces: Option<DraftVersion>,
        draft: &Draft,
    ) -> Result<RecordId> {
        let mut change = self.change().await?;
        let document = compose(&mut change.tx, draft).await?;
        let id = documents::save(&mut change, replaces, &document).await?;
        change.commit(format!("Save draft for {}", document.draft.customer.name), id).await
    }

    pub async fn invoice_numbered(&self, number: &str) -> Result<Option<SavedRecord>> {
        let mut snapshot = self.read().await?;
        let sql =
            sqlx::query_scalar("SELECT id FROM invoices WHERE number = ?").bind(number.trim());
        let Some(id) = sql.fetch_optional(&mut *snapshot.tx).await? else { return Ok(None) };
        Ok(by_ids(&mut snapshot.tx, List::Invoices, &[RecordId(id)]).await?.pop())
    }
}

impl BulkAdd {
    pub async fn draft(&mut self, source: &DraftSource) -> Result<Draft> {
        self.finish_list().await?;
        Ok(propose(&mut self.change.tx, source, self.change.today).await?.draft)
    }

    pub async fn save_draft(&mut self, draft: &Draft) -> Result<RecordId> {
        let document = compose(&mut self.change.tx, draft).await?;
        documents::save(&mut self.change, None, &document).await
    }
}
