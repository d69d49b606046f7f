//! Stretches of time, and what falls in them.

use chrono::{NaiveDate, NaiveDateTime, TimeDelta};
use serde::{Deserialize, Serialize};

use super::{Party, Saved};

/// A stretch of time that includes its start and not its end.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Period {
    pub start: NaiveDateTime,
    pub end: NaiveDateTime,
}

impl Period {
    /// A booking of no length still takes its minute.
    pub fn new(start: NaiveDateTime, end: NaiveDateTime) -> Self {
        Self {
            start,
            end: end.max(start.checked_add_signed(TimeDelta::minutes(1)).unwrap_or(start)),
        }
    }

    pub fn days(first: NaiveDate, count: u8) -> Self {
        let start = NaiveDateTime::from(first);
        Self::new(start, start.checked_add_signed(TimeDelta::days(count.into())).unwrap_or(start))
    }

    pub fn overlaps(self, other: Self) -> bool {
        self.start < other.end && other.start < self.end
    }
}

/// What a calendar shows on one day.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct AgendaDay {
    pub date: NaiveDate,
    pub bookings: u64,
    /// The earliest few of them.
    pub first_bookings: Vec<Saved>,
    pub birthdays: u64,
    pub first_birthdays: Vec<Party>,
}
