//! What surrounds every page.

use dioxus::prelude::*;

use super::{later, notices::Notices, requests::Requests};
use crate::{
    controls::{Icon, NavigationItem, NavigationList},
    model::{List, text::grouped},
    pages::{
        book::use_book,
        glyphs, lists,
        parts::{Toasts, TransferQueue, UndoButtons, UndoKeys},
        records::OpenTabs,
        route::{Route, go_to},
    },
};

#[component]
pub fn Shell() -> Element {
    use_context_provider(OpenTabs::default);
    use_context_provider(|| later::LOADER);
    rsx! {
        Toasts {
            header { class: "sidebar",
                div { class: "brand", Icon { glyph: glyphs::BRAND } "Greenroom" }
                Pages {}
                UndoButtons {}
            }
            UndoKeys {}
            Requests {}
            TransferQueue { main { Outlet::<Route> {} } }
            Notices {}
        }
    }
}

#[component]
fn Pages() -> Element {
    let (book, route) = (use_book(), use_route::<Route>());
    let open = if let Route::Records(list, Some(id), _) = route { Some((list, id)) } else { None };
    let name = use_resource(use_reactive((&open,), move |(open,)| async move {
        book.revision.read();
        let (list, id) = open?;
        Some(book.api().record(list, id).await.ok()??.record.title())
    }));
    let entry = |label, glyph, to: Route| {
        let is_here = std::mem::discriminant(&to) == std::mem::discriminant(&route);
        NavigationItem::new(label, to.to_string()).icon(glyph).current(is_here)
    };
    let lists = List::ALL.map(|list| {
        let (count, is_here) = (
            book.overview.read().count(list),
            matches!(route, Route::Records(here, ..) if here == list),
        );
        let name = name.cloned().flatten().filter(|_| is_here && open.is_some());
        entry(list.title(), lists::glyph(list), Route::list(list))
            .badge(if count > 0 { brief(count) } else { String::new() })
            .context(name.map(|name| rsx! { "{name}" }))
            .current(is_here)
    });
    let others = [
        entry("Calendar", glyphs::CALENDAR, Route::Calendar(Default::default())),
        entry("Files", glyphs::FOLDER, Route::Files(Default::default(), None)),
        entry("Reports", glyphs::CHART, Route::Reports(None)),
        entry("Gallery", glyphs::GALLERY, Route::Gallery(None)),
        entry("Settings", glyphs::SETTINGS, Route::Settings),
    ];
    rsx! {
        NavigationList { label: "Pages", items: [&lists[..], &others].concat(), on_navigate: go_to }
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
