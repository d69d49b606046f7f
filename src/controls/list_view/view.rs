//! The component that draws a list.

use dioxus::prelude::*;
use serde::Deserialize;

use super::{
    Checks, Column, ColumnLayout, Highlighter, ListRow, Selection, SelectionMode, SortKey, Source,
    Tick,
    header::{Header, column_menu},
    row::{Placeholder, Row, Rows, row_id},
    state::{ListState, OpenMenu, use_list_state},
};
use crate::controls::{
    Anchor, Command, CommandButton, Menu, MenuItem, Wording,
    menu::is_menu_key,
    script::{use_id, use_script},
    scroll::{scroll_attribute, use_scroll_reports},
    styles::use_styles,
    wording::use_wording,
};

/// The props of [`ListView`].
#[derive(Props, Clone, PartialEq)]
pub struct ListViewProps<T: ListRow> {
    /// The rows: a `Vec`, a signal of one, or a [`Source`].
    #[props(into)]
    source: Source<T>,
    /// The columns, in their first order.
    columns: Vec<Column<T>>,
    /// The list's name, for screen readers.
    #[props(into)]
    label: String,
    /// Colours rows: a function from `&T` to `Option<Highlight>`, or a [`Highlighter`].
    #[props(default, into)]
    highlight: Highlighter<T>,
    /// Shows tiles in place of rows and columns. The selection and the sort stay as they are.
    #[props(default)]
    tiles: bool,
    /// Draws a tile; by default the text of the first column.
    tile: Option<Callback<T, Element>>,
    /// The least width of a tile, in CSS pixels.
    #[props(default = 124.0)]
    tile_width: f64,
    /// The definitions behind the check columns among `columns`.
    #[props(default)]
    checks: Checks<T>,
    /// Called when the user has changed a box.
    on_tick: Option<EventHandler<Tick<T>>>,
    /// How many rows may be selected; one by default.
    #[props(default)]
    selection_mode: SelectionMode,
    /// The selection, both ways. A single row that is selected from code is scrolled into view.
    selection: Option<Signal<Selection<T::Key>>>,
    /// The sort, both ways.
    sort: Option<Signal<Vec<SortKey>>>,
    /// The columns' order, widths and visibility, both ways.
    layout: Option<Signal<ColumnLayout>>,
    /// Called with the row on a double click or Enter.
    on_activate: Option<EventHandler<T>>,
    /// Gives a row's menu, for a right click, the menu key or a long press.
    context_menu: Option<Callback<T, Vec<MenuItem>>>,
    /// Commands whose shortcuts work while the list has the focus.
    #[props(default)]
    commands: Vec<Command>,
    /// What to show when there are no rows.
    empty: Option<Element>,
    /// Takes the focus when it first appears.
    #[props(default)]
    autofocus: bool,
    /// Passed on to the root element.
    #[props(extends = GlobalAttributes)]
    attributes: Vec<Attribute>,
}

/// What list-view.js reports.
#[derive(Deserialize)]
enum Message {
    Resize(Vec<(String, f64)>),
    Move(String, String),
    TypingPaused,
    NoticeSeen,
}

