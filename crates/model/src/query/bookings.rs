//! What is asked about bookings alone: whose they are, and what falls in a day or a month.

use chrono::NaiveDate;
use serde::{Deserialize, Serialize};

use super::filter::Filter;
use crate::{
    records::SavedRecord,
    schema::{List, Party},
    values::Money,
};

/// The fees of the bookings that start in a month.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct MonthFees {
    pub first_day: NaiveDate,
    pub fees: Money,
}

/// What a calendar shows on one day.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct AgendaDay {
    pub date: NaiveDate,
    pub bookings: u64,
    /// The earliest few of the day's bookings.
    pub first_bookings: Vec<SavedRecord>,
    pub birthdays: u64,
    pub first_birthdays: Vec<Party>,
}

impl Filter {
    /// The bookings of the artists or customers that `people` matches.
    pub fn bookings_of(people: Self) -> Self {
        Self::naming(List::Bookings, people)
    }
}
