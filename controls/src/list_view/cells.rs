//! The cell cursor, and the range from where it started to where it is.

use std::ops::Range;

use dioxus::prelude::*;

use super::{
    Edit, ListRow, ListViewProps, ViewMode,
    input::Pick,
    outline::Place,
    state::{ListCore, Model},
};

pub struct Cells<T> {
    pub has_cursor: bool,
    /// The row and the column's place at the far corner of a range.
    pub corner: Option<(usize, usize)>,
    pub on_block: Option<EventHandler<Vec<Edit<T>>>>,
    pub limit: usize,
}

impl<T> Default for Cells<T> {
    fn default() -> Self {
        Self { has_cursor: false, corner: None, on_block: None, limit: 0 }
    }
}

impl<T: ListRow> Cells<T> {
    pub fn follow(&mut self, props: &ListViewProps<T>) {
        let is_details = props.view_mode == ViewMode::Details;
        self.has_cursor = props.cell_cursor && is_details;
        self.corner = self.corner.filter(|_| self.has_cursor);
        (self.on_block, self.limit) =
            (props.on_edit_block.filter(|_| is_details), props.block_limit);
    }
}

/// A rectangle of cells: the indexes of its rows, and the places of its columns.
#[derive(Clone, Debug, PartialEq)]
pub struct Area {
    pub rows: Range<usize>,
    pub places: Range<usize>,
}

impl Area {
    pub fn between(one: (usize, usize), other: (usize, usize)) -> Self {
        let span = |a: usize, b: usize| a.min(b)..a.max(b) + 1;
        Self { rows: span(one.0, other.0), places: span(one.1, other.1) }
    }
}

impl<T: ListRow> Model<T> {
    pub fn pointed_place(&self) -> Option<usize> {
        self.placement.place_of(self.pointed.as_ref()?)
    }

    /// The row and the column's place, while there is a cell cursor and it is on a row.
    pub fn cell(&self) -> Option<(usize, usize)> {
        Some((
            self.cursor.index.filter(|_| self.cells.has_cursor)?,
            self.pointed_place().unwrap_or_default(),
        ))
    }

    pub fn area(&self) -> Option<Area> {
        self.cell().map(|cell| Area::between(cell, self.cells.corner.unwrap_or(cell)))
    }

    fn extend(&mut self, is_extending: bool) {
        self.cells.corner = self.cells.corner.or(self.cell()).filter(|_| is_extending);
    }

    pub fn point_at(&mut self, place: usize) {
        self.pointed = self.placement.visible.get(place).map(|column| column.look.id.clone());
        self.draw_column(place);
    }
}

impl<T: ListRow> ListCore<T> {
    /// Takes in a press on a cell, or a drag that has reached it.
    pub fn reach_cell(self, line: usize, place: usize, is_extending: bool) {
        if let Some(Place::Row(index)) = self.with(|model| model.folding.outline.at(line)) {
            self.quietly(|model| {
                model.extend(is_extending);
                model.point_at(place);
            });
            self.go_to(index, if is_extending { Pick::Range(false) } else { Pick::Keep }, None);
        }
    }

    /// Acts on a key that moves along the row, and says whether it was one. Others are only prepared for.
    pub fn press_cell(self, key: &Key, modifiers: Modifiers) -> bool {
        let Some((index, place)) = self.with(Model::cell).filter(|_| !modifiers.alt()) else {
            return false;
        };
        let (last, is_far) =
            (self.visible_columns().len().saturating_sub(1), modifiers.ctrl() || modifiers.meta());
        let to = match (key, is_far) {
            (Key::ArrowLeft, false) => place.checked_sub(1),
            (Key::ArrowRight, false) => Some(place + 1).filter(|to| *to <= last),
            (Key::ArrowLeft, true) | (Key::Home, false) => Some(0),
            (Key::ArrowRight, true) | (Key::End, false) => Some(last),
            (
                Key::ArrowUp
                | Key::ArrowDown
                | Key::PageUp
                | Key::PageDown
                | Key::Home
                | Key::End
                | Key::Escape,
                _,
            ) => None,
            _ => return false,
        };
        self.update(|model| {
            model.extend(modifiers.shift());
            model.point_at(to.unwrap_or(place));
            model.reveal(index);
        });
        to.is_some()
    }
}
