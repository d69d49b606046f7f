//! What surrounds every page.

use dioxus::prelude::*;

use super::{
    book::use_book,
    glyphs,
    parts::{Toasts, UndoButtons, UndoKeys},
    route::Route,
};
use crate::{
    controls::{Glyph, Icon},
    model::{List, text::grouped},
};

#[component]
pub fn Shell() -> Element {
    let book = use_book();
    let route: Route = use_route();
    rsx! {
        Toasts {
            nav { class: "sidebar", aria_label: "Pages",
                div { class: "brand", Icon { glyph: glyphs::BRAND } "Greenroom" }
                for list in List::ALL {
                    Entry {
                        to: Route::list(list),
                        glyph: list_glyph(list),
                        label: list.title(),
                        count: Some(book.overview.read().count(list)).filter(|count| *count > 0),
                        current: matches!(route, Route::Records(open, ..) if open == list),
                    }
                }
                Entry { to: Route::Calendar, glyph: glyphs::CALENDAR, label: "Calendar", current: route == Route::Calendar }
                Entry { to: Route::Files(Default::default(), None), glyph: glyphs::FOLDER, label: "Files", current: matches!(route, Route::Files(..)) }
                Entry { to: Route::Gallery, glyph: glyphs::GALLERY, label: "Gallery", current: route == Route::Gallery }
                Entry { to: Route::Settings, glyph: glyphs::SETTINGS, label: "Settings", current: route == Route::Settings }
                UndoButtons {}
            }
            UndoKeys {}
            main { Outlet::<Route> {} }
        }
    }
}

pub fn list_glyph(list: List) -> Glyph {
    match list {
        List::Customers => glyphs::CUSTOMERS,
        List::Artists => glyphs::ARTISTS,
        List::Bookings => glyphs::BOOKINGS,
    }
}

#[component]
fn Entry(
    to: Route,
    glyph: Glyph,
    label: &'static str,
    count: Option<u64>,
    current: bool,
) -> Element {
    rsx! {
        // The router's own link is current only for its exact address, and a list's changes as it is used.
        a {
            href: to.to_string(),
            aria_current: current.then_some("page"),
            onclick: move |event| {
                if event.modifiers().is_empty() {
                    event.prevent_default();
                    navigator().push(to.clone());
                }
            },
            Icon { glyph }
            span { "{label}" }
            if let Some(count) = count {
                span { class: "count", aria_hidden: true, {brief(count)} }
            }
        }
    }
}

/// A count that fits beside its label.
fn brief(count: u64) -> String {
    match count {
        0..100_000 => grouped(count),
        100_000..1_000_000 => format!("{}k", count / 1_000),
        _ => format!("{:.1}M", count as f64 / 1e6),
    }
}
