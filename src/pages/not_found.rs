use dioxus::prelude::*;

use super::{glyphs, parts::Blank, route::Route};
use crate::model::List;

#[component]
pub fn NotFound(path: String) -> Element {
    rsx! {
        document::Title { "Page not found – Greenroom" }
        header { class: "page-head", h1 { "Page not found" } }
        Blank { glyph: glyphs::SEARCH, title: "There is nothing here", text: "No page has the address {path}.",
            Link { to: Route::list(List::Customers), "data-gr": "button", "data-variant": "primary", "Go to customers" }
        }
    }
}
