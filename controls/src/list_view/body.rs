//! What is drawn on each line in view.

use dioxus::prelude::*;

use super::{
    ListRow, ListViewProps, SelectionMode,
    column::Content,
    lines::{GroupLine, Line, SubrowLine},
    outline::Place,
    row::{Placeholder, Row, Rows, row_id},
};
use crate::{Anchor, Wording, rows::LineKeys};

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
    let (area, cell, columns) =
        state.with(|model| (model.area(), model.cell(), model.placement.visible.len()));
    // Only a template can hold anything of its own. Plain rows keep their elements through a sort, which is quicker.
    let has_templates = rows.item.is_some()
        || rows.slots.iter().any(|slot| matches!(*slot.column.content, Content::Template(_)));
    let (checks, mut keys) =
        (props.group_checks.then(|| props.checks.clone()), LineKeys::default());
    let draw = |line: usize| {
        let (id, is_cursor) = (|| row_id(&rows.list_id, line), cursor == Some(line));
        let aside = || Line { id: id(), line, columns, is_cursor, on_click };
        Some(match state.with(|model| model.folding.outline.at(line))? {
            Place::Group(number) => {
                let group = state.with(|model| model.folding.groups.get(number).cloned())?;
                let is_open = !state.collapsed.read().contains(&group.key);
                let key = keys.of(Some(("group", &group.key)), line);
                let boxes = checks.clone().map(|checks| {
                    state.with(|model| {
                        (checks, model.cache.generation(), model.folding.rows_of(number))
                    })
                });
                rsx! {
                    GroupLine {
                        key: "{key}",
                        state,
                        line: aside(),
                        slots: rows.slots.clone(),
                        group,
                        is_open,
                        boxes,
                        template: props.group,
                        on_menu,
                    }
                }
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
                let key = keys.of(
                    state.with(|model| model.cache.get(index).map(|row| (row.key(), number))),
                    line,
                );
                rsx! {
                    SubrowLine {
                        key: "{key}",
                        line: aside(),
                        {subrow.map_or_else(|status| rsx! { "{status}" }, |draw| draw())}
                    }
                }
            }
            Place::Row(index) => match state
                .with(|model| model.cache.get(index).map(|row| model.ticking.shown(row)))
            {
                Some(row) => {
                    let key = keys.of(has_templates.then(|| row.key()), line);
                    let places = area
                        .as_ref()
                        .filter(|area| area.rows.contains(&index))
                        .map(|area| area.places.clone());
                    rsx! {
                        Row {
                            key: "{key}",
                            marked: (
                                places.unwrap_or_default(),
                                cell.filter(|cell| cell.0 == index).map(|cell| cell.1),
                            ),
                            rows: rows.clone(),
                            index,
                            line,
                            highlight: props
                                .checks
                                .highlight_of(&row)
                                .or_else(|| props.highlight.of(&row)),
                            boxes: props.checks.states(&row),
                            active_check: active_check.clone().filter(|_| is_cursor),
                            selected: (props.selection_mode != SelectionMode::None)
                                .then(|| selection.contains(&row.key())),
                            expanded: state.with(|model| model.folding.is_expanded(&row)),
                            is_linked: props
                                .hover
                                .as_ref()
                                .is_some_and(|link| link.is_linked(&row)),
                            is_cursor,
                            row,
                        }
                    }
                }
                None => {
                    rsx! {
                        Placeholder {
                            key: "{line}",
                            id: id(),
                            line,
                            label: wording.loading.to_string(),
                            is_item: rows.items.is_some(),
                        }
                    }
                }
            },
        })
    };
    drawn.filter_map(draw).collect()
}
