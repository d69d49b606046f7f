//! The sidebar's links to the pages.

use std::mem::discriminant;

use dioxus::prelude::*;

use crate::{
    controls::{NavigationItem, NavigationList},
    model::{List, text::grouped},
    pages::{
        address::route::{Route, go_to},
        book::use_book,
        glyphs, lists,
    },
};

/// A link to each page. A list's link also shows its count, and the record that is open in it.
#[component]
pub fn Navigation() -> Element {
    let book = use_book();
    let route = use_route::<Route>();
    let open_record = match route {
        Route::Records(list, Some(id), _) => Some((list, id)),
        _ => None,
    };
    let open_title =
        use_resource(use_reactive((&open_record,), move |(open_record,)| async move {
            book.revision.read();
            let (list, id) = open_record?;
            let saved = book.api().record(list, id).await.ok().flatten()?;
            Some(saved.record.title())
        }));
    let link = |label, glyph, to: Route| {
        let is_current = discriminant(&to) == discriminant(&route);
        NavigationItem::new(label, to.to_string()).icon(glyph).current(is_current)
    };
    let list_links = List::ALL.map(|list| {
        let count = book.overview.read().count(list);
        let is_current = matches!(route, Route::Records(current, ..) if current == list);
        let context = match open_title.cloned().flatten() {
            Some(title) if is_current && open_record.is_some() => Some(rsx! { "{title}" }),
            _ => None,
        };
        link(list.title(), lists::glyph(list), Route::list(list))
            .badge(badge_text(count))
            .context(context)
            .current(is_current)
    });
    let other_links = [
        link("Calendar", glyphs::CALENDAR, Route::Calendar(Default::default())),
        link("Files", glyphs::FOLDER, Route::Files(Default::default(), None)),
        link("Reports", glyphs::CHART, Route::Reports(Default::default())),
        link("Gallery", glyphs::GALLERY, Route::Gallery(None)),
        link("Settings", glyphs::SETTINGS, Route::Settings),
    ];
    rsx! {
        NavigationList {
            label: "Pages",
            items: [&list_links[..], &other_links].concat(),
            on_navigate: go_to,
        }
    }
}

/// A count that is short enough to fit beside its label. Zero is left blank.
fn badge_text(count: u64) -> String {
    match count {
        0 => String::new(),
        1..100_000 => grouped(count),
        100_000..1_000_000 => format!("{}k", count / 1_000),
        _ => format!("{:.1}M", count as f64 / 1e6),
    }
}
