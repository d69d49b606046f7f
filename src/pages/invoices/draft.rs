//! Writing an invoice, looking at it and issuing it, in one dialog.

use dioxus::prelude::*;

use super::{
    agency::AgencyForm,
    inputs::{DraftInputs, Typed},
    review::Review,
};
use crate::{
    api::{
        Api, RequestId, {self},
    },
    controls::{Command, CommandButton},
    model::{Draft, Hundredths, Language, List, Outline, Proof, RecordId},
    pages::{
        book::{Book, use_book},
        glyphs,
        parts::{FormDialog, sentence, submission, use_toaster},
        route::Route,
    },
};

/// What the dialog starts from.
#[derive(Clone, PartialEq)]
struct Start {
    agency: Vec<(String, String)>,
    draft: Draft,
    base: Option<(RecordId, i64)>,
    /// With none, it starts with the inputs.
    proof: Option<Proof>,
}

impl Start {
    fn detail(&self, name: &str) -> &str {
        self.agency.iter().find(|(other, _)| other == name).map_or("", |(_, value)| value)
    }

    async fn load(book: Book, outline: Option<Outline>) -> api::Result<Self> {
        let api = book.api();
        let mut start =
            Self { agency: api.agency().await?, draft: Draft::default(), base: None, proof: None };
        let language = Language::ALL
            .into_iter()
            .find(|language| language.tag() == start.detail("language"))
            .unwrap_or_default();
        start.draft = Draft { date: *book.today.peek(), language, ..Draft::default() };
        let Some(outline) = outline else { return Ok(start) };
        if let Outline::Saved(id) = outline {
            start.base = api.record(List::Invoices, id).await?.map(|saved| (id, saved.version));
        }
        start.draft = api.draft(outline).await?;
        if start.base.is_none() {
            start.proof = api.proof(start.draft.clone(), true).await.ok();
        }
        Ok(start)
    }
}

#[component]
pub fn DraftDialog(
    #[props(!optional)] outline: Option<Outline>,
    on_close: EventHandler,
) -> Element {
    let (book, toaster) = (use_book(), use_toaster());
    let mut start = use_resource(move || {
        let outline = outline.clone();
        async move {
            let refuse = |error: &api::Error| {
                toaster.fail(error);
                on_close(());
            };
            Start::load(book, outline).await.inspect_err(refuse).ok()
        }
    });
    match start.cloned().flatten() {
        None => rsx! {},
        Some(known)
            if ["name", "street", "city"].into_iter().any(|name| known.detail(name).is_empty()) =>
        {
            rsx! {
                AgencyForm { known: known.agency, action: "Save and go on", on_saved: move |()| start.restart(), on_close }
            }
        }
        Some(start) => rsx! { DraftForm { start, on_close } },
    }
}

#[component]
fn DraftForm(start: Start, on_close: EventHandler) -> Element {
    let (book, toaster, base, request) =
        (use_book(), use_toaster(), start.base, use_hook(RequestId::random));
    let typed = use_hook(|| {
        Typed::new(book, &start.draft, Hundredths::typed(start.detail("tax")).unwrap_or_default())
    });
    let first = use_hook(|| typed.read());
    let (mut proof, mut with_credit) = (use_signal(|| start.proof.clone()), use_signal(|| true));
    let (mut failure, mut is_saving) = (use_signal(|| None::<String>), use_signal(|| false));
    let review = move || async move {
        proof.set(Some(
            book.api()
                .proof(typed.read()?, with_credit())
                .await
                .map_err(|error| error.to_string())?,
        ));
        Ok::<_, String>(())
    };
    let show = move |id, done: String| {
        toaster.changed(done);
        on_close(());
        navigator().push(Route::Records(List::Invoices, Some(id), Default::default()));
    };
    let submit = move |api: Api| {
        submission(async move {
            let Some(seen) = proof() else { return review().await };
            let (id, number) = api
                .issue(base, seen.document.draft, with_credit())
                .await
                .map_err(|error| error.to_string())?;
            show(id, format!("Issued invoice {number}."));
            Ok(())
        })
    };
    let save = move || {
        is_saving.set(true);
        spawn(async move {
            let saved = async {
                book.api()
                    .once(request)
                    .save_draft(base, typed.read()?)
                    .await
                    .map_err(|error| error.to_string())
            };
            match saved.await {
                Ok(id) => show(id, "Saved the draft.".into()),
                Err(reason) => failure.set(Some(reason)),
            }
            is_saving.set(false);
        });
    };
    let choose_credit = move |chosen| async move {
        with_credit.set(chosen);
        failure.set(review().await.err());
    };
    rsx! {
        FormDialog {
            title: proof.read().as_ref().map_or("Write an invoice".to_owned(), |proof| format!("Issue invoice {}?", proof.document.number)),
            action: if proof.read().is_some() { "Issue" } else { "Review" },
            class: "invoice-dialog",
            changed: typed.read() != first,
            on_submit: submit,
            on_close,
            div { class: "actions",
                if proof.read().is_some() {
                    CommandButton { command: Command::new("Change", move || proof.set(None)).icon(glyphs::EDIT) }
                }
                CommandButton { command: Command::new("Save as draft", save).enabled_when(move || !is_saving()) }
            }
            if let Some(failure) = failure() {
                p { class: "problem", role: "alert", {sentence(&failure)} }
            }
            match proof() {
                Some(proof) => rsx! { Review { proof, with_credit: with_credit(), on_credit: choose_credit } },
                None => rsx! { DraftInputs { typed } },
            }
        }
    }
}
