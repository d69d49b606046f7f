//! Filters on columns, as plain data.

use std::{collections::BTreeMap, rc::Rc};

use chrono::NaiveDate;
use serde::{Deserialize, Serialize};

use super::text;

/// A list's filters, by the [id](super::Column::id) of their column. A row must pass them all.
pub type Filters = BTreeMap<String, ColumnFilter>;

/// What a column's cells must be. Both ends of a range count, and either may be open.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum ColumnFilter {
    /// Text that holds this, whatever its case and accents.
    Contains(String),
    /// A number from the first to the second.
    Numbers(Option<f64>, Option<f64>),
    /// A date from the first to the second.
    Dates(Option<NaiveDate>, Option<NaiveDate>),
    /// Any of these values.
    OneOf(Vec<String>),
}

impl ColumnFilter {
    /// Whether it asks for nothing.
    pub fn is_empty(&self) -> bool {
        match self {
            Self::Contains(part) => part.trim().is_empty(),
            Self::Numbers(from, to) => from.or(*to).is_none(),
            Self::Dates(from, to) => from.or(*to).is_none(),
            Self::OneOf(values) => values.is_empty(),
        }
    }

    /// With what would be done again for each row done once.
    pub(super) fn prepared(&self) -> Self {
        match self {
            Self::Contains(part) => Self::Contains(text::folded(part.trim().to_owned())),
            other => other.clone(),
        }
    }
}

type Value<T, V> = Rc<dyn Fn(&T) -> Option<V>>;

/// How a column is filtered.
pub enum FilterKind<T> {
    Text,
    Number(Value<T, f64>),
    Date(Value<T, NaiveDate>),
    Values(Vec<String>),
}

impl<T> FilterKind<T> {
    /// A filter of another kind than the column's, as one that was stored may be, holds no row back.
    pub fn passes(&self, row: &T, shown: impl FnOnce() -> String, prepared: &ColumnFilter) -> bool {
        match (self, prepared) {
            _ if prepared.is_empty() => true,
            (Self::Text, ColumnFilter::Contains(part)) => text::contains(shown(), part),
            (Self::Number(value), ColumnFilter::Numbers(from, to)) => {
                is_within(value(row), from, to)
            }
            (Self::Date(value), ColumnFilter::Dates(from, to)) => is_within(value(row), from, to),
            (Self::Values(_), ColumnFilter::OneOf(values)) => values.contains(&shown()),
            _ => true,
        }
    }
}

fn is_within<V: PartialOrd + Copy>(value: Option<V>, from: &Option<V>, to: &Option<V>) -> bool {
    value.is_some_and(|value| {
        from.is_none_or(|from| value >= from) && to.is_none_or(|to| value <= to)
    })
}
