use std::rc::Rc;

use dioxus::prelude::*;

use super::{
    Checks, Column, Highlight, ListRow, Obstacle,
    check::{CheckCell, Linked},
    column::Content,
    input::Pick,
    state::{ListState, OpenMenu},
};
use crate::controls::Anchor;

/// What all rows of one render share.
#[derive(Clone, PartialEq)]
pub struct Rows<T: ListRow> {
    pub state: ListState<T>,
    pub list_id: Rc<str>,
    pub columns: Rc<[Column<T>]>,
    pub checks: Checks<T>,
    /// How many there are in all, while they are shown as tiles.
    pub tiles: Option<usize>,
    pub tile: Option<Callback<T, Element>>,
    pub has_menu: bool,
    pub activate: Callback<T>,
}

pub fn row_id(list_id: &str, index: usize) -> String {
    format!("{list_id}-row-{index}")
}

/// One row. It is drawn again only when its own props change.
#[component]
pub fn Row<T: ListRow>(
    rows: Rows<T>,
    index: usize,
    row: Rc<T>,
    highlight: Option<Highlight>,
    selected: Option<bool>,
    is_cursor: bool,
    /// For each check, whether it is ticked and what is in its way.
    boxes: Vec<(bool, Option<Obstacle>)>,
    /// On the cursor's row, the check that Space toggles.
    active_check: Option<String>,
) -> Element {
    let Rows { state, has_menu, activate, .. } = rows;
    let (clicked, activated, pressed) = (row.clone(), row.clone(), row.clone());
    let (id, meaning) =
        (row_id(&rows.list_id, index), highlight.as_ref().and_then(Highlight::label));
    let box_of = |check: &str| {
        rows.checks.index(check).and_then(|at| boxes.get(at).cloned()).unwrap_or_default()
    };
    let cells = rows.columns.iter().map(|column| {
        let Linked { colour, text, mut classes, disabled } = Linked::of(&column.links, &row, |check| box_of(check).0);
        classes.extend(column.look.class.clone());
        let content = match (text, &*column.content) {
            (Some(text), _) => rsx! { {text} },
            (None, Content::Text(text)) => rsx! { {text(&row)} },
            (None, Content::Template(template)) => template(&row),
            (None, Content::Check(check)) => {
                let (ticked, obstacle) = box_of(check);
                let active = (active_check.as_ref() == Some(check)).then(|| format!("{id}-box"));
                rsx! { CheckCell { state, checks: rows.checks.clone(), check: check.clone(), row: row.clone(), index, ticked, obstacle, active } }
            }
        };
        rsx! {
            div {
                class: (!classes.is_empty()).then(|| classes.join(" ")),
                role: "gridcell",
                aria_disabled: disabled.then_some(true),
                "inert": (disabled && matches!(*column.content, Content::Template(_))).then_some(""),
                "data-colour": colour.as_ref().map(Highlight::colour),
                "data-check": column.check_id().map(|_| ""),
                "data-end": column.look.align_end.then_some(""),
                {content}
            }
        }
    });
    rsx! {
        div {
            id: "{id}",
            class: "gr-list-row",
            role: if rows.tiles.is_some() { "option" } else { "row" },
            aria_rowindex: rows.tiles.is_none().then_some(index + 2),
            aria_posinset: rows.tiles.map(|_| index + 1),
            aria_setsize: rows.tiles,
            aria_selected: selected,
            aria_describedby: meaning.map(|_| format!("{id}-meaning")),
            "data-highlight": highlight.as_ref().map(Highlight::colour),
            "data-cursor": is_cursor.then_some(""),
            onclick: move |event| state.go_to(index, Pick::of(event.modifiers(), Pick::Toggle), Some(clicked.key())),
            ondoubleclick: move |_| activate(T::clone(&activated)),
            oncontextmenu: move |event| {
                if has_menu {
                    event.prevent_default();
                    let pick = if selected == Some(true) { Pick::Keep } else { Pick::Replace };
                    state.go_to(index, pick, Some(pressed.key()));
                    state.update(|model| model.menu = Some(OpenMenu::Row(T::clone(&pressed), Anchor::pointer(&event))));
                }
            },
            match (rows.tiles, rows.tile) {
                (None, _) => rsx! { {cells} },
                (Some(_), Some(tile)) => tile(T::clone(&row)),
                (Some(_), None) => rsx! { {rows.columns.first().map(|column| column.plain(&row))} },
            }
            // WebKit does not pass on `aria-description`.
            if let Some(meaning) = meaning {
                span { id: "{id}-meaning", hidden: true, "{meaning}" }
            }
        }
    }
}

/// Holds the place of a row that has not arrived.
#[component]
pub fn Placeholder(list_id: Rc<str>, index: usize, label: String, is_tile: bool) -> Element {
    if is_tile {
        return rsx! { div { id: row_id(&list_id, index), class: "gr-list-row", role: "option", aria_busy: true, aria_label: label } };
    }
    rsx! {
        div { id: row_id(&list_id, index), class: "gr-list-row", role: "row", aria_rowindex: index + 2, aria_busy: true,
            div { role: "gridcell", aria_label: label }
        }
    }
}
