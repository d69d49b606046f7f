//! What is drawn on each line in view.

use dioxus::prelude::*;

use super::{
    ListRow, ListViewProps, SelectionMode,
    lines::{GroupLine, Line, SubrowLine},
    outline::Place,
    row::{Placeholder, Row, Rows, row_id},
};
use crate::{Anchor, Wording};

/// For the lines that are not rows.
#[derive(Clone, Copy)]
pub struct Handlers {
    pub on_click: Callback<usize>,
    pub on_menu: Callback<Anchor>,
}

pub fn lines<T: ListRow>(
    props: &ListViewProps<T>,
    rows: &Rows<T>,
    handlers: Handlers,
    wording: &Wording,
) -> Vec<Element> {
    let (state, Handlers { on_click, on_menu }) = (rows.state, handlers);
    let (selection, active_check) = (state.selection.read().clone(), state.active_check());
    let (drawn, cursor) = state.with(|model| (model.viewport.drawn(), model.cursor_line()));
    let draw = |line: usize| {
        let (id, is_cursor) = (|| row_id(&rows.list_id, line), cursor == Some(line));
        let aside = || Line { id: id(), line, columns: rows.columns.len(), is_cursor, on_click };
        Some(match state.with(|model| model.folding.outline.at(line))? {
            Place::Group(number) => {
                let group = state.with(|model| model.folding.groups.get(number).cloned())?;
                let is_open = !state.collapsed.read().contains(&group.key);
                rsx! { GroupLine { key: "{line}", line: aside(), group, is_open, template: props.group, on_menu } }
            }
            Place::Subrow(index, number) => {
                let subrow =
                    state.with(|model| match &model.folding.opened_at(index)?.subrows {
                        None => Some(Err(wording.loading.to_string())),
                        Some(Err(error)) => Some(Err(error.to_string())),
                        Some(Ok(subrows)) => Some(
                            subrows
                                .get(number)
                                .cloned()
                                .ok_or_else(|| wording.no_children.to_string()),
                        ),
                    })?;
                rsx! { SubrowLine { key: "{line}", line: aside(), {subrow.map_or_else(|status| rsx! { "{status}" }, |draw| draw())} } }
            }
            Place::Row(index) => match state
                .with(|model| model.cache.get(index).map(|row| model.ticking.shown(row)))
            {
                Some(row) => rsx! {
                    Row {
                        key: "{line}",
                        rows: rows.clone(),
                        index,
                        line,
                        highlight: props.checks.highlight_of(&row).or_else(|| props.highlight.of(&row)),
                        boxes: props.checks.states(&row),
                        active_check: active_check.clone().filter(|_| is_cursor),
                        selected: (props.selection_mode != SelectionMode::None).then(|| selection.contains(&row.key())),
                        expanded: state.with(|model| model.folding.is_expanded(&row)),
                        is_linked: props.hover.as_ref().is_some_and(|link| link.is_linked(&row)),
                        is_cursor,
                        row,
                    }
                },
                None => {
                    rsx! { Placeholder { key: "{line}", id: id(), line, label: wording.loading.to_string(), is_item: rows.items.is_some() } }
                }
            },
        })
    };
    drawn.filter_map(draw).collect()
}
