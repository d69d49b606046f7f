//! Changing a record field by field, as in the cells of a list.

use serde::{Deserialize, Serialize};

use super::field_error::FieldError;
use crate::{
    lists::Record,
    parse::{ParseError, ParseErrorKind, WrittenDate, WrittenTime},
    schema::{Field, FieldKind, RecordId, Value},
    settings::Formats,
    values::today,
};

/// An edit of one field of one record.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct CellChange {
    pub id: RecordId,
    pub field: Field,
    /// The value that the user saw in the cell, so that nobody's change is replaced unseen.
    pub was: Value,
    pub now: Value,
}

impl CellChange {
    /// The most cells that are changed at once. An import is quicker for more, and shows first what
    /// it would do.
    pub const MOST: usize = 5_000;
}

impl Value {
    /// Reads what was typed into a cell. Unlike in [`Value::typed`], a date may have a time.
    pub fn typed_in_cell(
        kind: FieldKind,
        text: &str,
        formats: Formats,
    ) -> Result<Self, ParseError> {
        let time = WrittenDate::parse(text.trim()).ok().and_then(|written| written.time());
        match (Self::typed(kind, text, formats, today())?, time) {
            (Self::Empty, _) if kind == FieldKind::Moment => {
                Err(ParseError::new(ParseErrorKind::DateMissing, text))
            }
            (Self::Empty, _) if kind == FieldKind::Flag => Ok(Self::Flag(false)),
            (Self::Day(day), Some(time)) => match WrittenTime::parse(time) {
                Some(written) => Ok(Self::Moment(day.and_time(written.time))),
                None => Err(ParseError::new(ParseErrorKind::NotATime, time)),
            },
            (value, _) => Ok(value),
        }
    }
}

impl Record {
    /// A copy of the record with a new value in one cell. A day alone keeps the cell's time, and
    /// an end moves with its start.
    pub fn with_cell(&self, field: Field, value: Value) -> Result<Self, FieldError> {
        let (old, new) = match (self.get(field)?, value) {
            (Value::Moment(old), Value::Day(day)) => (old, day.and_time(old.time())),
            (Value::Moment(old), Value::Moment(new)) => (old, new),
            // A date cannot be cleared: its default is in 1970.
            (Value::Moment(_), value) => return Err(FieldError::WrongKind { field, value }),
            (_, value) => return self.with(field, value),
        };
        let mut record = self.with(field, Value::Moment(new))?;
        if field == Field::START
            && let Value::Moment(end) = self.get(Field::END)?
        {
            let moved_end = end.checked_add_signed(new - old).unwrap_or(end);
            record.set(Field::END, Value::Moment(moved_end))?;
        }
        Ok(record)
    }
}

#[cfg(test)]
mod tests {
    use greenroom_testing::day;

    use super::*;
    use crate::schema::List;

    fn moment(text: &str) -> Value {
        Value::Moment(text.parse().unwrap())
    }

    fn booking() -> Record {
        let times = [
            (Field::START, moment("2031-03-04T20:30:00")),
            (Field::END, moment("2031-03-04T22:00:00")),
        ];
        Record::from_values(List::Bookings, times).unwrap()
    }

    #[test]
    fn a_new_day_keeps_the_time_and_moves_the_end() {
        let moved = booking().with_cell(Field::START, Value::Day(day("2031-03-06"))).unwrap();
        assert_eq!(moved.get(Field::START).unwrap(), moment("2031-03-06T20:30:00"));
        assert_eq!(moved.get(Field::END).unwrap(), moment("2031-03-06T22:00:00"));
    }

    #[test]
    fn a_start_or_an_end_cannot_be_emptied() {
        for field in [Field::START, Field::END] {
            let refusal = booking().with_cell(field, Value::Empty);
            assert_eq!(refusal, Err(FieldError::WrongKind { field, value: Value::Empty }));
        }
    }

    #[test]
    fn a_cell_refuses_a_value_of_another_kind() {
        let refusal = booking().with_cell(Field::FEE, Value::text("100"));
        let expected = FieldError::WrongKind { field: Field::FEE, value: Value::text("100") };
        assert_eq!(refusal, Err(expected));
    }
}
