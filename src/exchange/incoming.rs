//! A row of a file as a record, and what it makes of a record in the book.

use crate::model::{Field, Record, StepId, Ticks, Value};

pub struct Incoming {
    pub line: u64,
    pub record: Record,
    /// The fields that the row has a value for. The others say nothing about a record in the book.
    pub(super) given: Vec<Field>,
    pub(super) given_steps: Ticks,
    /// The codes of the records that it names, if the file has columns for them.
    pub codes: Vec<Option<String>>,
}

impl Incoming {
    /// `old` with the values that the row gives.
    pub fn over(&self, old: &Record) -> Result<Record, String> {
        let list = old.list();
        let is_reference =
            |field| list.described().references.iter().any(|named| named.name == field);
        let value = |field| match (field, old.get(field), self.record.get(field)) {
            (Field::STEPS, Value::Number(old), Value::Number(new)) => {
                let given = i64::from(self.given_steps.0);
                Value::Number(old & !given | new & given)
            }
            // These are the record's history, or found it.
            (_, old, _) if field == Field::OPENING_BALANCE || is_reference(field) => old,
            (_, _, new) if self.given.contains(&field) => new,
            (_, old, _) => old,
        };
        let merged =
            Record::from_values(list, list.stored().map(|spec| (spec.field, value(spec.field))));
        let has = |step| merged.get(Field::Step(step)) == Value::Flag(true);
        if has(StepId::PAID) && !has(StepId::INVOICED) {
            return Err("this booking is not invoiced here, but is paid in the book".to_owned());
        }
        merged.tidied().map_err(|problem| problem.reason)
    }
}
