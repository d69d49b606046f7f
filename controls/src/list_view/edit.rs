//! Editing a cell in place.

use dioxus::prelude::*;

use super::{Column, ListRow, ViewMode, state::ListState};
use crate::{editor::Editor, refusal::Refusal};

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
        self.jump_to(index);
        self.update(|model| {
            model.editors = model.editors.wrapping_add(1);
            model.editing = Some(Editing { row, index, column, number: model.editors });
        });
    }

    /// Closes the editor, and with a `step` opens the next one of the row.
    fn finish_editing(self, number: u32, step: isize) {
        let closed = self.update(|model| model.editing.take_if(|open| open.number == number));
        let Some(Editing { row, index, column, .. }) = closed else { return };
        let visible = self.visible_columns();
        let editable: Vec<_> = visible.iter().filter(|column| column.validate.is_some()).collect();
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
            let is_adrift = self.with(|model| model.cache.get(index).is_some_and(|under| under.key() != row.key()));
            let others: Vec<String> = self.visible_columns().iter().filter(|_| is_adrift).map(|other| other.shown(&row)).collect();
            let place = self.visible_columns().iter().position(|other| other.look.id == column.look.id);
            let (top, line) = self.with(|model| {
                let line = model.line_of(index).unwrap_or_default();
                (model.viewport.row_top(line), line)
            });
            let (label, initial) = (column.look.header.clone(), column.shown(&row));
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
                div { key: "{number}", class: "gr-list-editing", "data-adrift": is_adrift.then_some(""), role: "row", aria_rowindex: line + 2, style: "top: {top}px",
                    for (at, text) in others.into_iter().enumerate().filter(|(at, _)| Some(*at) != place) {
                        div { role: "gridcell", style: "grid-column: {at + 1}", "{text}" }
                    }
                    div { role: "gridcell", "data-editor": "", style: "grid-column: {place.unwrap_or_default() + 1}",
                        Editor { label, initial, takes_tab: true, on_save: save, on_close: move |step| self.finish_editing(number, step) }
                    }
                }
            }
        });
        rsx! { {editors} }
    }
}
