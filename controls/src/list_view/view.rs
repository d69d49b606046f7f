//! The component that draws a list.

use std::rc::Rc;

use dioxus::prelude::*;
use serde::Deserialize;

use super::{
    Column, ListRow, ListState, ListViewProps, SelectionMode, ViewMode,
    block::CellWatcher,
    body::{Handlers, lines},
    header::Header,
    input::Pick,
    menus::open_menu,
    moving::DragWatcher,
    outline::Place,
    print::PrintKey,
    row::{Rows, row_id},
    sizing::Measuring,
    state::{ListCore, Model, OpenMenu, use_list_core},
    totals::footer,
};
use crate::{
    Anchor, Command, CommandButton, Wording,
    commands::is_menu_key,
    platform::{use_direction, use_id, use_script, use_styles},
    rows::{scroll_attribute, use_scroll_reports},
    wording::use_wording,
};

/// What list-view.js reports.
#[derive(Deserialize)]
enum Message {
    Resize(Vec<(String, f64)>),
    Move(String, String),
    /// The place of the column that was pressed, and whether a finger did it.
    Pointed(Option<usize>, bool),
    TypingPaused,
    NoticeSeen,
}

/// A list with columns that draws only the rows in view, so that ten million scroll like ten.
///
/// It fills the height of its parent, which must have one.
///
/// ```
/// use dioxus::prelude::*;
/// use greenroom_controls::*;
///
/// #[derive(Clone, PartialEq)]
/// struct Customer { id: u32, name: String, balance: i64 }
///
/// impl ListRow for Customer {
///     type Key = u32;
///     fn key(&self) -> u32 { self.id }
/// }
///
/// #[component]
/// fn Customers(customers: Vec<Customer>) -> Element {
///     rsx! {
///         ListView {
///             label: "Customers",
///             source: customers,
///             columns: vec![
///                 Column::text("Name", |c: &Customer| c.name.clone()).sortable(),
///                 Column::number("Balance", |c: &Customer| c.balance, |n| n.to_string()).sortable(),
///             ],
///             highlight: |c: &Customer| Highlight::by_sign(c.balance),
///             on_activate: |c: Customer| println!("{}", c.name),
///         }
///     }
/// }
/// ```
///
/// CSS properties: `--gr-row-height`, `--gr-header-height`, `--gr-cell-padding`, `--gr-list-gutter`, and on a row
/// `--gr-highlight` and `--gr-marker`; for boxes `--gr-box-size`, `--gr-box-radius` and
/// `--gr-box-colour`; `--gr-tile-height`. Parts: `.gr-list-header`, `.gr-list-row`, `.gr-list-group`,
/// `.gr-list-subrow`, `.gr-list-expander`, `.gr-list-mover`, `.gr-list-footer`, `.gr-list-message`, `.gr-print`.
/// The root has `data-stacked` while its cells are stacked, `data-picking` while taps add to the selection, and
/// `data-ticking` while only ticks have selected.
#[allow(non_snake_case)]
pub fn ListView<T: ListRow>(mut props: ListViewProps<T>) -> Element {
    use_styles();
    let only_column = use_hook(|| Column::text("", T::as_item));
    if props.view_mode == ViewMode::Details && (props.columns.is_empty() || props.whole.is_some()) {
        props.view_mode = ViewMode::List;
    }
    if props.columns.is_empty() {
        props.columns.push(only_column);
    }
    let (id, wording, state) = (use_id("list"), use_wording(), use_list_core(&props));
    state.follow(&props);
    let (direction, on_ready) = (use_direction(&id), props.on_ready);
    use_hook(|| on_ready.map(|handler| spawn(async move { handler(ListState(state)) })));
    let (shared, handlers) = (use_rows(state, &id, &props), use_handlers(state));
    let beside = rsx! {
        div { class: "gr-list-notice", role: "status",
            for (number, text) in state.with(|model| model.notice.clone()) {
                span { key: "{number}", "{text}" }
            }
        }
        if props.printable {
            PrintKey { state, id: id.clone() }
        }
        {state.printout(&props.label, props.row_class)}
    };
    if let Some(whole) = props.whole {
        return rsx! {
            div {
                "data-gr": "own-list",
                "data-gr-id": "{id}",
                role: "group",
                aria_label: props.label,
                ..props.attributes,
                {whole(ListState(state))}
                {beside}
            }
        };
    }
    let (keyed, commands, leaving) = (shared.clone(), props.commands.clone(), shared.hover);
    let has_group_checks = props.group_checks;
    let onkeydown = move |event: KeyboardEvent| {
        if state.with(|model| model.editing.is_some()) || state.press_command(&commands, &event) {
            return;
        }
        let key = direction.key(&event);
        let is_group_check = match state.with(|model| model.cursor.aside) {
            Some(Place::Group(group)) if has_group_checks && key == Key::Character(" ".into()) => {
                state.press_group_check(group)
            }
            _ => false,
        };
        if is_group_check || state.press(&key, event.modifiers()) || act_on_cursor(&keyed, &event) {
            event.prevent_default();
            event.stop_propagation();
        }
        if let Some(hover) = keyed.hover {
            hover(
                state.with(|model| model.cache.get(model.cursor.index?).map(|row| T::clone(row))),
            );
        }
    };
    let (body, menu, active) = (
        lines(&props, &shared, handlers, &wording),
        open_menu(state, &id, &props, &wording),
        active_id(state, &id),
    );
    let is_details = props.view_mode == ViewMode::Details;
    let (viewport, totals) = state.with(|model| {
        (model.viewport.clone(), model.totalling.shown.clone().filter(|_| is_details))
    });
    let (is_uneven, has_cursor, has_block) = state.with(|model| {
        (model.is_uneven(&props), model.cells.has_cursor, model.cells.on_block.is_some())
    });
    let (tracks, width, columns) = state.with(|model| {
        (model.placement.tracks.clone(), model.placement.width(), model.placement.visible.len())
    });
    let (is_counted, busy) = state.with(|model| {
        let is_counted =
            model.cache.is_counted() || model.viewport.rows() > 0 && !model.source.is_open_ended;
        (is_counted, model.error.is_none() && !model.cache.covers(&model.drawn_rows()))
    });
    let (first, top) = (viewport.drawn().start, viewport.row_top(viewport.drawn().start));
    let mark = |is_so: bool| is_so.then_some("");
    let view = match props.view_mode {
        ViewMode::Details => "details",
        ViewMode::List => "list",
        ViewMode::Tiles => "tiles",
    };
    rsx! {
        div {
            "data-gr": "list",
            "data-view": view,
            "data-expands": mark(props.subrows.is_some()),
            "data-moves": mark(state.with(Model::offers_moves)),
            "data-stacked": mark(is_details && state.with(|model| model.placement.is_stacked)),
            "data-takes-drops": mark(props.on_row_drop.is_some()),
            "data-picking": mark(state.with(|model| model.picking.is_on)),
            "data-ticking": mark(state.with(|model| model.picking.is_by_ticks)),
            ..props.attributes,
            div {
                id: "{id}",
                class: "gr-list-grid",
                role: if is_details { "grid" } else { "listbox" },
                tabindex: 0,
                aria_label: props.label,
                aria_rowcount: is_details.then(|| {
                    if is_counted { (viewport.rows() + 1).to_string() } else { "-1".to_owned() }
                }),
                aria_colcount: is_details.then_some(columns),
                aria_multiselectable: props.selection_mode == SelectionMode::Multiple || has_cursor,
                aria_activedescendant: active,
                aria_busy: busy,
                "data-cells": mark(has_cursor),
                "data-scroll": scroll_attribute(&viewport),
                style: "--gr-list-across: {viewport.across()}; --gr-list-tracks: {tracks}; --gr-list-width: {width}px",
                onkeydown,
                onblur: move |_| leaving.map_or((), |hover| hover(None)),
                if is_details {
                    Header {
                        state,
                        list_id: id.clone(),
                        slots: shared.slots.clone(),
                        checks: props.checks.clone(),
                        generation: state.with(|model| model.cache.generation()),
                    }
                }
                // Keys in a template's own field or button belong to that.
                div {
                    class: "gr-list-track",
                    role: "presentation",
                    style: "height: {viewport.track_height()}px",
                    onkeydown: |event| event.stop_propagation(),
                    div {
                        class: "gr-list-rows",
                        role: if is_details { "rowgroup" } else { "presentation" },
                        style: "top: {top}px",
                        "data-uneven": is_uneven.then(|| {
                            format!(
                                "{first} {} {}",
                                viewport.visible().start,
                                viewport.row_top(viewport.visible().start) - top
                            )
                        }),
                        {body.into_iter()}
                    }
                    {state.editor()}
                }
                {totals.map(|totals| footer(&totals, &shared.slots, &wording))}
            }
            div { class: "gr-row-gauge" }
            Watcher {
                state,
                id: id.clone(),
                autofocus: props.autofocus,
            }
            if is_uneven || shared.slots.iter().any(|slot| slot.column.look.fits) {
                Measuring { state, id: id.clone() }
            }
            if has_cursor || has_block {
                CellWatcher { state, id: id.clone() }
            }
            if shared.has_grips {
                DragWatcher { state, id: id.clone() }
            }
            {message(state, &wording, props.empty)}
            {state.picking_bar(&wording)}
            {beside}
            {menu}
        }
    }
}

