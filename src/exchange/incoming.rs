//! A row of a file as a record, and what it makes of a record in the book.

use crate::model::{Field, Record, StepId, Ticks, Value};

pub struct Incoming {
    pub line: u64,
    pub record: Record,
    /// The fields that the row has a value for. The others say nothing about a record in the book.
    pub(super) given: Vec<Field>,
    pub(super) given_steps: Ticks,
    /// The codes of a booking's artist and customer, if the file has columns for them.
    pub codes: [Option<String>; 2],
}

impl Incoming {
    /// `old` with the values that the row gives.
    pub fn over(&self, old: &Record) -> Result<Record, &'static str> {
        let value = |field| match (field, old.get(field), self.record.get(field)) {
            (Field::Steps, Value::Number(old), Value::Number(new)) => {
                let given = i64::from(self.given_steps.0);
                Value::Number(old & !given | new & given)
            }
            // These found the record, or are its history.
            (Field::Artist | Field::Customer | Field::OpeningBalance, old, _) => old,
            (_, _, new) if self.given.contains(&field) => new,
            (_, old, _) => old,
        };
        let list = old.list();
        let merged =
            Record::from_values(list, list.fields().iter().map(|field| (*field, value(*field))));
        match merged.booking().map(|booking| booking.steps) {
            Some(steps) if steps.has(StepId::PAID) && !steps.has(StepId::INVOICED) => {
                Err("this booking is not invoiced here, but is paid in the book")
            }
            _ => Ok(merged),
        }
    }
}
