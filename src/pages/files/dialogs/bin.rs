//! The dialog that puts deleted files back, where the system has no trash of its own.

use dioxus::prelude::*;

use crate::{
    controls::{Command, CommandButton, Dialog, use_mediator},
    model::TrashEntry,
    pages::{
        book::use_book,
        files::messages::{GoTo, Refresh},
        parts::sentence,
    },
};

#[component]
pub fn BinDialog(on_close: EventHandler) -> Element {
    let book = use_book();
    let mediator = use_mediator();
    let mut failure = use_signal(|| None);
    let mut deleted = use_resource(move || async move { book.api().deleted_files().await });
    let put_back = move |TrashEntry { id, path, .. }| {
        spawn(async move {
            let Some(root) = path.0.first() else { return };
            let outcome = book.api().put_back(root.clone(), id).await;
            failure.set(outcome.as_ref().err().map(sentence));
            deleted.restart();
            mediator.publish(Refresh);
            if let Ok(path) = outcome {
                mediator.publish(GoTo::reveal(&path));
            }
        });
    };
    let row = |file: TrashEntry| {
        rsx! {
            div { key: "{file.id}", class: "deleted",
                span { class: "entry",
                    span { "{file.path.name()}" }
                    small {
                        "{file.path.parent().unwrap_or_default()}"
                        if let Some(when) = file.when { " · {book.formats.read().moment(when)}" }
                    }
                }
                CommandButton {
                    aria_label: "Put back {file.path.name()}",
                    command: Command::with_parameter("Put back", file.clone(), put_back),
                }
            }
        }
    };
    rsx! {
        Dialog { title: "Deleted files", on_close,
            div { class: "form",
                div { class: "form-body",
                    match deleted.cloned() {
                        Some(Ok(files)) if files.is_empty() => rsx! {
                            p { "Nothing has been deleted." }
                        },
                        Some(Ok(files)) => rsx! { {files.into_iter().map(row)} },
                        Some(Err(error)) => rsx! { p { role: "alert", {sentence(&error)} } },
                        None => rsx! {},
                    }
                }
                if let Some(failure) = failure() {
                    p { class: "form-failure", role: "alert", "{failure}" }
                }
            }
        }
    }
}
