//! The form of one draft, which goes between its inputs and its review.

use dioxus::prelude::*;

use super::{inputs::DraftInputs, loading::LoadedDraft, review::Review, state::use_draft_state};
use crate::{
    api::{Api, RequestId},
    controls::{Command, CommandButton},
    model::{InvoicePreview, RecordId},
    pages::{
        book::use_book,
        glyphs,
        parts::{ErrorMessage, FormDialog, sentence, submission, use_toaster},
    },
};

/// Which of several drafts this is. `number` counts from 1.
#[derive(Clone, Copy, PartialEq)]
pub struct Turn {
    pub number: usize,
    pub count: usize,
}

/// `on_done` is given the invoice that was issued or saved, or `None` if this turn is skipped.
#[component]
pub fn DraftForm(
    loaded: LoadedDraft,
    #[props(!optional)] turn: Option<Turn>,
    on_done: EventHandler<Option<RecordId>>,
    on_close: EventHandler,
) -> Element {
    let book = use_book();
    let toaster = use_toaster();
    let base = loaded.base;
    let request = use_hook(RequestId::random);
    let mut failure = use_signal(|| None::<ErrorMessage>);
    let state = use_draft_state(&loaded.proposal, failure);
    let original = use_hook(|| state.parse());
    // The review is shown while there is a preview.
    let mut preview = use_signal(|| loaded.preview.clone());
    let mut with_credit = use_signal(|| true);
    let mut is_saving = use_signal(|| false);

    let review = move || async move {
        let made = book.api().preview_invoice(state.parse()?, with_credit()).await?;
        preview.set(Some(made));
        Ok::<_, ErrorMessage>(())
    };
    let review_or_issue = move |api: Api| {
        submission(async move {
            failure.set(None);
            let Some(reviewed) = preview() else { return review().await };
            let (id, number) = api.issue(base, reviewed.document.draft, with_credit()).await?;
            toaster.announce_change(format!("Issued invoice {number}."));
            on_done(Some(id));
            Ok(())
        })
    };
    let save_draft = move || async move {
        let id = book.api().once(request).save_draft(base, state.parse()?).await?;
        toaster.announce_change("Saved the draft.".into());
        on_done(Some(id));
        Ok::<_, ErrorMessage>(())
    };
    let start_saving = move || {
        is_saving.set(true);
        spawn(async move {
            failure.set(save_draft().await.err());
            is_saving.set(false);
        });
    };
    let choose_credit = move |chosen| async move {
        with_credit.set(chosen);
        failure.set(review().await.err());
    };
    rsx! {
        FormDialog {
            title: title(preview.read().as_ref(), turn),
            action: if preview.read().is_some() { "Issue" } else { "Review" },
            class: "invoice-dialog",
            changed: state.parse() != original,
            on_submit: review_or_issue,
            on_close,
            div { class: "actions",
                if preview.read().is_some() {
                    CommandButton { command: Command::new("Change", move || preview.set(None)).icon(glyphs::EDIT) }
                }
                CommandButton {
                    command: Command::new("Save as draft", start_saving).enabled_when(move || !is_saving()),
                }
                if turn.is_some() {
                    CommandButton { command: Command::new("Skip", move || on_done(None)) }
                }
            }
            if let Some(failure) = failure() {
                p { class: "problem", role: "alert", {sentence(&failure)} }
            }
            match preview() {
                Some(preview) => rsx! {
                    Review { preview, billable: state.billable, with_credit: with_credit(), on_credit: choose_credit }
                },
                None => rsx! { DraftInputs { state } },
            }
        }
    }
}

fn title(preview: Option<&InvoicePreview>, turn: Option<Turn>) -> String {
    let title = match preview {
        Some(preview) => format!("Issue invoice {}?", preview.document.number),
        None => "Write an invoice".to_owned(),
    };
    match turn {
        Some(Turn { number, count }) => format!("{title} ({number} of {count})"),
        None => title,
    }
}
