//! The list view of a list's page.

use dioxus::{html::HasFileData, prelude::*};

use super::{
    cell_edits::save_edits,
    columns::{highlighter, row_class, use_columns},
    source::Records,
};
use crate::{
    controls::{
        Command, CommandButton, ListView, MenuItem, RowMove, SelectionMode, Totals, ViewMode,
    },
    model::{CellChange, Field, Money, SavedRecord},
    pages::{
        book::{Book, use_book},
        glyphs,
        memory::use_memory,
        parts::{Blank, Destination, sentence, use_toaster, use_transfers},
        records::state::{
            Commands, ListPageHandle, OpenTabs, PageState, Prompt, use_commands, use_list_page,
            use_page_state,
        },
        row::Row,
    },
};

/// The width in pixels below which a wide list stacks each row's cells.
const STACK_BELOW: f64 = 620.0;
/// The width of a tile, in pixels.
const TILE_WIDTH: f64 = 210.0;

#[component]
pub fn RecordList() -> Element {
    let book = use_book();
    let mut page = use_page_state();
    let commands = use_commands();
    let toaster = use_toaster();
    let list_page = use_list_page();
    let columns = use_columns();
    let subrows = use_hook(|| list_page.read().subrows());
    let hover = use_memo(move || list_page.read().hover());
    let open_tabs = use_context::<OpenTabs>();
    let transfers = use_transfers();
    let tile = list_page.read().tile();
    let draw_tile = use_callback(move |Row(saved)| match tile {
        Some(draw) => draw(saved, book.formats.cloned()),
        None => rsx! {},
    });
    let row_class = use_callback(row_class);
    let highlight = use_memo(move || {
        let rules = page.draft_rules.cloned().unwrap_or_else(|| page.rules.cloned());
        highlighter(rules, book.today.cloned())
    });
    let memory = use_memory();
    let has_cell_cursor = use_memo(move || memory.read().has_cell_cursor);
    let totals = use_memo(move || column_totals(book, page, list_page));
    let on_move = use_callback(move |moved: RowMove<Row<SavedRecord>>| {
        toaster.spawn(async move {
            let outcome = book.api().move_to(page.list, moved.row().id, moved.target().id).await;
            if let Err(error) = outcome {
                moved.refuse(sentence(&error));
            }
        });
    });
    let on_row_drop = move |(saved, event): (Row<SavedRecord>, DragEvent)| {
        transfers.add_files(event.files(), Destination::Record(page.list, saved.id));
    };
    let shortcuts = vec![commands.delete.clone()];
    let context_menu =
        move |saved: Row<SavedRecord>| row_menu(&saved, page, list_page, open_tabs, &commands);
    rsx! {
        ListView {
            label: page.list.title(),
            source: Records::of_page(book, page),
            columns: columns(),
            checks: list_page.read().checks(),
            on_tick: move |tick| list_page.cloned().on_tick(tick),
            on_edit: move |edit| toaster.spawn(save_edits(vec![edit], book, toaster)),
            on_edit_block: move |edits| toaster.spawn(save_edits(edits, book, toaster)),
            block_limit: CellChange::MOST,
            cell_cursor: has_cell_cursor(),
            on_move: page.list.has(Field::POSITION).then_some(on_move),
            filters: page.filters,
            totals: totals(),
            stack_below: if list_page.read().is_wide() { STACK_BELOW } else { 0.0 },
            printable: true,
            on_row_drop,
            on_ready: move |list_view| page.list_view.set(Some(list_view)),
            highlight: highlight(),
            row_class: page.list.description().void.is_some().then_some(row_class),
            group_by: page.group.cloned().map(|field| field.name().into_owned()),
            subrows,
            hover: hover(),
            view_mode: if tile.is_some() { page.mode.cloned() } else { ViewMode::Details },
            tile: draw_tile,
            tile_width: TILE_WIDTH,
            layout: page.layout,
            selection_mode: SelectionMode::Multiple,
            selection: page.selection,
            sort: page.sort,
            commands: shortcuts,
            context_menu,
            on_activate: move |Row(saved)| page.open_prompt(Prompt::Edit(Some(saved))),
            autofocus: true,
            empty: no_matches(page),
        }
    }
}

/// The totals under the columns, if the list has any. They are blank until the sums for the current
/// filter have arrived.
fn column_totals(book: Book, page: PageState, list_page: ListPageHandle) -> Option<Totals> {
    let summary = match page.summary.cloned() {
        Some((filter, summary)) if filter == *page.filter.read() => Some(summary),
        _ => None,
    };
    let to_cell = |(field, amount): (Field, Money)| {
        let text = match summary {
            Some(_) => book.formats.read().money(amount),
            None => String::new(),
        };
        (field.name().into_owned(), text)
    };
    let amounts = list_page.read().totals(summary.unwrap_or_default());
    let totals: Totals = amounts.into_iter().map(to_cell).collect();
    if totals.is_empty() { None } else { Some(totals) }
}

/// The items of a row's context menu.
fn row_menu(
    saved: &SavedRecord,
    page: PageState,
    list_page: ListPageHandle,
    open_tabs: OpenTabs,
    commands: &Commands,
) -> Vec<MenuItem> {
    if list_page.read().is_fixed(saved) {
        return list_page.read().commands(saved).into_iter().map(MenuItem::from).collect();
    }
    let mut items = vec![MenuItem::from(commands.edit.clone())];
    items.extend(open_tabs.open_command(page, list_page, saved).map(MenuItem::from));
    items.extend(list_page.read().commands(saved).into_iter().map(MenuItem::from));
    items.push(MenuItem::Separator);
    items.push(commands.add.clone().into());
    items.push(commands.delete.clone().into());
    items
}

/// What the list shows when the search and the filters leave no rows.
fn no_matches(page: PageState) -> Element {
    let clear = Command::new("Clear search and filters", move || page.clear_filters());
    rsx! {
        Blank {
            glyph: glyphs::SEARCH,
            title: "No {page.list.name()} match",
            text: "Search looks at the start of each word, in every text field.",
            CommandButton { command: clear }
        }
    }
}
