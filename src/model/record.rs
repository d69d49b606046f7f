use std::fmt;

use chrono::{Datelike, NaiveDate};
use serde::{Deserialize, Serialize};

use super::{Artist, Booking, Customer, Field, List, Money, Value, text};

/// A record's id within its list. Ids rise in order of creation and are never used again.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize,
)]
pub struct RecordId(pub i64);

/// A record of any list, so that lists share one page, one query builder and one import path.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Record {
    Customer(Customer),
    Artist(Artist),
    Booking(Booking),
}

/// A record as the book holds it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Saved {
    pub id: RecordId,
    /// Rises with each edit, so that an edit of an older version can be refused.
    pub version: i64,
    pub record: Record,
    /// Whether it is a customer with entries in the ledger.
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
    pub const LONGEST_TEXT: usize = 1_000;
    pub const LONGEST_NOTES: usize = 100_000;

    /// A record with these values, and the default for each field that is left out or empty.
    pub fn from_values(list: List, values: impl IntoIterator<Item = (Field, Value)>) -> Self {
        let mut record = match list {
            List::Customers => Self::Customer(Customer::default()),
            List::Artists => Self::Artist(Artist::default()),
            List::Bookings => Self::Booking(Booking::default()),
        };
        for (field, value) in values {
            match &mut record {
                Self::Customer(customer) => customer.set(field, value),
                Self::Artist(artist) => artist.set(field, value),
                Self::Booking(booking) => booking.set(field, value),
            }
        }
        record
    }

    /// The same record with another value in one field.
    pub fn with(&self, field: Field, value: Value) -> Self {
        let others = self.list().fields().iter().filter(|other| **other != field);
        Self::from_values(
            self.list(),
            others.map(|other| (*other, self.get(*other))).chain([(field, value)]),
        )
    }

    pub fn list(&self) -> List {
        match self {
            Self::Customer(_) => List::Customers,
            Self::Artist(_) => List::Artists,
            Self::Booking(_) => List::Bookings,
        }
    }

    pub fn name(&self) -> &str {
        match self {
            Self::Customer(customer) => &customer.name,
            Self::Artist(artist) => &artist.name,
            Self::Booking(booking) => &booking.artist.name,
        }
    }

    /// What a message calls it.
    pub fn title(&self) -> String {
        self.booking().map_or_else(|| self.name().to_owned(), Booking::title)
    }

    pub fn booking(&self) -> Option<&Booking> {
        if let Self::Booking(booking) = self { Some(booking) } else { None }
    }

    pub fn get(&self, field: Field) -> Value {
        match self {
            Self::Customer(customer) => customer.get(field),
            Self::Artist(artist) => artist.get(field),
            Self::Booking(booking) => booking.get(field),
        }
    }

    /// The record as it may be saved: a missing name is joined from first and last, and all is checked.
    pub fn checked(mut self, today: NaiveDate) -> Result<Self, Problem> {
        if let Self::Artist(artist) = &mut self
            && artist.name.trim().is_empty()
        {
            artist.name = format!("{} {}", artist.first_name, artist.last_name).trim().to_owned();
        }
        if self.booking().is_some_and(|booking| booking.end < booking.start) {
            return Err(Problem {
                field: Field::End,
                reason: "the end cannot be before the start".to_owned(),
            });
        }
        for &field in self.list().fields() {
            if let Some(reason) = objection(field, &self.get(field), today) {
                return Err(Problem { field, reason });
            }
        }
        Ok(self)
    }
}

fn objection(field: Field, value: &Value, today: NaiveDate) -> Option<String> {
    let longest = if field == Field::Notes { Record::LONGEST_NOTES } else { Record::LONGEST_TEXT };
    match value {
        Value::Empty if field == Field::Name => Some("a name is needed".to_owned()),
        Value::Text(text) if text.len() > longest && text.chars().count() > longest => {
            Some(format!("this is longer than {}", text::counted(longest as u64, "character")))
        }
        Value::Text(text) if text.contains('\0') => Some("this holds a NUL character".to_owned()),
        Value::Money(amount) if amount.abs() > Money::MAX => {
            Some(format!("this is more than {}", Money::MAX.grouped()))
        }
        Value::Money(amount) if field == Field::Fee && *amount < Money::ZERO => {
            Some("a fee cannot be below zero".to_owned())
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
    use super::*;
    use crate::testing::day;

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
        assert_eq!(band.get(Field::LastName), Value::Empty);
    }

    #[test]
    fn a_refusal_names_its_field() {
        let named = Artist { name: "Bo".into(), ..Artist::default() };
        let unborn = Artist { birthday: "2026-06-16".parse().ok(), ..named.clone() };
        assert_eq!(checked(Artist::default()).unwrap_err().field, Field::Name);
        assert_eq!(checked(unborn).unwrap_err().field, Field::Birthday);
        assert_eq!(
            checked(Artist { phone: "5".repeat(1001), ..named }).unwrap_err().field,
            Field::Phone
        );
    }
}
