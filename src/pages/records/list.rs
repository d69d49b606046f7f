//! The list pane.

use dioxus::prelude::*;

use super::{
    Prompt, Records,
    columns::{columns, highlighter},
    commands::{ledger_commands, use_commands},
    use_page,
};
use crate::{
    controls::{Checks, Command, CommandButton, ListView, MenuItem, SelectionMode},
    model::{List, Saved},
    pages::{
        book::use_book,
        bookings, glyphs,
        parts::{Blank, use_toaster},
    },
};

#[component]
pub fn RecordList() -> Element {
    let (book, page, commands) = (use_book(), use_page(), use_commands());
    let toaster = use_toaster();
    let steps = use_memo(move || book.overview.read().steps.clone());
    let checks = use_memo(move || {
        if page.list == List::Bookings {
            bookings::checks(&steps.read(), page.included)
        } else {
            Checks::default()
        }
    });
    let columns = use_memo(move || match page.list {
        List::Bookings => bookings::columns(&steps.read(), &checks.read(), book.formats.cloned()),
        list => columns(list, book.formats.cloned()),
    });
    let highlight = use_memo(move || {
        highlighter(
            page.draft_rules.cloned().unwrap_or_else(|| page.rules.cloned()),
            book.today.cloned(),
        )
    });
    let shortcuts = vec![commands.edit.clone(), commands.delete.clone()];
    let menu = move |saved: Saved| {
        let own = [commands.edit.clone()]
            .into_iter()
            .chain(ledger_commands(page, &saved))
            .map(MenuItem::from);
        own.chain([
            MenuItem::Separator,
            commands.add.clone().into(),
            commands.delete.clone().into(),
        ])
        .collect::<Vec<_>>()
    };
    rsx! {
        ListView {
            label: page.list.title(),
            source: Records::source(book, page.filter.cloned()),
            columns: columns(),
            checks: checks(),
            on_tick: move |tick| bookings::save_tick(tick, book, page, toaster),
            highlight: highlight(),
            selection_mode: SelectionMode::Multiple,
            selection: page.selection,
            sort: page.sort,
            commands: shortcuts,
            context_menu: menu,
            on_activate: move |saved| page.ask(Prompt::Edit(Some(saved))),
            autofocus: true,
            empty: rsx! {
                Blank { glyph: glyphs::SEARCH, title: "No {page.list.name()} match", text: "Search looks at the start of each word, in every text field.",
                    CommandButton { command: Command::new("Clear search and filters", move || page.clear_filters()) }
                }
            },
        }
    }
}
