//! One row by its fields, and which of its values have been used.

use std::cell::Cell;

use greenroom_model::{ColumnName, Field};

use crate::{
    import::columns::{Columns, FieldSource},
    read::Row,
};

pub struct Cells<'a> {
    pub row: &'a Row,
    pub columns: &'a Columns,
    states: &'a [Cell<CellState>],
    /// The one of the row's addresses that is read, so that two are never mixed.
    address: Option<u8>,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub enum CellState {
    #[default]
    Unused,
    Taken,
    /// The cell's text stands for no value, as "n/a" does.
    Blank,
}

impl<'a> Cells<'a> {
    /// `states` has room for each of the row's cells. All rows share it, to spare an allocation.
    pub fn new(row: &'a Row, columns: &'a Columns, states: &'a [Cell<CellState>]) -> Self {
        for state in states {
            state.set(CellState::Unused);
        }
        Self { row, columns, states, address: None }
    }

    /// Chooses the first address that has more than a country.
    pub fn choose_address(&mut self) {
        let filled = self
            .columns
            .sources
            .iter()
            .filter(|source| source.address.is_some() && !self.text(source.index).is_empty());
        let best = filled.min_by_key(|source| {
            ([Field::COUNTRY, Field::REGION].contains(&source.field), source.address)
        });
        self.address = best.and_then(|source| source.address);
    }

    pub fn text(&self, index: usize) -> &'a str {
        match self.states.get(index).map(Cell::get) {
            Some(CellState::Blank) => "",
            _ => self.columns.cell(self.row, index),
        }
    }

    pub fn mark(&self, index: usize, state: CellState) {
        if let Some(cell) = self.states.get(index) {
            cell.set(state);
        }
    }

    /// A field's values that are not blank, each with the index of its column.
    pub fn values(&self, field: Field) -> impl Iterator<Item = (usize, &'a str)> {
        let is_read =
            |source: &&FieldSource| source.address.is_none() || source.address == self.address;
        let cells = self
            .columns
            .sources_of(field)
            .filter(is_read)
            .map(|source| (source.index, self.text(source.index)));
        cells.filter(|(_, text)| !text.is_empty())
    }

    /// The field's first value, without marking it as used.
    pub fn peek(&self, field: Field) -> &'a str {
        self.values(field).next().map_or("", |(_, text)| text)
    }

    /// The field's first value. It is marked as used, in each of the field's columns that has it.
    pub fn take(&self, field: Field) -> &'a str {
        let mut first = None;
        for (index, text) in self.values(field) {
            if *first.get_or_insert(text) == text {
                self.mark(index, CellState::Taken);
            }
        }
        first.unwrap_or_default()
    }

    /// How a message names the column that a field was read from.
    pub fn column_name(&self, field: Field) -> Option<ColumnName> {
        let index =
            self.values(field).next().map(|(index, _)| index).or(self.columns.index(field))?;
        Some(self.columns.name(index))
    }

    /// The values that no field has taken, each with the index of its column.
    pub fn unused(&self) -> impl Iterator<Item = (usize, &'a str)> {
        let unused =
            self.states.iter().enumerate().filter(|(_, state)| state.get() == CellState::Unused);
        unused.map(|(index, _)| (index, self.row.cell(index))).filter(|(_, text)| !text.is_empty())
    }
}
