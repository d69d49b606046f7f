use dioxus::prelude::*;

/// The name of the book's file. A window provides it as context, since it can show any book.
#[derive(Clone)]
pub struct BookName(pub String);

#[component]
pub fn PageTitle(page: &'static str) -> Element {
    let book = use_hook(try_consume_context)
        .map(|BookName(name)| format!(" – {name}"))
        .unwrap_or_default();
    rsx! { document::Title { "{page}{book} – Greenroom" } }
}
