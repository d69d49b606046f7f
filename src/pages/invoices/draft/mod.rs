//! Writing an invoice, reviewing it and issuing it, in one dialog.

mod inputs;
mod review;
mod state;

use dioxus::prelude::*;
use inputs::DraftInputs;
use review::Review;
use state::DraftState;

use super::agency::{AgencyForm, REQUIRED_DETAILS};
use crate::{
    api::{self, Api, RequestId},
    controls::{Command, CommandButton},
    model::{Draft, DraftSource, InvoicePreview, Language, List, RecordId, TaxRate},
    pages::{
        address::route::Route,
        book::{Book, use_book},
        glyphs,
        parts::{ErrorMessage, FormDialog, sentence, submission, use_toaster},
    },
};

/// What the dialog loads before it can be shown.
#[derive(Clone, PartialEq)]
struct LoadedDraft {
    /// The agency's details, as names and values.
    agency: Vec<(String, String)>,
    draft: Draft,
    /// The id and version of the saved draft that is being edited, if there is one.
    base: Option<(RecordId, i64)>,
    /// The invoice as it would be issued. With one the dialog starts on the review, and otherwise
    /// on the inputs.
    preview: Option<InvoicePreview>,
}

impl LoadedDraft {
    async fn load(book: Book, source: Option<DraftSource>) -> api::Result<Self> {
        let api = book.api();
        let agency = api.agency().await?;
        let mut loaded = Self { agency, draft: Draft::default(), base: None, preview: None };
        let language = Language::ALL
            .into_iter()
            .find(|language| language.tag() == loaded.agency_detail("language"))
            .unwrap_or_default();
        loaded.draft = Draft { date: *book.today.peek(), language, ..Draft::default() };
        let Some(source) = source else { return Ok(loaded) };
        if let DraftSource::Saved(id) = source {
            loaded.base = api.record(List::Invoices, id).await?.map(|saved| (id, saved.version));
        }
        loaded.draft = api.propose(source).await?.draft;
        if loaded.base.is_none() {
            loaded.preview = api.preview_invoice(loaded.draft.clone(), true).await.ok();
        }
        Ok(loaded)
    }

    fn agency_detail(&self, name: &str) -> &str {
        self.agency.iter().find(|(other, _)| other == name).map_or("", |(_, value)| value)
    }

    fn lacks_agency_details(&self) -> bool {
        REQUIRED_DETAILS.into_iter().any(|name| self.agency_detail(name).is_empty())
    }
}

/// Drafts an invoice from `source`, or from nothing. It first asks for the agency's details if
/// the book lacks them.
#[component]
pub fn DraftDialog(
    #[props(!optional)] source: Option<DraftSource>,
    on_close: EventHandler,
) -> Element {
    let book = use_book();
    let toaster = use_toaster();
    let mut loading = use_resource(move || {
        let source = source.clone();
        async move {
            let loaded = LoadedDraft::load(book, source).await;
            if let Err(error) = &loaded {
                toaster.fail(error);
                on_close(());
            }
            loaded.ok()
        }
    });
    match loading.cloned().flatten() {
        None => rsx! {},
        Some(loaded) if loaded.lacks_agency_details() => rsx! {
            AgencyForm {
                details: loaded.agency,
                action: "Save and go on",
                on_saved: move |()| loading.restart(),
                on_close,
            }
        },
        Some(loaded) => rsx! { DraftForm { loaded, on_close } },
    }
}

#[component]
fn DraftForm(loaded: LoadedDraft, on_close: EventHandler) -> Element {
    let book = use_book();
    let toaster = use_toaster();
    let base = loaded.base;
    let request = use_hook(RequestId::random);
    let state = use_hook(|| {
        let default_rate = TaxRate::typed(loaded.agency_detail("tax")).unwrap_or_default();
        DraftState::new(book, &loaded.draft, default_rate)
    });
    let original = use_hook(|| state.parse());
    // The review is shown while there is a preview.
    let mut preview = use_signal(|| loaded.preview.clone());
    let mut with_credit = use_signal(|| true);
    let mut failure = use_signal(|| None::<ErrorMessage>);
    let mut is_saving = use_signal(|| false);

    let review = move || async move {
        let made = book.api().preview_invoice(state.parse()?, with_credit()).await?;
        preview.set(Some(made));
        Ok::<_, ErrorMessage>(())
    };
    let close_and_show = move |id, message: String| {
        toaster.announce_change(message);
        on_close(());
        navigator().push(Route::Records(List::Invoices, Some(id), Default::default()));
    };
    let review_or_issue = move |api: Api| {
        submission(async move {
            let Some(reviewed) = preview() else { return review().await };
            let (id, number) = api.issue(base, reviewed.document.draft, with_credit()).await?;
            close_and_show(id, format!("Issued invoice {number}."));
            Ok(())
        })
    };
    let save_draft = move || async move {
        let id = book.api().once(request).save_draft(base, state.parse()?).await?;
        Ok::<_, ErrorMessage>(id)
    };
    let start_saving = move || {
        is_saving.set(true);
        spawn(async move {
            match save_draft().await {
                Ok(id) => close_and_show(id, "Saved the draft.".into()),
                Err(reason) => failure.set(Some(reason)),
            }
            is_saving.set(false);
        });
    };
    let choose_credit = move |chosen| async move {
        with_credit.set(chosen);
        failure.set(review().await.err());
    };
    let title = match &*preview.read() {
        Some(preview) => format!("Issue invoice {}?", preview.document.number),
        None => "Write an invoice".to_owned(),
    };
    rsx! {
        FormDialog {
            title,
            action: if preview.read().is_some() { "Issue" } else { "Review" },
            class: "invoice-dialog",
            changed: state.parse() != original,
            on_submit: review_or_issue,
            on_close,
            div { class: "actions",
                if preview.read().is_some() {
                    CommandButton {
                        command: Command::new("Change", move || preview.set(None)).icon(glyphs::EDIT),
                    }
                }
                CommandButton {
                    command: Command::new("Save as draft", start_saving)
                        .enabled_when(move || !is_saving()),
                }
            }
            if let Some(failure) = failure() {
                p { class: "problem", role: "alert", {sentence(&failure)} }
            }
            match preview() {
                Some(preview) => rsx! {
                    Review {
                        preview,
                        with_credit: with_credit(),
                        on_credit: choose_credit,
                    }
                },
                None => rsx! { DraftInputs { state } },
            }
        }
    }
}
