//! What the draft dialog loads before it can be shown.

use crate::{
    api,
    model::{Draft, DraftSource, InvoicePreview, Language, List, Proposal, RecordId, TaxRate},
    pages::{book::Book, invoices::agency::REQUIRED_DETAILS},
};
use dioxus::prelude::*;

#[derive(Clone, PartialEq)]
pub struct LoadedDraft {
    /// The agency's details, as names and values.
    pub agency: Vec<(String, String)>,
    pub proposal: Proposal,
    /// The id and version of the saved draft that is being edited, if there is one.
    pub base: Option<(RecordId, i64)>,
    /// The invoice as it would be issued. With one the dialog starts on the review, and otherwise
    /// on the inputs.
    pub preview: Option<InvoicePreview>,
}

impl LoadedDraft {
    pub async fn load(book: Book, source: Option<DraftSource>) -> api::Result<Self> {
        let api = book.api();
        let agency = api.agency().await?;
        let mut loaded = Self { agency, proposal: Proposal::default(), base: None, preview: None };
        let Some(source) = source else {
            let language = Language::named(loaded.agency_detail("language")).unwrap_or_default();
            loaded.proposal = Proposal {
                draft: Draft { date: *book.today.peek(), language, ..Draft::default() },
                billable: Vec::new(),
                tax_rate: TaxRate::typed(loaded.agency_detail("tax")).unwrap_or_default(),
            };
            return Ok(loaded);
        };
        if let DraftSource::Saved(id) = source {
            loaded.base = api.record(List::Invoices, id).await?.map(|saved| (id, saved.version));
        }
        loaded.proposal = api.propose(source).await?;
        if loaded.base.is_none() {
            loaded.preview = api.preview_invoice(loaded.proposal.draft.clone(), true).await.ok();
        }
        Ok(loaded)
    }

    fn agency_detail(&self, name: &str) -> &str {
        self.agency.iter().find(|(other, _)| other == name).map_or("", |(_, value)| value)
    }

    pub fn lacks_agency_details(&self) -> bool {
        REQUIRED_DETAILS.into_iter().any(|name| self.agency_detail(name).is_empty())
    }
}
