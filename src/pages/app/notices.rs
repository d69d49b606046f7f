//! What must be known about the book's file, until the user has read it.

use dioxus::prelude::*;

use crate::{
    controls::{Command, CommandButton, Dialog},
    pages::{book::use_book, parts::use_toaster},
};

#[component]
pub fn Notices() -> Element {
    let (book, toaster) = (use_book(), use_toaster());
    // Dismissing one makes no revision, so the overview lags.
    let mut read = use_signal(Vec::new);
    let next = use_memo(move || {
        book.overview.read().notices.iter().find(|notice| !read.read().contains(*notice)).cloned()
    });
    use_effect(move || {
        let notices = book.overview.read().notices.clone();
        if read.peek().iter().any(|notice| !notices.contains(notice)) {
            read.retain(|notice| notices.contains(notice));
        }
    });
    let mut dismiss = move || {
        let Some(notice) = next() else { return };
        read.push(notice.clone());
        spawn(async move {
            book.api().dismiss(notice).await.unwrap_or_else(|error| toaster.fail(&error));
        });
    };
    rsx! {
        for notice in next() {
            Dialog { key: "{notice.text}", title: notice.title, class: "notice", on_close: move |()| dismiss(),
                div { class: "form-body", p { "{notice.text}" } }
                div { class: "form-foot",
                    CommandButton { command: Command::new("OK", dismiss), "data-variant": "primary" }
                }
            }
        }
    }
}
