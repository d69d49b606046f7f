use std::fmt;

use chrono::{Datelike, NaiveDate};
use serde::{Deserialize, Serialize};

use super::{Field, FieldSpec, Formats, List, Money, Record, Value, text};

/// A record's id within its list. Ids rise in order of creation and are never used again.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize,
)]
pub struct RecordId(pub i64);

/// A record that another names, such as a booking's artist.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Party {
    pub id: RecordId,
    pub name: String,
}

/// A record as the book holds it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Saved {
    pub id: RecordId,
    /// Rises with each edit, so that an edit of an older version can be refused.
    pub version: i64,
    pub record: Record,
    /// Whether it has entries in the ledger.
    #[serde(default)]
    pub has_history: bool,
}

/// Why a value cannot be saved.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Problem {
    pub field: Field,
    pub reason: String,
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}", self.field.label(), self.reason)
    }
}

impl Record {
    /// A record with these values, and the default for each field that is left out or empty.
    pub fn from_values(list: List, values: impl IntoIterator<Item = (Field, Value)>) -> Self {
        let mut record = Self::blank(list);
        values.into_iter().for_each(|(field, value)| record.set(field, value));
        record
    }

    /// An empty value changes nothing; [`Self::with`] clears a field.
    pub fn set(&mut self, field: Field, value: Value) {
        if let Some(value) = self.own_mut().set_member(field, value) {
            self.own_mut().set_derived(field, value);
        }
    }

    /// The same record with another value in one field.
    pub fn with(&self, field: Field, value: Value) -> Self {
        let others = self.list().stored().map(|spec| spec.field).filter(|other| *other != field);
        let others = others.map(|other| (other, self.get(other)));
        Self::from_values(self.list(), others.chain([(field, value)]))
    }

    pub fn name(&self) -> &str {
        self.own().name()
    }

    /// What a message calls it.
    pub fn title(&self) -> String {
        self.own().title()
    }

    /// The same, with what tells it from others of that title.
    pub fn full_title(&self, formats: Formats) -> String {
        self.own().full_title(formats)
    }

    pub fn get(&self, field: Field) -> Value {
        self.own().member(field).unwrap_or_else(|| self.own().derived(field))
    }

    /// A field as a reader is shown it.
    pub fn shown(&self, field: Field, formats: Formats) -> String {
        self.own().presented(self.get(field)).shown(formats)
    }

    pub fn is_void(&self) -> bool {
        self.list().described().void.is_some_and(|flag| self.get(flag) == Value::Flag(true))
    }

    /// With what follows from other fields filled in, unless they do not go together.
    pub fn tidied(mut self) -> Result<Self, Problem> {
        self.own_mut().tidy().map(|()| self)
    }

    /// The record as it may be saved: tidied, and with each value checked.
    pub fn checked(self, today: NaiveDate) -> Result<Self, Problem> {
        let record = self.tidied()?;
        for spec in record.list().stored() {
            if let Some(reason) = objection(spec, &record.get(spec.field), today) {
                return Err(Problem { field: spec.field, reason });
            }
        }
        Ok(record)
    }
}

fn objection(spec: &FieldSpec, value: &Value, today: NaiveDate) -> Option<String> {
    let longest = spec.longest;
    match value {
        Value::Empty if spec.is_required => Some("a name is needed".to_owned()),
        Value::Text(text) if text.len() > longest && text.chars().count() > longest => {
            Some(format!("this is longer than {}", text::counted(longest as u64, "character")))
        }
        Value::Text(text) if text.contains('\0') => Some("this holds a NUL character".to_owned()),
        Value::Money(amount) if amount.abs() > Money::MAX => {
            Some(format!("this is more than {}", Money::MAX.grouped()))
        }
        Value::Percent(percent) if !percent.is_percent() => {
            Some("this must be from 0 to 100".to_owned())
        }
        Value::Moment(moment) if !(1..=9999).contains(&moment.year()) => {
            Some("the year must be from 1 to 9999".to_owned())
        }
        Value::Birthday(birthday) if birthday.is_after(today) => {
            Some(format!("{birthday} is in the future"))
        }
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use greenroom_testing::day;

    use super::*;
    use crate::Artist;

    fn checked(artist: Artist) -> Result<Record, Problem> {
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
        assert_eq!(band.get(Field::LAST_NAME), Value::Empty);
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
