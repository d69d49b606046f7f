//! Editing a cell in place.

use std::{any::Any, rc::Rc};

use dioxus::prelude::*;

use super::{Column, ListRow, ViewMode, state::ListCore};
use crate::rows::{Editor, Refusal};

/// A new value for a cell, for the list's owner to save. The editor closes when this is dropped.
#[derive(Clone)]
pub struct Edit<T> {
    pub(super) row: T,
    pub(super) column: String,
    pub(super) text: String,
    pub(super) value: Rc<dyn Any>,
    pub(super) refusal: Refusal,
    /// In a block, the words that name the cell, around `{reason}`.
    pub(super) frame: Option<String>,
}

impl<T> Edit<T> {
    /// The row, as it was when the editor opened.
    pub fn row(&self) -> &T {
        &self.row
    }

    /// The column's [id](Column::id).
    pub fn column(&self) -> &str {
        &self.column
    }

    /// What the user typed.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The value, if `V` is the type that the column's [editor](super::CellEditor) gives.
    pub fn value<V: Clone + 'static>(&self) -> Option<V> {
        self.value.downcast_ref().cloned()
    }

    /// Keeps the editor open, and tells the user why. For a cell of a block, it refuses the whole, and names the cell.
    pub fn refuse(&self, reason: impl Into<String>) {
        let reason = reason.into();
        self.refusal.refuse(
            self.frame.as_ref().map(|frame| frame.replace("{reason}", &reason)).unwrap_or(reason),
        );
    }

    /// Whether the editor is still there to show a refusal. It is not once the list has left the page.
    pub fn is_open(&self) -> bool {
        self.refusal.is_awaited()
    }
}

/// The cell that is being edited.
#[derive(Clone)]
pub struct Editing<T> {
    pub row: T,
    pub index: usize,
    column: Column<T>,
    /// Tells one editor from the next, which must not take over its text.
    number: u32,
}

impl<T: ListRow> ListCore<T> {
    /// The cell cursor's column. With none: the one last pressed, or else the one that names the
    /// row, or else the first.
    pub fn column_to_edit(self) -> Option<Column<T>> {
        self.with(|model| {
            let (pointed, cell) = (model.pointed_place(), model.cell());
            let is_on = model.on_edit.is_some() && model.view_mode == ViewMode::Details;
            let all = model.placement.visible.iter().enumerate();
            let editable = all.filter(|(place, column)| {
                is_on && column.editor.is_some() && cell.is_none_or(|cell| cell.1 == *place)
            });
            editable
                .min_by_key(|(place, column)| (Some(*place) != pointed, !column.look.primary))
                .map(|(_, column)| column.clone())
        })
    }

    pub fn is_editable(self, column: &Column<T>, row: &T) -> bool {
        column.editor.is_some()
            && !self.with(|model| model.ticking.checks.linked(column, row).disabled)
    }

    pub fn edit(self, row: T, index: usize, column: Column<T>) {
        if !self.is_editable(&column, &row) {
            return self.notify(|wording| wording.not_editable.to_string());
        }
        self.jump_to(index);
        self.update(|model| {
            match model.placement.place_of(&column.look.id) {
                Some(place) if model.cells.has_cursor => model.point_at(place),
                place => place.into_iter().for_each(|place| model.draw_column(place)),
            }
            (model.editors, model.cells.corner) = (model.editors.wrapping_add(1), None);
            model.editing = Some(Editing { row, index, column, number: model.editors });
        });
    }

    /// Closes the editor, and with a `step` opens the next one of the row.
    fn finish_editing(self, number: u32, step: isize) {
        let closed = self.update(|model| model.editing.take_if(|open| open.number == number));
        let Some(Editing { row, index, column, .. }) = closed else { return };
        let visible = self.visible_columns();
        let editable: Vec<_> =
            visible.iter().filter(|column| self.is_editable(column, &row)).collect();
        let place =
            editable.iter().position(|other| other.look.id == column.look.id).filter(|_| step != 0);
        let next = place.and_then(|place| editable.get(place.checked_add_signed(step)?));
        // What has been saved in the row meanwhile is what the next editor starts from.
        let now = self.with(|model| {
            model.cache.get(index).filter(|now| now.key() == row.key()).map(|now| T::clone(now))
        });
        if let Some(column) = next {
            self.edit(now.unwrap_or(row), index, (*column).clone());
        }
    }

    /// It lies over its cell and not in it, so that it outlives the row's scrolling or moving away.
    pub fn editor(self) -> Element {
        let editing = self.with(|model| model.editing.clone());
        let editors = editing.into_iter().map(|editing| {
            let Editing { row, index, column, number } = editing;
            // Where its row has moved out of sight, it brings that row's text along and covers the other's.
            let is_adrift = self
                .with(|model| model.cache.get(index).is_some_and(|under| under.key() != row.key()));
            let slots = self.with(|model| model.placement.slots.clone());
            let own = slots.iter().find(|slot| slot.column.look.id == column.look.id);
            let others =
                slots.iter().filter(|slot| is_adrift && slot.column.look.id != column.look.id);
            let others: Vec<_> = others.map(|slot| (slot, slot.column.shown(&row))).collect();
            let (top, line) = self.with(|model| {
                let line = model.line_of(index).unwrap_or_default();
                (model.viewport.row_top(line), line)
            });
            let (label, initial) = (column.look.header.clone(), column.draft(&row));
            let field = column.editor.as_ref().and_then(|editor| editor.field.clone());
            let save = move |(text, refusal): (String, Refusal)| match (
                column.editor.as_ref().map(|editor| (editor.read)(&row, &text)),
                self.with(|model| model.on_edit),
            ) {
                (Some(Err(reason)), _) => refusal.refuse(reason),
                (Some(Ok(value)), Some(handler)) => handler(Edit {
                    row: row.clone(),
                    column: column.look.id.clone(),
                    text,
                    value,
                    refusal,
                    frame: None,
                }),
                _ => {}
            };
            rsx! {
                div {
                    key: "{number}",
                    class: "gr-list-editing",
                    "data-adrift": is_adrift.then_some(""),
                    role: "row",
                    aria_rowindex: line + 2,
                    style: "top: {top}px",
                    for (slot, text) in others {
                        div {
                            role: "gridcell",
                            grid_column: "{slot.track}",
                            ..slot.attributes.clone(),
                            "{text}"
                        }
                    }
                    div {
                        role: "gridcell",
                        "data-editor": "",
                        grid_column: "{own.map_or(1, |slot| slot.track)}",
                        ..own.map(|slot| slot.attributes.clone()).unwrap_or_default(),
                        Editor {
                            label,
                            initial,
                            field,
                            takes_tab: true,
                            on_save: save,
                            on_close: move |step| self.finish_editing(number, step),
                        }
                    }
                }
            }
        });
        rsx! { {editors} }
    }
}
