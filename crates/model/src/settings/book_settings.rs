//! The choices that a book remembers.

use chrono::{NaiveDate, Weekday};
use serde::{Deserialize, Serialize};

use super::{date_format::DateFormat, formats::Formats, locale::Locale};
use crate::values::Currency;

/// The choices that a book remembers.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Settings {
    pub locale: Locale,
    pub date_format: DateFormat,
    /// The day that a week starts on. `None` follows the locale.
    pub first_weekday: Option<Weekday>,
    /// Whether times have AM and PM. `None` follows the locale.
    pub twelve_hours: Option<bool>,
    /// The currency that labels amounts. Changing it converts nothing.
    pub currency: Option<Currency>,
    pub theme: Theme,
    /// The last day of the closed period, in which nothing may change.
    pub closed_until: Option<NaiveDate>,
}

impl Settings {
    pub fn formats(&self) -> Formats {
        let twelve_hours = self.twelve_hours.unwrap_or(self.locale == Locale::EnUs);
        Formats {
            date: self.date_format,
            locale: self.locale,
            twelve_hours,
            currency: self.currency,
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Theme {
    #[default]
    System,
    Light,
    Dark,
}

impl Theme {
    pub fn name(self) -> &'static str {
        match self {
            Self::System => "system",
            Self::Light => "light",
            Self::Dark => "dark",
        }
    }
}
