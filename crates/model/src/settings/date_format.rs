//! The ways in which a book can write its dates.

use serde::{Deserialize, Serialize};

/// How dates are shown and typed. It is stored as its pattern.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum DateFormat {
    #[default]
    #[serde(rename = "d MMM yyyy")]
    MonthName,
    #[serde(rename = "dd.MM.yyyy")]
    Dotted,
    #[serde(rename = "dd/MM/yyyy")]
    DayFirst,
    #[serde(rename = "MM/dd/yyyy")]
    MonthFirst,
    #[serde(rename = "yyyy-MM-dd")]
    Iso,
}

impl DateFormat {
    pub const ALL: [Self; 5] =
        [Self::MonthName, Self::Dotted, Self::DayFirst, Self::MonthFirst, Self::Iso];

    /// The pattern that the user is shown, and that a book stores.
    pub fn pattern(self) -> &'static str {
        match self {
            Self::MonthName => "d MMM yyyy",
            Self::Dotted => "dd.MM.yyyy",
            Self::DayFirst => "dd/MM/yyyy",
            Self::MonthFirst => "MM/dd/yyyy",
            Self::Iso => "yyyy-MM-dd",
        }
    }

    /// The chrono format for a full date.
    pub(super) fn with_year(self) -> &'static str {
        match self {
            Self::MonthName => "%-d %b %Y",
            Self::Dotted => "%d.%m.%Y",
            Self::DayFirst => "%d/%m/%Y",
            Self::MonthFirst => "%m/%d/%Y",
            Self::Iso => "%Y-%m-%d",
        }
    }

    /// The chrono format for a day and a month alone.
    pub(super) fn without_year(self) -> &'static str {
        match self {
            Self::MonthName => "%-d %b",
            Self::Dotted => "%d.%m.",
            Self::DayFirst => "%d/%m",
            Self::MonthFirst => "%m/%d",
            Self::Iso => "--%m-%d",
        }
    }
}
