//! How much one request may ask for or send.

#[cfg(feature = "local")]
use std::ops::Range;

#[cfg(feature = "local")]
use crate::error::{Error, Limit, Result};

/// The most rows that one request may ask for.
pub const MOST_ROWS: u64 = 1_000;
/// The most ids that one request may ask for.
pub const MOST_IDS: u64 = 50_000;
/// The largest file that the server takes, in bytes.
pub const LARGEST_UPLOAD: u64 = 2_000_000_000;

/// Refuses a request for more than `most` rows.
#[cfg(feature = "local")]
pub fn check_count(count: u64, most: u64) -> Result<()> {
    if count > most { Err(Error::TooLarge(Limit::Rows(most))) } else { Ok(()) }
}

/// Refuses a request for a range of more than `most` rows.
#[cfg(feature = "local")]
pub fn check_range(range: &Range<u64>, most: u64) -> Result<()> {
    check_count(range.end.saturating_sub(range.start), most)
}
