//! The accessors that pass over a field that the list lacks, and a value of the wrong kind.
//!
//! Each has a `try_` twin that reports those, and that new code should call.

use crate::{
    lists::Record,
    schema::{Field, List, Value},
};

impl Record {
    /// As [`Self::try_get`], but a field that the list lacks is empty.
    pub fn get(&self, field: Field) -> Value {
        self.try_get(field).unwrap_or(Value::Empty)
    }

    /// As [`Self::try_set`], but what does not fit is dropped.
    pub fn set(&mut self, field: Field, value: Value) {
        let _ = self.try_set(field, value);
    }

    /// As [`Self::try_from_values`], but what does not fit is dropped.
    pub fn from_values(list: List, values: impl IntoIterator<Item = (Field, Value)>) -> Self {
        let mut record = Self::blank(list);
        for (field, value) in values {
            record.set(field, value);
        }
        record
    }

    /// As [`Self::try_with`], but a value that does not fit is taken for an empty one.
    pub fn with(&self, field: Field, value: Value) -> Self {
        Self::from_values(self.list(), self.values_except(field).chain([(field, value)]))
    }

    /// As [`Self::try_with_cell`], but a value that does not fit is taken for an empty one.
    pub fn with_cell(&self, field: Field, value: Value) -> Self {
        self.try_with_cell(field, value).unwrap_or_else(|_| self.with(field, Value::Empty))
    }
}
