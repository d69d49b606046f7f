//! The lines of a list that are not rows: group headers and subrows.

use dioxus::prelude::*;

use super::Group;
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
pub fn GroupLine(
    line: Line,
    group: Group,
    is_open: bool,
    #[props(!optional)] template: Option<Callback<Group, Element>>,
    on_menu: Callback<Anchor>,
) -> Element {
    let (wording, Line { id, line, columns, is_cursor, on_click }) = (use_wording(), line);
    rsx! {
        div { id, class: "gr-list-row gr-list-group", role: "row", aria_rowindex: line + 2, "data-cursor": is_cursor.then_some(""),
            onclick: move |_| on_click(line),
            oncontextmenu: move |event| {
                event.prevent_default();
                on_menu(Anchor::pointer(&event));
            },
            div { role: "rowheader", aria_colspan: columns, aria_expanded: is_open,
                {expander(move || on_click(line))}
                if let Some(template) = template {
                    {template(group)}
                } else {
                    span { class: "gr-list-title", if group.label.is_empty() { "{wording.no_value} " } else { "{group.label} " } }
                    span { class: "gr-list-count", "{wording.number(group.count)}" }
                    if !group.note.is_empty() {
                        bdi { class: "gr-list-note", " {group.note}" }
                    }
                }
            }
        }
    }
}

#[component]
pub fn SubrowLine(line: Line, children: Element) -> Element {
    let Line { id, line, columns, is_cursor, on_click } = line;
    rsx! {
        div { id, class: "gr-list-row gr-list-subrow", role: "row", aria_rowindex: line + 2, "data-cursor": is_cursor.then_some(""),
            onclick: move |_| on_click(line),
            div { role: "gridcell", aria_colspan: columns, {children} }
        }
    }
}
