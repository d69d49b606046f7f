//! The title of the window or the browser's tab.

use dioxus::prelude::*;

/// The name of the book's file. A window provides it as context, since it can show any book.
#[derive(Clone)]
pub struct BookName(pub String);

/// Sets the title to the page's name, followed by the [`BookName`] if there is one.
#[component]
pub fn PageTitle(page: &'static str) -> Element {
    let book = match use_hook(try_consume_context) {
        Some(BookName(name)) => format!(" – {name}"),
        None => String::new(),
    };
    rsx! {
        document::Title { "{page}{book} – Greenroom" }
    }
}
