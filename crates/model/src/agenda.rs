//! What falls in a day.

use chrono::NaiveDate;
use serde::{Deserialize, Serialize};

use super::{Party, Saved};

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
