//! Tests of one field, as rules and filters use them.
//!
//! The store turns the same conditions into SQL, and a property test holds the two alike.

use std::cmp::Ordering;

use chrono::NaiveDate;
use serde::{Deserialize, Serialize};

use super::rule_error::RuleError;
use crate::{
    lists::Record,
    records::FieldError,
    schema::{Field, FieldKind, List, Value},
    text,
};

/// The most days that [`Test::Within`] may look ahead.
const MAX_DAYS_AHEAD: u16 = 366;

/// A test of one field. A book stores its JSON, so variants and fields keep their names.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Condition {
    pub field: Field,
    pub test: Test,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Test {
    Compare(Comparison, Value),
    /// The value is from the first to the second, both included.
    Between(Value, Value),
    Contains(String),
    Empty,
    NotEmpty,
    /// The date is from today to this many days ahead.
    Within(u16),
    /// The date is before today.
    Past,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Comparison {
    Equal,
    NotEqual,
    Less,
    AtMost,
    Greater,
    AtLeast,
}

impl Comparison {
    pub const ALL: [Self; 6] =
        [Self::Equal, Self::NotEqual, Self::Greater, Self::AtLeast, Self::Less, Self::AtMost];

    /// Whether an ordering satisfies the comparison. An empty value has no ordering: it is unequal
    /// to everything, and neither more nor less.
    fn holds(self, ordering: Option<Ordering>) -> bool {
        match self {
            Self::Equal => ordering.is_some_and(Ordering::is_eq),
            Self::NotEqual => ordering.is_none_or(Ordering::is_ne),
            Self::Less => ordering.is_some_and(Ordering::is_lt),
            Self::AtMost => ordering.is_some_and(Ordering::is_le),
            Self::Greater => ordering.is_some_and(Ordering::is_gt),
            Self::AtLeast => ordering.is_some_and(Ordering::is_ge),
        }
    }
}

impl Condition {
    pub fn holds(&self, record: &Record, today: NaiveDate) -> bool {
        // `check` refuses a field that the list lacks, and drawing a row is no place to fail.
        let value = record.get(self.field).unwrap_or(Value::Empty);
        let compare =
            |comparison: Comparison, other| comparison.holds(value.compare(other, self.field));
        match (&self.test, &value) {
            (Test::Compare(comparison, other), _) => compare(*comparison, other),
            (Test::Between(low, high), _) => {
                compare(Comparison::AtLeast, low) && compare(Comparison::AtMost, high)
            }
            (Test::Contains(part), Value::Text(whole)) => {
                text::fold(whole).contains(&text::fold(part))
            }
            (Test::Empty, _) => value == Value::Empty,
            (Test::NotEmpty, _) => value != Value::Empty,
            (Test::Within(days), Value::Birthday(birthday)) => birthday.is_within(*days, today),
            (Test::Within(days), _) => value
                .day()
                .is_some_and(|day| (0..=i64::from(*days)).contains(&(day - today).num_days())),
            (Test::Past, _) => value.day().is_some_and(|day| day < today),
            _ => false,
        }
    }

    /// Refuses a condition that could never work on the list's records.
    pub fn check(&self, list: List) -> Result<(), RuleError> {
        if !list.has(self.field) {
            return Err(RuleError::Field(FieldError::NotInList { list, field: self.field }));
        }
        if !self.test.suits(self.field.kind()) {
            return Err(RuleError::UnsuitableTest(self.field));
        }
        match &self.test {
            Test::Within(days) if *days > MAX_DAYS_AHEAD => {
                Err(RuleError::TooManyDays { most: MAX_DAYS_AHEAD })
            }
            Test::Between(low, high)
                if low.compare(high, self.field) == Some(Ordering::Greater) =>
            {
                Err(RuleError::BoundsReversed)
            }
            _ => Ok(()),
        }
    }
}

impl Test {
    /// Whether the test makes sense for a field of this kind.
    fn suits(&self, kind: FieldKind) -> bool {
        match self {
            Self::Compare(_, value) => value.kind() == Some(kind),
            Self::Between(low, high) => low.kind() == Some(kind) && high.kind() == Some(kind),
            Self::Contains(part) => kind == FieldKind::Text && !text::fold(part).is_empty(),
            Self::Empty | Self::NotEmpty => true,
            Self::Within(_) => matches!(kind, FieldKind::Birthday | FieldKind::Moment),
            Self::Past => kind == FieldKind::Moment,
        }
    }
}
