//! Stretches of time.

use chrono::{NaiveDate, NaiveDateTime, TimeDelta};
use serde::{Deserialize, Serialize};

/// A stretch of time that includes its start and not its end.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Period {
    pub start: NaiveDateTime,
    pub end: NaiveDateTime,
}

impl Period {
    /// A period of at least one minute, so that a booking with no duration can still overlap
    /// another.
    pub fn new(start: NaiveDateTime, end: NaiveDateTime) -> Self {
        let earliest_end = start.checked_add_signed(TimeDelta::minutes(1)).unwrap_or(start);
        Self { start, end: end.max(earliest_end) }
    }

    /// The `count` whole days that start with `first`.
    pub fn days(first: NaiveDate, count: u8) -> Self {
        let start = NaiveDateTime::from(first);
        Self::new(start, start.checked_add_signed(TimeDelta::days(count.into())).unwrap_or(start))
    }

    pub fn overlaps(self, other: Self) -> bool {
        self.start < other.end && other.start < self.end
    }
}
