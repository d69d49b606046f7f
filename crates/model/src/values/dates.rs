//! What all of a book's dates have in common.

use std::ops::RangeInclusive;

use chrono::{Local, NaiveDate};

/// The chrono format in which a date with a time is stored and exported.
pub const DATE_TIME_FORMAT: &str = "%Y-%m-%dT%H:%M";

/// The years that a book can hold: those of up to four digits.
pub const YEARS: RangeInclusive<i32> = 1..=9999;

/// A year that has every day of every month, for days that come without a year.
pub const LEAP_YEAR: i32 = 2000;

/// The longest that a customer can be given to pay.
pub const MOST_DAYS_TO_PAY: u16 = 365;

/// Today on this device's calendar.
pub fn today() -> NaiveDate {
    Local::now().date_naive()
}
