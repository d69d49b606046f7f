//! Notices about the book's file, each shown in a dialog until the user dismisses it.

use dioxus::prelude::*;

use crate::{
    controls::{Command, CommandButton, Dialog},
    pages::{book::use_book, parts::use_toaster},
};

#[component]
pub fn Notices() -> Element {
    let book = use_book();
    let toaster = use_toaster();
    // Dismissing a notice makes no new revision, so the overview goes on listing it for a while.
    let mut dismissed = use_signal(Vec::new);
    let next = use_memo(move || {
        let overview = book.overview.read();
        overview.notices.iter().find(|notice| !dismissed.read().contains(*notice)).cloned()
    });
    use_effect(move || {
        let notices = book.overview.read().notices.clone();
        if dismissed.peek().iter().any(|notice| !notices.contains(notice)) {
            dismissed.retain(|notice| notices.contains(notice));
        }
    });
    let mut dismiss = move || {
        let Some(notice) = next() else { return };
        dismissed.push(notice.clone());
        spawn(async move {
            if let Err(error) = book.api().dismiss(notice).await {
                toaster.fail(&error);
            }
        });
    };
    rsx! {
        // A loop with a key, so that each notice gets a new dialog.
        for notice in next() {
            Dialog {
                key: "{notice.text}",
                title: notice.title,
                class: "notice",
                on_close: move |()| dismiss(),
                div { class: "form-body",
                    p { "{notice.text}" }
                }
                div { class: "form-foot",
                    CommandButton {
                        command: Command::new("OK", dismiss),
                        "data-variant": "primary",
                    }
                }
            }
        }
    }
}
