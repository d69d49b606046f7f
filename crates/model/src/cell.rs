//! Changing a record field by field, as in the cells of a list.

use serde::{Deserialize, Serialize};

use super::{
    Field, FieldKind, FieldSpec, Formats, Record, RecordId, Value, WrittenDate, WrittenTime,
    text::quoted,
};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct CellChange {
    pub id: RecordId,
    pub field: Field,
    /// What the user saw there, so that nobody's change is replaced unseen.
    pub was: Value,
    pub now: Value,
}

impl CellChange {
    /// So many are changed at once. An import is quicker for more, and shows first what it would do.
    pub const MOST: usize = 5_000;
}

impl FieldSpec {
    /// Whether one line of typing is all that it needs.
    pub fn is_cell(&self) -> bool {
        self.is_plain() && !self.is_multiline
            || self.kind == FieldKind::Moment && self.origin == super::Origin::Entered
    }
}

impl Value {
    /// As [`Value::typed`], but a date may have a time.
    pub fn of_cell(kind: FieldKind, text: &str, formats: Formats) -> Result<Self, String> {
        let time = WrittenDate::parse(text.trim()).ok().and_then(|written| written.time());
        match (Self::typed(kind, text, formats, super::today())?, time) {
            (Self::Empty, _) if kind == FieldKind::Moment => Err("a date is needed".to_owned()),
            (Self::Empty, _) if kind == FieldKind::Flag => Ok(Self::Flag(false)),
            (Self::Day(day), Some(time)) => WrittenTime::parse(time)
                .map(|read| Self::Moment(day.and_time(read.time)))
                .ok_or_else(|| format!("{} is not a time", quoted(time))),
            (value, _) => Ok(value),
        }
    }
}

impl Record {
    /// With a new value in a cell. A day alone keeps the time, and an end moves with its start.
    pub fn with_cell(&self, field: Field, value: Value) -> Self {
        let (old, new) = match (self.get(field), value) {
            (Value::Moment(old), Value::Day(day)) => (old, day.and_time(old.time())),
            (Value::Moment(old), Value::Moment(new)) => (old, new),
            (_, value) => return self.with(field, value),
        };
        let mut record = self.with(field, Value::Moment(new));
        if let (Field::START, Value::Moment(end)) = (field, self.get(Field::END)) {
            record.set(Field::END, Value::Moment(end.checked_add_signed(new - old).unwrap_or(end)));
        }
        record
    }
}