/// Follows the scroll position, the size and the pointer.
#[component]
fn Watcher<T: ListRow>(state: ListCore<T>, id: Rc<str>, autofocus: bool) -> Element {
    use_scroll_reports(&id, move |report| state.take_report(report));
    let source = concat!(
        include_str!("../../assets/scripts/list-view.js"),
        include_str!("../../assets/scripts/list-widths.js"),
        include_str!("../../assets/scripts/long-press.js")
    );
    let script =
        use_script(source, (id.to_string(), autofocus), move |message| receive(state, message));
    state.quietly(|model| model.script = script);
    rsx! {}
}

/// The element that has the cursor: a box, a cell or a line.
fn active_id<T: ListRow>(state: ListCore<T>, id: &str) -> Option<String> {
    let has_box = state.active_check().is_some();
    state.with(|model| {
        let line =
            row_id(id, model.cursor_line().filter(|line| model.viewport.drawn().contains(line))?);
        let is_loaded = model.cursor.index.is_some_and(|index| model.cache.get(index).is_some());
        Some(match model.cell() {
            _ if !is_loaded => line,
            _ if has_box => line + "-box",
            Some((_, place)) if model.placement.left_for(place).is_none() => {
                format!("{line}-cell-{place}")
            }
            _ => line,
        })
    })
}

