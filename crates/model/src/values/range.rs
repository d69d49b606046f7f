//! Refusing the amounts and dates that a book cannot hold.

use chrono::{Datelike, NaiveDate};
use serde::{Deserialize, Serialize};

use super::{dates::YEARS, money::Money};

/// A value that is beyond what a book can hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error, Serialize, Deserialize)]
pub enum OutOfRange {
    #[error("this is more than {}", Money::MAX.grouped())]
    Amount,
    #[error("the year must be from {} to {}", YEARS.start(), YEARS.end())]
    Year,
}

/// Refuses an amount that is further from zero than [`Money::MAX`].
pub fn check_amount(amount: Money) -> Result<(), OutOfRange> {
    if amount.abs() <= Money::MAX { Ok(()) } else { Err(OutOfRange::Amount) }
}

/// Refuses a date whose year a book cannot hold.
pub fn check_year(date: NaiveDate) -> Result<(), OutOfRange> {
    if YEARS.contains(&date.year()) { Ok(()) } else { Err(OutOfRange::Year) }
}
