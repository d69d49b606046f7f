//! Editing a cell in place.

use dioxus::prelude::*;

use super::{Column, ListRow, ViewMode, state::ListState};
use crate::controls::{editor::Editor, refusal::Refusal};

/// New text for a cell, for the list's owner to save. The editor closes when this is dropped.
#[derive(Clone)]
pub struct Edit<T> {
    row: T,
    column: String,
    text: String,
    refusal: Refusal,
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

    /// Keeps the editor open, and tells the user why.
    pub fn refuse(&self, reason: impl Into<String>) {
        self.refusal.refuse(reason.into());
    }
}

/// The cell that is being edited.
#[derive(Clone)]
pub struct Editing<T> {
    pub row: T,
    pub index: usize,
    column: Column<T>,
}

impl<T: ListRow> ListState<T> {
    /// The column that was last pointed at, or else the one that names the row, or else the first.
    pub fn column_to_edit(self) -> Option<Column<T>> {
        let (visible, pointed) = (self.visible_columns(), self.with(|model| model.pointed.clone()));
        let is_on =
            self.with(|model| model.on_edit.is_some() && model.view_mode == ViewMode::Details);
        let editable = visible.iter().filter(|column| is_on && column.validate.is_some());
        editable
            .min_by_key(|column| (Some(&column.look.id) != pointed.as_ref(), !column.look.primary))
            .cloned()
    }

    pub fn edit(self, row: T, index: usize, column: Column<T>) {
        self.update(|model| model.editing = Some(Editing { row, index, column }));
    }

    /// Closes the editor, and with a `step` opens the next one of the row.
    fn finish_editing(self, Editing { row, index, column }: Editing<T>, step: isize) {
        let visible = self.visible_columns();
        let editable: Vec<_> = visible.iter().filter(|column| column.validate.is_some()).collect();
        let place =
            editable.iter().position(|other| other.look.id == column.look.id).filter(|_| step != 0);
        let next = place.and_then(|place| editable.get(place.checked_add_signed(step)?));
        self.update(|model| {
            let is_open =
                |open: &mut Editing<T>| open.row.key() == row.key() && open.column == column;
            if model.editing.take_if(is_open).is_some() {
                model.editing = next.map(|column| Editing {
                    row: row.clone(),
                    index,
                    column: (*column).clone(),
                });
            }
        });
    }

    /// It lies over its cell and not in it, so that it outlives the row's scrolling or moving away.
    pub fn editor(self) -> Element {
        let editing = self.with(|model| model.editing.clone());
        let editors = editing.into_iter().map(|editing| {
            let Editing { row, index, column } = editing.clone();
            let place = self.visible_columns().iter().position(|other| other.look.id == column.look.id);
            let (top, line) = self.with(|model| {
                let line = model.line_of(index).unwrap_or_default();
                (model.viewport.row_top(line), line)
            });
            let (id, label, initial) = (column.look.id.clone(), column.look.header.clone(), column.shown(&row));
            let save = move |(text, refusal): (String, Refusal)| {
                match column.validate.as_ref().map_or(Ok(()), |validate| validate(&row, &text)) {
                    Err(reason) => refusal.refuse(reason),
                    Ok(()) => {
                        let edit = Edit { row: row.clone(), column: column.look.id.clone(), text, refusal };
                        if let Some(handler) = self.with(|model| model.on_edit) { handler(edit); }
                    }
                }
            };
            rsx! {
                div { key: "{id}", class: "gr-list-editing", role: "row", aria_rowindex: line + 2, style: "top: {top}px",
                    div { role: "gridcell", style: "grid-column: {place.unwrap_or_default() + 1}",
                        Editor { label, initial, takes_tab: true, on_save: save, on_close: move |step| self.finish_editing(editing.clone(), step) }
                    }
                }
            }
        });
        rsx! { {editors} }
    }
}