/// A list with columns that draws only the rows in view, so that ten million scroll like ten.
///
/// It fills the height of its parent, which must have one.
///
/// ```
/// use dioxus::prelude::*;
/// use greenroom::controls::*;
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
/// `--gr-box-colour`; `--gr-tile-height`. Parts: `.gr-list-header`, `.gr-list-row`, `.gr-list-message`.
#[allow(non_snake_case)]
pub fn ListView<T: ListRow>(props: ListViewProps<T>) -> Element {
    use_styles();
    let (id, wording) = (use_id("list"), use_wording());
    let state = use_list_state(&props.source, props.selection, props.sort, props.layout);
    state.quietly(|model| {
        model.tiles = props.tiles;
        let across =
            if model.width.is_finite() { model.width / props.tile_width.max(1.0) } else { 4.0 };
        model.viewport.set_across(if props.tiles { across as usize } else { 1 });
    });
    state.follow(&props.source, &props.columns, props.selection_mode);
    state.quietly(|model| {
        (model.ticking.checks, model.ticking.handler) = (props.checks.clone(), props.on_tick)
    });
    use_view_size(state, &id);
    let script = use_script(
        concat!(
            include_str!("../../../assets/controls/list-view.js"),
            include_str!("../../../assets/controls/long-press.js")
        ),
        (id.to_string(), props.autofocus),
        move |message| receive(state, message),
    );

    let (on_activate, context_menu, commands) =
        (props.on_activate, props.context_menu, props.commands);
    let activate = use_callback(move |row| on_activate.map_or((), |handler| handler(row)));
    let columns = state.visible_columns();
    let (tracks, widths): (Vec<String>, Vec<f64>) =
        columns.iter().map(|column| state.layout.read().track(&column.look)).unzip();
    let shared = Rows {
        state,
        list_id: id.clone(),
        columns: columns.clone(),
        checks: props.checks.clone(),
        tiles: props.tiles.then(|| state.with(|model| model.viewport.rows())),
        tile: props.tile,
        has_menu: context_menu.is_some(),
        activate,
    };
    let (viewport, cursor, menu) =
        state.with(|model| (model.viewport, model.cursor.index, model.menu.clone()));
    let drawn = viewport.drawn();
    let (counted, busy) = state.with(|model| {
        (model.cache.is_counted(), model.error.is_none() && !model.cache.covers(&drawn))
    });
    let (selection, active_check) = (state.selection.read().clone(), state.active_check());
    let active = cursor.filter(|index| drawn.contains(index)).map(|index| {
        let has_box =
            active_check.is_some() && state.with(|model| model.cache.get(index).is_some());
        row_id(&id, index) + if has_box { "-box" } else { "" }
    });

    let rows = drawn.clone().map(|index| match state.with(|model| model.cache.get(index).map(|row| model.ticking.shown(row))) {
        Some(row) => rsx! {
            Row {
                key: "{index}",
                rows: shared.clone(),
                index,
                highlight: props.checks.highlight_of(&row).or_else(|| props.highlight.of(&row)),
                boxes: props.checks.states(&row),
                active_check: active_check.clone().filter(|_| cursor == Some(index)),
                selected: (props.selection_mode != SelectionMode::None).then(|| selection.contains(&row.key())),
                is_cursor: cursor == Some(index),
                row,
            }
        },
        None => rsx! { Placeholder { key: "{index}", is_tile: props.tiles, list_id: id.clone(), index, label: wording.loading.to_string() } },
    });

    let list_id = id.clone();
    let onkeydown = move |event: KeyboardEvent| {
        // While the selection waits for rows, a command would act on the one before it.
        if state.with(|model| model.acting.is_none()) && Command::run_shortcut(&commands, &event) {
            return;
        }
        if event.key() == Key::Enter {
            state.with_cursor_row(move |row, _| activate(row));
        } else if is_menu_key(&event) && context_menu.is_some() {
            let list_id = list_id.clone();
            state.with_cursor_row(move |row, index| {
                state.update(|model| {
                    model.menu = Some(OpenMenu::Row(row, Anchor::Below(row_id(&list_id, index))))
                });
            });
        } else if !state.press(&event.key(), event.modifiers()) {
            return;
        }
        event.prevent_default();
        event.stop_propagation();
    };
    let on_close = move |()| state.update(|model| model.menu = None);

    rsx! {
        div { "data-gr": "list", "data-tiles": props.tiles.then_some(""), ..props.attributes,
            div {
                id: "{id}",
                class: "gr-list-grid",
                role: if props.tiles { "listbox" } else { "grid" },
                tabindex: 0,
                aria_label: props.label,
                aria_rowcount: (!props.tiles).then(|| if counted || viewport.rows() > 0 { (viewport.rows() + 1).to_string() } else { "-1".to_owned() }),
                aria_multiselectable: props.selection_mode == SelectionMode::Multiple,
                aria_activedescendant: active,
                aria_busy: busy,
                "data-scroll": scroll_attribute(&viewport),
                style: "--gr-list-across: {viewport.across()}; --gr-list-tracks: {tracks.join(\" \")}; --gr-list-width: {widths.iter().sum::<f64>()}px",
                onkeydown,
                if !props.tiles {
                    Header { state, list_id: id.clone(), columns, checks: props.checks.clone(), generation: state.with(|model| model.cache.generation()) }
                }
                div { class: "gr-list-track", role: "presentation", style: "height: {viewport.track_height()}px",
                    div { class: "gr-list-rows", role: if props.tiles { "presentation" } else { "rowgroup" }, style: "top: {viewport.row_top(drawn.start)}px", {rows} }
                }
            }
            div { class: "gr-row-gauge" }
            {message(state, &wording, props.empty)}
            div { class: "gr-list-notice", role: "status", for (number, text) in state.with(|model| model.notice.clone()) {
                    span { key: "{number}", "{text}" }
                }
            }
            match (menu, context_menu) {
                (Some(OpenMenu::Row(row, anchor)), Some(items)) => rsx! {
                    Menu { key: "{anchor:?}", label: wording.row_menu.clone(), items: items(row), anchor, on_close }
                },
                (Some(OpenMenu::Column(column, anchor)), _) => rsx! {
                    Menu { key: "{anchor:?}", label: wording.column_menu.clone(), items: column_menu(state, &column, &wording, &script), anchor, on_close }
                },
                _ => rsx! {},
            }
        }
    }
}

/// Follows the scroll position and size, and renders again only when that changes what is drawn.
fn use_view_size<T: ListRow>(state: ListState<T>, id: &str) {
    use_scroll_reports(id, move |report| {
        let picture = || {
            let viewport = state.with(|model| model.viewport);
            (
                viewport.drawn(),
                viewport.row_top(viewport.across()),
                viewport.track_height(),
                viewport.request(),
                state.visible_columns().len(),
                state.with(|model| model.tiles.then_some(model.width)),
            )
        };
        let before = picture();
        state.quietly(|model| {
            report.apply(&mut model.viewport);
            model.width = if report.width > 0.0 { report.width } else { model.width };
        });
        if picture() != before {
            state.update(|_| ());
        }
    });
}

fn receive<T: ListRow>(mut state: ListState<T>, message: Message) {
    match message {
        Message::Resize(widths) => {
            widths.iter().for_each(|(column, width)| state.layout.write().resize(column, *width))
        }
        Message::Move(column, target) => state.move_column(&column, &target),
        Message::TypingPaused => state.quietly(|model| model.typed.clear()),
        Message::NoticeSeen => state.update(|model| model.notice = None),
    }
}

/// What stands in place of the rows: an error, or that there are none.
fn message<T: ListRow>(state: ListState<T>, wording: &Wording, empty: Option<Element>) -> Element {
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
