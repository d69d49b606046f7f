//! Checking a record before it is saved.

use std::fmt;

use chrono::NaiveDate;

use crate::{
    lists::Record,
    schema::{FieldProblem, FieldSpec, InvalidValue, Value},
    values::{check_amount, check_year},
};

impl fmt::Display for FieldProblem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}", self.field.label(), self.reason)
    }
}

impl Record {
    /// The record with what follows from its other fields filled in. Fields that do not go
    /// together are refused.
    pub fn tidied(mut self) -> Result<Self, FieldProblem> {
        self.inner_mut().tidy()?;
        Ok(self)
    }

    /// The record as it may be saved: tidied, and with each value checked.
    pub fn checked(self, today: NaiveDate) -> Result<Self, FieldProblem> {
        let record = self.tidied()?;
        for spec in record.list().stored() {
            // A record has each of the fields that its own list stores.
            let value = record.get(spec.field).unwrap_or(Value::Empty);
            check_value(spec, &value, today)
                .map_err(|reason| FieldProblem { field: spec.field, reason })?;
        }
        Ok(record)
    }
}

fn check_value(spec: &FieldSpec, value: &Value, today: NaiveDate) -> Result<(), InvalidValue> {
    let longest = spec.longest;
    match value {
        Value::Empty if spec.is_required => Err(InvalidValue::Missing),
        // The length in bytes is known at once, and spares most texts the count.
        Value::Text(text) if text.len() > longest && text.chars().count() > longest => {
            Err(InvalidValue::TooLong { longest: longest as u64 })
        }
        Value::Text(text) if text.contains('\0') => Err(InvalidValue::HasNul),
        Value::Money(amount) => Ok(check_amount(*amount)?),
        Value::Percent(percent) if !percent.is_percent() => Err(InvalidValue::NotAPercentage),
        Value::Moment(moment) => Ok(check_year(moment.date())?),
        Value::Birthday(birthday) if birthday.is_after(today) => {
            Err(InvalidValue::InTheFuture(*birthday))
        }
        _ => Ok(()),
    }
}

#[cfg(test)]
mod tests {
    use greenroom_testing::day;

    use super::*;
    use crate::{lists::Artist, schema::Field};

    fn checked(artist: Artist) -> Result<Record, FieldProblem> {
        Record::Artist(artist).checked(day("2026-06-15"))
    }

    #[test]
    fn first_and_last_are_joined_only_when_there_is_no_name() {
        let parts =
            Artist { first_name: "Ada".into(), last_name: "Example".into(), ..Artist::default() };
        assert_eq!(checked(parts.clone()).unwrap().name(), "Ada Example");
        assert_eq!(checked(Artist { name: "DJ A".into(), ..parts }).unwrap().name(), "DJ A");
    }

    #[test]
    fn a_whole_name_is_never_split() {
        let band = checked(Artist { name: "The Tides".into(), ..Artist::default() }).unwrap();
        assert_eq!(band.get(Field::LAST_NAME).unwrap(), Value::Empty);
    }

    #[test]
    fn a_refusal_names_its_field() {
        let named = Artist { name: "Bo".into(), ..Artist::default() };
        let unborn = Artist { birthday: "2026-06-16".parse().ok(), ..named.clone() };
        assert_eq!(checked(Artist::default()).unwrap_err().field, Field::NAME);
        assert_eq!(checked(unborn).unwrap_err().field, Field::BIRTHDAY);
        assert_eq!(
            checked(Artist { phone: "5".repeat(1001), ..named }).unwrap_err().field,
            Field::PHONE
        );
    }
}
