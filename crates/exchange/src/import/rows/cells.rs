//! One row by its fields, and which of its values have found a place.

use std::cell::Cell;

use greenroom_model::Field;

use super::{
    columns::{Columns, Source},
    text_table::Row,
};

pub struct Cells<'a> {
    pub row: &'a Row,
    pub columns: &'a Columns,
    states: &'a [Cell<State>],
    /// The one of its addresses that is read, so that two are never mixed.
    block: Option<u8>,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub enum State {
    #[default]
    Unused,
    Taken,
    /// It stands for no value.
    Blank,
}

impl<'a> Cells<'a> {
    /// `states` has room for each of the row's cells.
    pub fn new(row: &'a Row, columns: &'a Columns, states: &'a [Cell<State>]) -> Self {
        states.iter().for_each(|state| state.set(State::Unused));
        Self { row, columns, states, block: None }
    }

    /// Chooses the first address that has more than a country.
    pub fn choose_block(&mut self) {
        let filled = self
            .columns
            .sources
            .iter()
            .filter(|own| own.block.is_some() && !self.text(own.index).is_empty());
        let best = filled
            .min_by_key(|own| ([Field::COUNTRY, Field::REGION].contains(&own.field), own.block));
        self.block = best.and_then(|source| source.block);
    }

    pub fn text(&self, index: usize) -> &'a str {
        match self.states.get(index).map(Cell::get) {
            Some(State::Blank) => "",
            _ => self.columns.cell(self.row, index),
        }
    }

    pub fn mark(&self, index: usize, state: State) {
        self.states.get(index).into_iter().for_each(|own| own.set(state));
    }

    /// A field's columns that have a value, each with that.
    pub fn all(&self, field: Field) -> impl Iterator<Item = (usize, &'a str)> {
        let is_read = |source: &&Source| source.block.is_none() || source.block == self.block;
        let cells = self
            .columns
            .of(field)
            .filter(is_read)
            .map(|source| (source.index, self.text(source.index)));
        cells.filter(|(_, text)| !text.is_empty())
    }

    pub fn peek(&self, field: Field) -> &'a str {
        self.all(field).next().map_or("", |(_, text)| text)
    }

    /// The first value that the field has. It counts as used, and so does the same value in its other columns.
    pub fn take(&self, field: Field) -> &'a str {
        let mut first = None;
        for (index, text) in self.all(field) {
            if *first.get_or_insert(text) == text {
                self.mark(index, State::Taken);
            }
        }
        first.unwrap_or_default()
    }

    /// How a message names the column that a field was read from.
    pub fn label(&self, field: Field) -> Option<String> {
        let index = self.all(field).next().map(|(index, _)| index).or(self.columns.index(field))?;
        Some(self.columns.label(index))
    }

    pub fn unused(&self) -> impl Iterator<Item = (usize, &'a str)> {
        let unused =
            self.states.iter().enumerate().filter(|(_, state)| state.get() == State::Unused);
        unused.map(|(index, _)| (index, self.row.cell(index))).filter(|(_, text)| !text.is_empty())
    }
}
