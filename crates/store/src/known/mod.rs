//! What is known of the lists, so that a page far down, a sum or a group reads no more than it shows.
//!
//! SQL says which records [match](matches) a filter, and gives each [column] as one number a record.
//! From those come [orders](order) and sums. After a small change only the [recent] rows are read again.

mod column;
mod matches;
mod memo;
mod order;
mod ranks;
mod recent;

use std::sync::{Mutex, PoisonError};

use chrono::NaiveDate;
pub(super) use column::{Column, Source};
use greenroom_model::{Filter, List, Query, RecordId};
use memo::Memo;
#[cfg(test)]
pub(super) use ranks::sql as ranks_sql;
pub(super) use recent::Written;
use tokio::task::AbortHandle;

use super::Result;

/// So many records are looked up one by one, sooner than a whole column is read.
pub(super) const FEW: usize = if cfg!(test) { 5 } else { 4_096 };

pub(super) struct Known {
    pub recent: recent::Recent,
    sizes: Memo<List, u64>,
    /// With the day, since a condition may count from it.
    matches: Memo<(Filter, NaiveDate), Vec<RecordId>>,
    columns: Memo<Source, Column>,
    orders: Memo<(Query, NaiveDate), order::Order>,
    /// The order that is being made before anyone has asked for it.
    preparing: Mutex<Option<AbortHandle>>,
}

impl Default for Known {
    fn default() -> Self {
        Self {
            recent: recent::Recent::default(),
            sizes: Memo::new(List::ALL.len(), 0),
            matches: Memo::new(4, 8_000_000),
            columns: Memo::new(5, 16_000_000),
            orders: Memo::new(2, 8_000_000),
            preparing: Mutex::default(),
        }
    }
}

impl Known {
    /// Stops what is being prepared, and notes what takes its place.
    pub fn prepare_instead(&self, task: Option<AbortHandle>) {
        let mut preparing = self.preparing.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(earlier) = std::mem::replace(&mut *preparing, task) {
            earlier.abort();
        }
    }
}

/// Does long work where it holds up no other request.
async fn aside<T: Send + 'static>(work: impl FnOnce() -> T + Send + 'static) -> Result<T> {
    Ok(tokio::task::spawn_blocking(work).await.map_err(std::io::Error::from)?)
}
