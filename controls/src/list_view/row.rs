use std::rc::Rc;

use dioxus::prelude::*;

use super::{
    Checks, Column, Highlight, ListRow, Obstacle,
    check::{CheckCell, Linked},
    column::Content,
    input::Pick,
    lines::expander,
    outline::Place,
    state::{ListState, OpenMenu},
};
use crate::{Anchor, hover_link::hover_listeners};

/// What all rows of one render share.
#[derive(Clone, PartialEq)]
pub struct Rows<T: ListRow> {
    pub state: ListState<T>,
    pub list_id: Rc<str>,
    pub columns: Rc<[Column<T>]>,
    pub checks: Checks<T>,
    /// How many there are in all, while they are shown without columns.
    pub items: Option<usize>,
    /// What draws them then.
    pub item: Option<Callback<T, Element>>,
    pub hover: Option<Callback<Option<T>>>,
    pub class: Option<Callback<T, Option<String>>>,
    pub has_menu: bool,
    pub activate: Callback<T>,
}

pub fn row_id(list_id: &str, line: usize) -> String {
    format!("{list_id}-row-{line}")
}

/// One row. It is drawn again only when its own props change.
#[component]
pub fn Row<T: ListRow>(
    rows: Rows<T>,
    index: usize,
    line: usize,
    row: Rc<T>,
    #[props(!optional)] expanded: Option<bool>,
    is_linked: bool,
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
        (row_id(&rows.list_id, line), highlight.as_ref().and_then(Highlight::label));
    let hover = rows.hover.map(|hover| {
        let row = row.clone();
        hover_listeners(move |is_over| hover(is_over.then(|| T::clone(&row))))
    });
    let hover = hover.unwrap_or_default();
    let box_of = |check: &str| {
        rows.checks.index(check).and_then(|at| boxes.get(at).cloned()).unwrap_or_default()
    };
    let cells = rows.columns.iter().enumerate().map(|(place, column)| {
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
                aria_expanded: expanded.filter(|_| place == 0),
                aria_disabled: disabled.then_some(true),
                "inert": (disabled && matches!(*column.content, Content::Template(_))).then_some(""),
                "data-colour": colour.as_ref().map(Highlight::colour),
                "data-check": column.check_id().map(|_| ""),
                "data-end": column.look.align_end.then_some(""),
                {content}
            }
        }
    });
    let class = rows.class.and_then(|class| class(T::clone(&row)));
    rsx! {
        div {
            id: "{id}",
            class: class.map_or("gr-list-row".to_owned(), |own| format!("gr-list-row {own}")),
            role: if rows.items.is_some() { "option" } else { "row" },
            aria_rowindex: rows.items.is_none().then_some(line + 2),
            aria_posinset: rows.items.map(|_| index + 1),
            aria_setsize: rows.items,
            "data-linked": is_linked.then_some(""),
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
                    state.update(|model| model.menu = Some(OpenMenu::Row(T::clone(&pressed), index, Anchor::pointer(&event))));
                }
            },
            ..hover,
            match (rows.items, rows.item) {
                (None, _) => rsx! { {cells} },
                (Some(_), Some(item)) => item(T::clone(&row)),
                (Some(_), None) => rsx! { span { class: "gr-list-title", {rows.columns.iter().min_by_key(|column| !column.look.primary).map(|column| column.shown(&row))} } },
            }
            if expanded.is_some() && rows.items.is_none() {
                {expander(move || { state.fold(Place::Row(index), None); })}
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
pub fn Placeholder(id: String, line: usize, label: String, is_item: bool) -> Element {
    if is_item {
        return rsx! { div { id, class: "gr-list-row", role: "option", aria_busy: true, aria_label: label } };
    }
    rsx! {
        div { id, class: "gr-list-row", role: "row", aria_rowindex: line + 2, aria_busy: true,
            div { role: "gridcell", aria_label: label }
        }
    }
}
