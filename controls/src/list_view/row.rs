use std::{ops::Range, rc::Rc};

use dioxus::prelude::*;

use super::{
    Checks, Highlight, ListRow, Obstacle,
    check::{CheckCell, Linked},
    column::Content,
    input::Pick,
    lines::expander,
    outline::Place,
    placement::{Slot, Slots, attributes},
    state::{ListCore, OpenMenu},
};
use crate::{Anchor, Glyph, Icon, wiring::hover_listeners};

/// What all rows of one render share.
#[derive(Clone, PartialEq)]
pub struct Rows<T: ListRow> {
    pub state: ListCore<T>,
    pub list_id: Rc<str>,
    pub slots: Slots<T>,
    pub checks: Checks<T>,
    /// How many there are in all, while they are shown without columns.
    pub items: Option<usize>,
    /// What draws them then.
    pub item: Option<Callback<T, Element>>,
    pub hover: Option<Callback<Option<T>>>,
    pub on_drop: Option<EventHandler<(T, DragEvent)>>,
    pub class: Option<Callback<T, Option<String>>>,
    pub has_menu: bool,
    pub has_grips: bool,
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
    /// The places of its cells that are in the cell cursor's range, and of the one that has the cursor.
    marked: (Range<usize>, Option<usize>),
) -> Element {
    let Rows { state, has_menu, activate, .. } = rows;
    let (clicked, activated, pressed) = (row.clone(), row.clone(), row.clone());
    let (id, meaning) =
        (row_id(&rows.list_id, line), highlight.as_ref().and_then(Highlight::label));
    let hover = rows.hover.map(|hover| {
        let row = row.clone();
        hover_listeners(move |is_over| hover(is_over.then(|| T::clone(&row))))
    });
    let mut listeners = hover.unwrap_or_default();
    listeners.extend(rows.on_drop.map(|on_drop| {
        let row = row.clone();
        dioxus::html::events::ondrop(move |event: DragEvent| {
            event.prevent_default();
            event.stop_propagation();
            on_drop((T::clone(&row), event));
        })
    }));
    let box_of = |check: &str| {
        rows.checks.index(check).and_then(|at| boxes.get(at).cloned()).unwrap_or_default()
    };
    let cells = rows.slots.iter().map(|Slot { column, place, attributes: common, .. }| {
        let Linked { colour, text, mut classes, disabled } = Linked::of(&column.links, &row, |check| box_of(check).0);
        classes.extend(column.look.class.clone());
        let content = match (text, &*column.content) {
            (Some(text), _) => rsx! { {text} },
            (None, Content::Text(text)) => rsx! { {text(&row)} },
            (None, Content::Template(template)) => template(&row),
            (None, Content::Check(check)) => {
                let (ticked, obstacle) = box_of(check);
                let active = (active_check.as_ref() == Some(check)).then(|| format!("{id}-box"));
                rsx! {
                    CheckCell {
                        state,
                        checks: rows.checks.clone(),
                        check: check.clone(),
                        row: row.clone(),
                        index,
                        ticked,
                        obstacle,
                        active,
                    }
                }
            }
        };
        let is_active = marked.1 == Some(*place);
        let is_inert = disabled && matches!(*column.content, Content::Template(_));
        let own = attributes([
            ("aria-disabled", disabled.then(|| true.to_string())),
            ("aria-expanded", expanded.filter(|_| *place == 0).map(|is_open| is_open.to_string())),
            ("aria-selected", marked.0.contains(place).then(|| true.to_string())),
            ("class", (!classes.is_empty()).then(|| classes.join(" "))),
            ("data-active", is_active.then(String::new)),
            ("data-colour", colour.map(|colour| colour.colour().to_owned())),
            ("id", is_active.then(|| format!("{id}-cell-{place}"))),
            ("inert", is_inert.then(|| true.to_string())),
        ]);
        rsx! { div { key: "{place}", role: "gridcell", ..common.clone(), ..own.collect::<Vec<_>>(), {content} } }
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
            onclick: move |event| {
                let pick = if state.with(|model| model.picking.is_on) {
                    Pick::Toggle
                } else {
                    Pick::of(event.modifiers(), Pick::Toggle)
                };
                state.go_to(index, pick, Some(clicked.key()));
            },
            ondoubleclick: move |_| {
                if !state.with(|model| model.picking.is_on) {
                    activate(T::clone(&activated));
                }
            },
            oncontextmenu: move |event| {
                let was_picking = state.with(|model| model.picking.is_on);
                if state.start_picking() || has_menu {
                    event.prevent_default();
                    let pick = if selected == Some(true) {
                        Pick::Keep
                    } else if was_picking {
                        Pick::Toggle
                    } else {
                        Pick::Replace
                    };
                    state.go_to(index, pick, Some(pressed.key()));
                    state.update(|model| {
                        model.menu = has_menu.then(|| {
                            OpenMenu::Row(T::clone(&pressed), index, Anchor::pointer(&event))
                        })
                    });
                }
            },
            ..listeners,
            match (rows.items, rows.item) {
                (None, _) => rsx! { {cells} },
                (Some(_), Some(item)) => item(T::clone(&row)),
                (Some(_), None) => rsx! {
                    span { class: "gr-list-title",
                        {
                            state
                                .visible_columns()
                                .iter()
                                .min_by_key(|column| !column.look.primary)
                                .map(|column| column.shown(&row))
                        }
                    }
                },
            }
            if expanded.is_some() && rows.items.is_none() {
                {expander(move || { state.fold(Place::Row(index), None); })}
            }
            if rows.has_grips {
                span {
                    class: "gr-list-mover",
                    aria_hidden: true,
                    Icon { glyph: Glyph::GRIP }
                }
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
