//! The list pane.

use dioxus::prelude::*;

use super::{
    Page, Prompt, Records, cell,
    columns::{columns, highlighter},
    commands::{ledger_commands, use_commands},
    tabs::open_command,
    use_page,
};
use crate::{
    controls::{Checks, Column, Command, CommandButton, ListView, MenuItem, SelectionMode},
    model::{Field, List, Saved},
    pages::{
        book::use_book,
        bookings, customers, glyphs,
        parts::{Blank, use_toaster},
    },
};

pub fn use_columns(page: Page) -> (Memo<Vec<Column<Saved>>>, Memo<Checks<Saved>>) {
    let book = use_book();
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
    (columns, checks)
}

#[component]
pub fn RecordList() -> Element {
    let (book, page, commands) = (use_book(), use_page(), use_commands());
    let (toaster, (columns, checks)) = (use_toaster(), use_columns(page));
    let subrows = use_hook(|| (page.list == List::Customers).then(|| customers::entries(book)));
    let hover =
        use_memo(move || page.has_chart.cloned().then(|| page.months.by(bookings::month_of)));
    let tabs = use_context();
    let tile = move |Saved { record, .. }| {
        let initials: String = record
            .name()
            .split_whitespace()
            .filter_map(|word| word.chars().find(|letter| letter.is_alphanumeric()))
            .take(2)
            .collect();
        rsx! {
            div { class: "person",
                span { class: "initials", aria_hidden: true, "{initials}" }
                strong { "{record.name()} " }
                for field in [Field::Birthday, Field::Email] {
                    small { {record.get(field).shown(book.formats.cloned())} " " }
                }
            }
        }
    };
    let highlight = use_memo(move || {
        highlighter(
            page.draft_rules.cloned().unwrap_or_else(|| page.rules.cloned()),
            book.today.cloned(),
        )
    });
    let shortcuts = vec![commands.delete.clone()];
    let menu = move |saved: Saved| {
        let own = [commands.edit.clone()]
            .into_iter()
            .chain(open_command(tabs, page, &saved))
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
            source: Records::of_page(book, page),
            columns: columns(),
            checks: checks(),
            on_tick: move |tick| bookings::save_tick(tick, book, page, toaster),
            on_edit: move |edit| toaster.spawn(cell::save(edit, book, toaster)),
            highlight: highlight(),
            group_by: page.group.cloned().map(|field| field.name().into_owned()),
            subrows,
            hover: hover(),
            view_mode: page.mode.cloned(),
            tile,
            tile_width: 210.0,
            layout: page.layout,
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
