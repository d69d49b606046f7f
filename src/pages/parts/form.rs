//! Forms in dialogs.

use dioxus::prelude::*;

use super::{sentence, unsaved::use_unsaved_while};
use crate::{
    api::{Api, RequestId},
    controls::{Command, CommandButton, Dialog, TextBox},
    pages::book::use_book,
};

/// A dialog round a form. It sends the form once at a time, and stays open until its owner closes it.
#[component]
pub fn FormDialog(
    title: String,
    /// The label of the button that sends it.
    action: String,
    /// Does the work, through an api that makes the change once however often the form is sent.
    /// A message that it returns is shown, and the form keeps what was typed.
    on_submit: Callback<Api, Submission>,
    on_close: EventHandler,
    /// Stops the work under way. With none, it cannot be stopped.
    on_stop: Option<EventHandler>,
    /// Whether closing would lose something, so that Escape asks first.
    #[props(default)]
    changed: bool,
    #[props(default)] dangerous: bool,
    #[props(default)] disabled: bool,
    #[props(default)] class: &'static str,
    children: Element,
) -> Element {
    let (book, request) = (use_book(), use_hook(RequestId::random));
    let mut failure = use_signal(|| None::<String>);
    let mut busy = use_signal(|| false);
    let mut asking = use_signal(|| false);
    use_unsaved_while(changed || busy());
    let onsubmit = move |event: FormEvent| {
        event.prevent_default();
        if disabled || busy.replace(true) {
            return;
        }
        asking.set(false);
        spawn(async move {
            let outcome = on_submit(book.api().once(request)).await;
            failure.set(outcome.err().map(|message| sentence(&message)));
            busy.set(false);
        });
    };
    let dismiss = move |()| match (busy(), changed) {
        (true, _) => on_stop.map_or((), |stop| stop(())),
        (false, true) => asking.toggle(),
        (false, false) => on_close(()),
    };
    let leave = Command::new(if asking() { "Discard" } else { "Cancel" }, move || {
        on_stop.filter(|_| busy()).unwrap_or(on_close)(())
    })
    .enabled_when(move || !busy() || on_stop.is_some());
    rsx! {
        Dialog { title, class, on_close: dismiss,
            form { class: "form", novalidate: true, "data-unsaved": changed.then_some(""), onsubmit,
                div { class: "form-body", {children} }
                if let Some(failure) = failure() {
                    p { class: "form-failure", role: "alert", "{failure}" }
                }
                div { class: "form-foot",
                    if asking() {
                        span { role: "alert", "Your changes are not saved." }
                    }
                    CommandButton { command: leave, "data-autofocus": dangerous.then_some("") }
                    button {
                        r#type: "submit",
                        "data-gr": "button",
                        "data-variant": if dangerous { "danger" } else { "primary" },
                        aria_busy: busy(),
                        // Where the form has no field of its own to start in.
                        "data-autofocus": "",
                        disabled,
                        "{action}"
                    }
                }
            }
        }
    }
}

pub type Submission = std::pin::Pin<Box<dyn Future<Output = Result<(), String>>>>;

/// Wraps a form's work for [`FormDialog`].
pub fn submission(work: impl Future<Output = Result<(), String>> + 'static) -> Submission {
    Box::pin(work)
}

/// A labelled text field, with room below it for a hint or for what is wrong.
#[component]
pub fn TextField(
    label: String,
    value: Signal<String>,
    #[props(!optional, default)] problem: Option<String>,
    #[props(!optional, default)] hint: Option<String>,
    #[props(default)] multiline: bool,
    #[props(default)] wide: bool,
    #[props(default)] autofocus: bool,
    /// Which keyboard a phone shows.
    #[props(default = "text")]
    keyboard: &'static str,
) -> Element {
    let id = format!("field-{}", dioxus::core::current_scope_id().0);
    rsx! {
        div { class: "field", "data-wide": wide,
            label { r#for: "{id}", "{label}" }
            TextBox {
                id: "{id}",
                value,
                multiline,
                inputmode: keyboard,
                aria_invalid: problem.is_some(),
                aria_describedby: (problem.is_some() || hint.is_some()).then(|| format!("{id}-note")),
                "data-autofocus": autofocus.then_some(""),
            }
            if let Some(problem) = problem {
                p { id: "{id}-note", class: "problem", role: "alert", {sentence(&problem)} }
            } else if let Some(hint) = hint {
                p { id: "{id}-note", class: "hint", "{hint}" }
            }
        }
    }
}
