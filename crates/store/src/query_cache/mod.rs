//! Cached results, so that a page far down a list, a sum or a group reads no more than it shows.
//!
//! SQL says which records [match](mod@matches) a filter, and gives each [column](mod@column) as one
//! number for each record. From those come [orders](order) and sums. After a small change, only the
//! records that it [wrote](recent_writes) are read again.

mod blocking;
mod cache;
mod caches;
mod column;
mod column_reading;
mod matches;
mod order;
pub mod ranks;
mod recent_writes;

pub use caches::QueryCache;
pub use column::{Column, ColumnSource};
pub use recent_writes::WrittenRecords;
