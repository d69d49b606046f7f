//! What has been deleted, where the system has no trash.

use dioxus::prelude::*;

use super::messages::{Go, Refresh};
use crate::{
    controls::{Command, CommandButton, Dialog, use_mediator},
    model::Deleted,
    pages::{book::use_book, parts::sentence},
};

#[component]
pub fn BinDialog(on_close: EventHandler) -> Element {
    let (book, mediator) = (use_book(), use_mediator());
    let mut failure = use_signal(|| None);
    let mut deleted = use_resource(move || async move { book.api().deleted_files().await });
    let put_back = move |Deleted { id, path, .. }| {
        spawn(async move {
            let Some(root) = path.0.first() else { return };
            let outcome = book.api().put_back(root.clone(), id).await;
            failure.set(outcome.as_ref().err().map(sentence));
            deleted.restart();
            mediator.publish(Refresh);
            outcome.iter().for_each(|path| mediator.publish(Go::beside(path)));
        });
    };
    rsx! {
        Dialog { title: "Deleted files", on_close,
            div { class: "form",
                div { class: "form-body",
                    match deleted.cloned() {
                        Some(Ok(all)) if all.is_empty() => rsx! { p { "Nothing has been deleted." } },
                        Some(Ok(all)) => rsx! {
                            for one in all {
                                div { key: "{one.id}", class: "deleted",
                                    span { class: "entry",
                                        span { "{one.path.name()}" }
                                        small { "{one.path.parent().unwrap_or_default()}" if let Some(when) = one.when { " · {book.formats.read().moment(when)}" } }
                                    }
                                    CommandButton { aria_label: "Put back {one.path.name()}", command: Command::with_parameter("Put back", one.clone(), put_back) }
                                }
                            }
                        },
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
