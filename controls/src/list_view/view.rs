//! The component that draws a list.

use std::rc::Rc;

use dioxus::prelude::*;
use serde::Deserialize;

use super::{
    ListRow, ListViewProps, SelectionMode, ViewMode,
    body::{Handlers, lines},
    header::{Header, column_menu},
    input::Pick,
    outline::Place,
    row::{Rows, row_id},
    state::{ListState, OpenMenu, use_list_state},
};
use crate::{
    Anchor, Command, CommandButton, Menu, MenuItem, Shortcut, Wording,
    direction::use_direction,
    menu::is_menu_key,
    script::{Script, use_id, use_script},
    scroll::{scroll_attribute, use_scroll_reports},
    styles::use_styles,
    wording::use_wording,
};

/// What list-view.js reports.
#[derive(Deserialize)]
enum Message {
    Resize(Vec<(String, f64)>),
    Move(String, String),
    Pointed(usize),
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
/// `.gr-list-subrow`, `.gr-list-expander`, `.gr-list-message`.
#[allow(non_snake_case)]
pub fn ListView<T: ListRow>(props: ListViewProps<T>) -> Element {
    use_styles();
    let (id, wording, state) = (use_id("list"), use_wording(), use_list_state(&props));
    state.follow(&props);
    use_view_size(state, &id);
    let direction = use_direction(&id);
    let script = use_script(
        concat!(
            include_str!("../../assets/list-view.js"),
            include_str!("../../assets/long-press.js")
        ),
        (id.to_string(), props.autofocus),
        move |message| receive(state, message),
    );
    let (shared, handlers) = (use_rows(state, &id, &props), use_handlers(state));
    let (columns, is_details) = (shared.columns.clone(), props.view_mode == ViewMode::Details);
    let (tracks, widths): (Vec<String>, Vec<f64>) =
        columns.iter().map(|column| state.layout.read().track(&column.look)).unzip();
    let (viewport, counted, busy) = state.with(|model| {
        (
            model.viewport,
            model.cache.is_counted(),
            model.error.is_none() && !model.cache.covers(&model.drawn_rows()),
        )
    });
    let active = state
        .with(|model| model.cursor_line())
        .filter(|line| viewport.drawn().contains(line))
        .map(|line| {
            let is_row = state.with(|model| {
                model.cursor.index.is_some_and(|index| model.cache.get(index).is_some())
            });
            row_id(&id, line) + if is_row && state.active_check().is_some() { "-box" } else { "" }
        });
    let (keyed, commands, leaving) = (shared.clone(), props.commands.clone(), shared.hover);
    let onkeydown = move |event: KeyboardEvent| {
        // While the selection waits for rows, a command would act on the one before it.
        let is_settled = state.with(|model| model.acting.is_none());
        if state.with(|model| model.editing.is_some())
            || is_settled && Command::run_shortcut(&commands, &event)
        {
            return;
        }
        if state.press(&direction.key(&event), event.modifiers()) || act_on_cursor(&keyed, &event) {
            event.prevent_default();
            event.stop_propagation();
        }
        if let Some(hover) = keyed.hover {
            hover(
                state.with(|model| model.cache.get(model.cursor.index?).map(|row| T::clone(row))),
            );
        }
    };
    let (body, open_menu) =
        (lines(&props, &shared, handlers, &wording), menu(state, &props, &wording, &script));
    let view = match props.view_mode {
        ViewMode::Details => "details",
        ViewMode::List => "list",
        ViewMode::Tiles => "tiles",
    };
    rsx! {
        div { "data-gr": "list", "data-view": view, "data-expands": props.subrows.is_some().then_some(""), ..props.attributes,
            div {
                id: "{id}",
                class: "gr-list-grid",
                role: if is_details { "grid" } else { "listbox" },
                tabindex: 0,
                aria_label: props.label,
                aria_rowcount: is_details.then(|| if counted || viewport.rows() > 0 { (viewport.rows() + 1).to_string() } else { "-1".to_owned() }),
                aria_multiselectable: props.selection_mode == SelectionMode::Multiple,
                aria_activedescendant: active,
                aria_busy: busy,
                "data-scroll": scroll_attribute(&viewport),
                style: "--gr-list-across: {viewport.across()}; --gr-list-tracks: {tracks.join(\" \")}; --gr-list-width: {widths.iter().sum::<f64>()}px",
                onkeydown,
                onblur: move |_| leaving.map_or((), |hover| hover(None)),
                if is_details {
                    Header { state, list_id: id.clone(), columns, checks: props.checks.clone(), generation: state.with(|model| model.cache.generation()) }
                }
                // Keys in a template's own field or button belong to that.
                div { class: "gr-list-track", role: "presentation", style: "height: {viewport.track_height()}px", onkeydown: |event| event.stop_propagation(),
                    div { class: "gr-list-rows", role: if is_details { "rowgroup" } else { "presentation" }, style: "top: {viewport.row_top(viewport.drawn().start)}px", {body.into_iter()} }
                    {state.editor()}
                }
            }
            div { class: "gr-row-gauge" }
            {message(state, &wording, props.empty)}
            div { class: "gr-list-notice", role: "status",
                for (number, text) in state.with(|model| model.notice.clone()) {
                    span { key: "{number}", "{text}" }
                }
            }
            {open_menu}
        }
    }
}

fn use_rows<T: ListRow>(state: ListState<T>, id: &Rc<str>, props: &ListViewProps<T>) -> Rows<T> {
    let (on_activate, link) = (props.on_activate, props.hover.clone());
    let activate = use_callback(move |row| match on_activate {
        Some(handler) => handler(row),
        None => drop(edit_cursor(state)),
    });
    let hover = use_callback(move |row: Option<T>| {
        link.iter().for_each(|link| link.point_at(row.as_ref()))
    });
    let row_class = props.row_class;
    let class = use_callback(move |row| row_class?(row));
    Rows {
        state,
        class: row_class.map(|_| class),
        list_id: id.clone(),
        columns: state.visible_columns(),
        checks: props.checks.clone(),
        items: (props.view_mode != ViewMode::Details).then(|| state.with(|model| model.rows)),
        item: props.tile.filter(|_| props.view_mode == ViewMode::Tiles).or(props.item),
        hover: props.hover.as_ref().map(|_| hover),
        has_menu: props.context_menu.is_some() || state.column_to_edit().is_some(),
        activate,
    }
}

fn use_handlers<T: ListRow>(state: ListState<T>) -> Handlers {
    let on_click = use_callback(move |line| {
        state.go_to_line(line, Pick::Keep);
        state.with(|model| model.cursor.aside).map(|place| state.fold(place, None));
    });
    let on_menu = use_callback(move |anchor| {
        state.update(|model| model.menu = Some(OpenMenu::Groups(anchor)))
    });
    Handlers { on_click, on_menu }
}

fn edit_cursor<T: ListRow>(state: ListState<T>) -> bool {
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

fn menu<T: ListRow>(
    state: ListState<T>,
    props: &ListViewProps<T>,
    wording: &Wording,
    script: &Script,
) -> Element {
    let (label, items, anchor) = match state.with(|model| model.menu.clone()) {
        None => return rsx! {},
        Some(OpenMenu::Column(column, anchor)) => {
            (&wording.column_menu, column_menu(state, &column, wording, script), anchor)
        }
        Some(OpenMenu::Groups(anchor)) => {
            let fold = |(label, open): (&str, bool)| {
                Command::new(label, move || state.fold_all(open)).into()
            };
            (
                &wording.group_menu,
                [(&*wording.collapse_all, false), (&wording.expand_all, true)].map(fold).into(),
                anchor,
            )
        }
        Some(OpenMenu::Row(row, index, anchor)) => {
            let mut items = props.context_menu.map(|items| items(row.clone())).unwrap_or_default();
            if let Some(column) = state.column_to_edit() {
                let label = wording.edit_cell.replace("{label}", &column.look.header);
                let edit =
                    Command::new(label, move || state.edit(row.clone(), index, column.clone()));
                items.insert(0, MenuItem::from(edit.shortcut(Shortcut::new(Key::F2))));
            }
            (&wording.row_menu, items, anchor)
        }
    };
    rsx! {
        for anchor in [anchor] {
            Menu { key: "{anchor:?}", label: label.clone(), items: items.clone(), anchor, on_close: move |()| state.update(|model| model.menu = None) }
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
                state.with(|model| (model.view_mode == ViewMode::Tiles).then_some(model.width)),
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
        Message::Pointed(place) => {
            let column = state.visible_columns().get(place).map(|column| column.look.id.clone());
            state.quietly(|model| model.pointed = column);
        }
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
