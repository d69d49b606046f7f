//! The list pane.

use dioxus::{html::HasFileData, prelude::*};

use super::{
    cell,
    columns::{completed, highlighter, row_class},
    commands::use_commands,
    own::use_own,
    source::Records,
    state::{Prompt, use_page},
    tabs::open_command,
};
use crate::{
    controls::{
        Column, Command, CommandButton, ListView, MenuItem, RowMove, SelectionMode, Totals,
        ViewMode,
    },
    model::{CellChange, Field, Saved},
    pages::{
        book::use_book,
        glyphs,
        memory::use_memory,
        parts::{Blank, Goal, sentence, use_toaster, use_transfers},
        row::Row,
    },
};

pub fn use_columns() -> Memo<Vec<Column<Row<Saved>>>> {
    let (book, list, own) = (use_book(), use_page().list, use_own());
    let (formats, vacant) =
        (book.formats, use_memo(move || book.overview.read().vacant(list).to_vec()));
    use_memo(move || completed(list, own.read().columns(formats()), &vacant.read(), formats()))
}

#[component]
pub fn RecordList() -> Element {
    let (book, mut page, commands) = (use_book(), use_page(), use_commands());
    let (toaster, own, columns) = (use_toaster(), use_own(), use_columns());
    let subrows = use_hook(|| own.read().subrows());
    let hover = use_memo(move || own.read().hover());
    let (tabs, transfers) = (use_context(), use_transfers());
    let tile = own.read().tile();
    let draw_tile = use_callback(move |Row(saved)| {
        tile.map_or(rsx! {}, |draw| draw(saved, book.formats.cloned()))
    });
    let class = use_callback(row_class);
    let highlight = use_memo(move || {
        highlighter(
            page.draft_rules.cloned().unwrap_or_else(|| page.rules.cloned()),
            book.today.cloned(),
        )
    });
    let memory = use_memory();
    let has_cell_cursor = use_memo(move || memory.read().has_cell_cursor);
    let totals = use_memo(move || {
        let known = page
            .summary
            .cloned()
            .filter(|(of, _)| *of == *page.filter.read())
            .map(|(_, summary)| summary);
        let text = |(field, amount): (Field, _)| {
            (
                field.name().into_owned(),
                known.map(|_| book.formats.read().money(amount)).unwrap_or_default(),
            )
        };
        Some(own.read().totals(known.unwrap_or_default()).into_iter().map(text).collect::<Totals>())
            .filter(|totals| !totals.is_empty())
    });
    let on_move = use_callback(move |moved: RowMove<Row<Saved>>| {
        toaster.spawn(async move {
            let outcome = book.api().move_to(page.list, moved.row().id, moved.target().id).await;
            outcome.unwrap_or_else(|error| moved.refuse(sentence(&error)));
        });
    });
    let shortcuts = vec![commands.delete.clone()];
    let menu = move |saved: Row<Saved>| {
        if own.read().is_fixed(&saved) {
            return own.read().commands(&saved).into_iter().map(MenuItem::from).collect();
        }
        let first = [commands.edit.clone()]
            .into_iter()
            .chain(open_command(tabs, page, own, &saved))
            .chain(own.read().commands(&saved))
            .map(MenuItem::from);
        first
            .chain([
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
            checks: own.read().checks(),
            on_tick: move |tick| own.cloned().on_tick(tick),
            on_edit: move |edit| toaster.spawn(cell::save(vec![edit], book, toaster)),
            on_edit_block: move |edits| toaster.spawn(cell::save(edits, book, toaster)),
            block_limit: CellChange::MOST,
            cell_cursor: has_cell_cursor(),
            on_move: page.list.has(Field::POSITION).then_some(on_move),
            filters: page.filters,
            totals: totals(),
            stack_below: if own.read().is_wide() { 620.0 } else { 0.0 },
            printable: true,
            on_row_drop: move |(saved, event): (Row<Saved>, DragEvent)| transfers.add_files(event.files(), Goal::Record(page.list, saved.id)),
            on_ready: move |grid| page.grid.set(Some(grid)),
            highlight: highlight(),
            row_class: page.list.described().void.map(|_| class),
            group_by: page.group.cloned().map(|field| field.name().into_owned()),
            subrows,
            hover: hover(),
            view_mode: tile.map_or(ViewMode::Details, |_| page.mode.cloned()),
            tile: draw_tile,
            tile_width: 210.0,
            layout: page.layout,
            selection_mode: SelectionMode::Multiple,
            selection: page.selection,
            sort: page.sort,
            commands: shortcuts,
            context_menu: menu,
            on_activate: move |Row(saved)| page.ask(Prompt::Edit(Some(saved))),
            autofocus: true,
            empty: rsx! {
                Blank { glyph: glyphs::SEARCH, title: "No {page.list.name()} match", text: "Search looks at the start of each word, in every text field.",
                    CommandButton { command: Command::new("Clear search and filters", move || page.clear_filters()) }
                }
            },
        }
    }
}
