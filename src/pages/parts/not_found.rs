//! The page for an unknown address.

use dioxus::prelude::*;

use super::{blank::Blank, page_title::PageTitle};
use crate::{
    model::List,
    pages::{address::route::Route, glyphs},
};

#[component]
pub fn NotFound(path: String) -> Element {
    rsx! {
        PageTitle { page: "Page not found" }
        header { class: "page-head",
            h1 { "Page not found" }
        }
        Blank {
            glyph: glyphs::SEARCH,
            title: "There is nothing here",
            text: "No page has the address {path}.",
            Link {
                to: Route::list(List::FIRST),
                "data-gr": "button",
                "data-variant": "primary",
                "Go to {List::FIRST.name()}"
            }
        }
    }
}