fn use_rows<T: ListRow>(state: ListCore<T>, id: &Rc<str>, props: &ListViewProps<T>) -> Rows<T> {
    let (on_activate, link) = (props.on_activate, props.hover.clone());
    let activate = use_callback(move |row| match on_activate {
        _ if state.with(|model| model.cells.has_cursor) && edit_cursor(state) => {}
        Some(handler) => handler(row),
        None => drop(edit_cursor(state)),
    });
    let hover = use_callback(move |row: Option<T>| {
        link.iter().for_each(|link| link.point_at(row.as_ref()))
    });
    let (row_class, on_row_drop) = (props.row_class, props.on_row_drop);
    let on_drop = use_callback(move |dropped| on_row_drop.map_or((), |handler| handler(dropped)));
    let class = use_callback(move |row| row_class?(row));
    Rows {
        state,
        class: row_class.map(|_| class),
        on_drop: on_row_drop.map(|_| on_drop),
        list_id: id.clone(),
        slots: state.with(|model| model.placement.slots.clone()),
        has_grips: state.with(|model| model.offers_moves() && model.is_in_own_order()),
        checks: props.checks.clone(),
        items: (props.view_mode != ViewMode::Details).then(|| state.with(|model| model.rows)),
        item: props.tile.filter(|_| props.view_mode == ViewMode::Tiles).or(props.item),
        hover: props.hover.as_ref().map(|_| hover),
        has_menu: props.context_menu.is_some() || state.column_to_edit().is_some(),
        activate,
    }
}

fn use_handlers<T: ListRow>(state: ListCore<T>) -> Handlers {
    let on_click = use_callback(move |line| {
        state.go_to_line(line, Pick::Keep);
        state.with(|model| model.cursor.aside).map(|place| state.fold(place, None));
    });
    let on_menu = use_callback(move |anchor| {
        state.update(|model| model.menu = Some(OpenMenu::Groups(anchor)))
    });
    Handlers { on_click, on_menu }
}

fn edit_cursor<T: ListRow>(state: ListCore<T>) -> bool {
    state
        .column_to_edit()
        .map(|column| state.with_cursor_row(move |row, index| state.edit(row, index, column)))
        .is_some()
}

/// Acts on Enter, F2 or the menu key, and says whether it was one.
fn act_on_cursor<T: ListRow>(rows: &Rows<T>, event: &KeyboardEvent) -> bool {
    let Rows { state, activate, .. } = *rows;
    let (aside, line) =
        state.with(|model| (model.cursor.aside, model.cursor_line().unwrap_or_default()));
    let below = Anchor::Below(row_id(&rows.list_id, line));
    match (event.key(), aside) {
        (Key::Enter, _) => state.with_cursor_row(move |row, _| activate(row)),
        (Key::F2, _) => return edit_cursor(state),
        (_, Some(Place::Group(_))) if is_menu_key(event) => {
            state.update(|model| model.menu = Some(OpenMenu::Groups(below)))
        }
        _ if is_menu_key(event) && rows.has_menu => state.with_cursor_row(move |row, index| {
            state.update(|model| model.menu = Some(OpenMenu::Row(row, index, below)));
        }),
        _ => return false,
    }
    true
}

fn receive<T: ListRow>(mut state: ListCore<T>, message: Message) {
    match message {
        Message::Resize(widths) => {
            widths.iter().for_each(|(column, width)| state.layout.write().resize(column, *width))
        }
        Message::Move(column, target) => state.move_column(&column, &target),
        Message::Pointed(place, is_touch) => state.quietly(|model| {
            model.picking.is_touch = is_touch;
            place.filter(|_| !model.cells.has_cursor).inspect(|place| model.point_at(*place));
        }),
        Message::TypingPaused => state.quietly(|model| model.typed.clear()),
        Message::NoticeSeen => state.update(|model| model.notice = None),
    }
}

/// What stands in place of the rows: an error, or that there are none.
fn message<T: ListRow>(state: ListCore<T>, wording: &Wording, empty: Option<Element>) -> Element {
    let (error, is_empty) = state.with(|model| {
        (model.error.clone(), model.cache.has_been_counted() && model.viewport.rows() == 0)
    });
    rsx! {
        if let Some(error) = error {
            div { class: "gr-list-message", role: "alert",
                strong { "{wording.rows_failed}" }
                p { "{error}" }
                CommandButton { command: Command::new(wording.retry.clone(), move || state.retry()) }
            }
        } else if is_empty {
            div { class: "gr-list-message", {empty.unwrap_or_else(|| rsx! { p { "{wording.no_rows}" } })} }
        }
    }
}
