//! A dialog that holds a form, submits it, and shows why that failed.

use dioxus::prelude::*;

use super::unsaved::use_unsaved_while;
use crate::{
    api::{Api, RequestId},
    controls::{Command, CommandButton, Dialog},
    pages::{
        book::use_book,
        parts::{ErrorMessage, sentence},
    },
};

/// A dialog round a form. Only one submission runs at a time, and the dialog stays open until its
/// owner closes it.
#[component]
pub fn FormDialog(
    title: String,
    /// The label of the submit button.
    action: String,
    /// Does the work, through an api that makes the change once however often the form is sent.
    /// An error that it returns is shown, and the form keeps what was typed.
    on_submit: Callback<Api, Submission>,
    on_close: EventHandler,
    /// Stops the work under way. Without this handler, the work cannot be stopped.
    on_stop: Option<EventHandler>,
    /// Whether closing would lose something, so that Escape asks first.
    #[props(default)]
    changed: bool,
    #[props(default)] dangerous: bool,
    #[props(default)] disabled: bool,
    #[props(default)] class: &'static str,
    children: Element,
) -> Element {
    let book = use_book();
    let request = use_hook(RequestId::random);
    let mut failure = use_signal(|| None::<String>);
    let mut is_busy = use_signal(|| false);
    let mut is_confirming_discard = use_signal(|| false);
    use_unsaved_while(changed || is_busy());
    let onsubmit = move |event: FormEvent| {
        event.prevent_default();
        if disabled {
            return;
        }
        let was_busy = is_busy.replace(true);
        if was_busy {
            return;
        }
        is_confirming_discard.set(false);
        spawn(async move {
            let outcome = on_submit(book.api().once(request)).await;
            failure.set(outcome.err().map(|message| sentence(&message)));
            is_busy.set(false);
        });
    };
    let dismiss = move |()| {
        if is_busy() {
            if let Some(stop) = on_stop {
                stop(());
            }
        } else if changed {
            is_confirming_discard.toggle();
        } else {
            on_close(());
        }
    };
    let stop_or_close = move || match on_stop {
        Some(stop) if is_busy() => stop(()),
        _ => on_close(()),
    };
    let cancel_label = if is_confirming_discard() { "Discard" } else { "Cancel" };
    let cancel = Command::new(cancel_label, stop_or_close)
        .enabled_when(move || !is_busy() || on_stop.is_some());
    rsx! {
        Dialog {
            title,
            class,
            on_close: dismiss,
            form {
                class: "form",
                novalidate: true,
                "data-unsaved": changed.then_some(""),
                onsubmit,
                div { class: "form-body", {children} }
                if let Some(failure) = failure() {
                    p {
                        class: "form-failure",
                        role: "alert",
                        "{failure}"
                    }
                }
                div { class: "form-foot",
                    if is_confirming_discard() {
                        span { role: "alert", "Your changes are not saved." }
                    }
                    CommandButton {
                        command: cancel,
                        "data-autofocus": dangerous.then_some(""),
                    }
                    button {
                        r#type: "submit",
                        "data-gr": "button",
                        "data-variant": if dangerous { "danger" } else { "primary" },
                        aria_busy: is_busy(),
                        // Takes the focus if nothing before it in the form asks for that.
                        "data-autofocus": "",
                        disabled,
                        "{action}"
                    }
                }
            }
        }
    }
}

/// The work that submitting a form starts.
pub type Submission = std::pin::Pin<Box<dyn Future<Output = Result<(), ErrorMessage>>>>;

/// Wraps a form's work for [`FormDialog`].
pub fn submission(work: impl Future<Output = Result<(), ErrorMessage>> + 'static) -> Submission {
    Box::pin(work)
}
