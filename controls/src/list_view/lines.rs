//! The lines of a list that are not rows: group headers and subrows.

use std::ops::Range;

use dioxus::prelude::*;

use super::{
    Checks, Group, ListRow,
    check::HeaderBox,
    placement::{Slot, Slots},
    state::ListCore,
};
use crate::{Anchor, Glyph, Icon, wording::use_wording};

pub fn expander(on_click: impl Fn() + 'static) -> Element {
    rsx! {
        span { class: "gr-list-expander", aria_hidden: true,
            onclick: move |event| {
                event.stop_propagation();
                on_click();
            },
            ondoubleclick: |event| event.stop_propagation(),
            Icon { glyph: Glyph::FORWARD }
        }
    }
}

/// What both kinds have in common.
#[derive(Clone, PartialEq)]
pub struct Line {
    pub id: String,
    pub line: usize,
    pub columns: usize,
    pub is_cursor: bool,
    pub on_click: Callback<usize>,
}

#[component]
pub fn GroupLine<T: ListRow>(
    state: ListCore<T>,
    line: Line,
    slots: Slots<T>,
    group: Group,
    is_open: bool,
    /// The checks, the generation of rows and the group's rows, if it has boxes.
    #[props(!optional)]
    boxes: Option<(Checks<T>, u64, Range<usize>)>,
    #[props(!optional)] template: Option<Callback<Group, Element>>,
    on_menu: Callback<Anchor>,
) -> Element {
    let (wording, Line { id, line, columns, is_cursor, on_click }) = (use_wording(), line);
    let is_free = |slot: &Slot<T>| {
        !group.totals.contains_key(&slot.column.look.id)
            && boxes.as_ref().and(slot.column.check_id()).is_none()
    };
    // The title takes the first stretch of columns that have neither a total nor a box.
    let (before, rest) = slots.split_at(slots.iter().position(is_free).unwrap_or_default());
    let (under, after) =
        rest.split_at(rest.iter().take_while(|slot| is_free(slot)).count().max(1).min(rest.len()));
    let (first, end) = (
        before.last().map_or(1, |slot| slot.track + 1),
        after.first().map_or(-1, |slot| slot.track.cast_signed()),
    );
    let cells = |slots: &[Slot<T>]| {
        rsx! {
            for slot in slots {
                div {
                    key: "{slot.place}",
                    role: "cell",
                    "data-total": group.totals.get(&slot.column.look.id).map(|_| ""),
                    ..slot.attributes.clone(),
                    {group.totals.get(&slot.column.look.id).cloned()}
                    if let (Some((checks, generation, rows)), Some(check)) = (boxes.clone(), slot.column.check_id()) {
                        HeaderBox {
                            state,
                            checks,
                            check: check.to_owned(),
                            generation,
                            group: (group.title(&wording).to_owned(), rows),
                        }
                    }
                }
            }
        }
    };
    rsx! {
        div {
            id,
            class: "gr-list-row gr-list-group",
            role: "row",
            aria_rowindex: line + 2,
            "data-cursor": is_cursor.then_some(""),
            onclick: move |_| on_click(line),
            oncontextmenu: move |event| {
                event.prevent_default();
                on_menu(Anchor::pointer(&event));
            },
            {cells(before)}
            div {
                role: "rowheader",
                aria_colspan: if under.len() == slots.len() { columns } else { under.len() },
                aria_expanded: is_open,
                grid_column: "{first} / {end}",
                {expander(move || on_click(line))}
                if let Some(template) = template {
                    {template(group.clone())}
                } else {
                    span { class: "gr-list-title", "{group.title(&wording)} " }
                    span { class: "gr-list-count", "{wording.number(group.count)}" }
                    if !group.note.is_empty() {
                        bdi { class: "gr-list-note", " {group.note}" }
                    }
                }
            }
            {cells(after)}
        }
    }
}

#[component]
pub fn SubrowLine(line: Line, children: Element) -> Element {
    let Line { id, line, columns, is_cursor, on_click } = line;
    rsx! {
        div {
            id,
            class: "gr-list-row gr-list-subrow",
            role: "row",
            aria_rowindex: line + 2,
            "data-cursor": is_cursor.then_some(""),
            onclick: move |_| on_click(line),
            div { role: "gridcell", aria_colspan: columns, {children} }
        }
    }
}
