//! The caches that one open book has, and how much each may hold.

use std::sync::{Arc, Mutex, PoisonError};

use chrono::NaiveDate;
use greenroom_model::{Filter, List, Query, RecordId};
use tokio::task::AbortHandle;

use super::{
    cache::Cache,
    column::{Column, ColumnSource},
    recent_writes::RecentWrites,
};
use crate::limits::Limits;

// How many eight-byte numbers each cache may hold. That is about 256 MB in all.
const MATCHES_CAPACITY: usize = 8_000_000;
const COLUMNS_CAPACITY: usize = 16_000_000;
const ORDERS_CAPACITY: usize = 8_000_000;

// How many of its latest results each cache keeps whatever their size.
const LEAST_MATCHES: usize = 4;
const LEAST_COLUMNS: usize = 5;
const LEAST_ORDERS: usize = 2;

/// The results of an open book's latest queries.
pub struct QueryCache {
    pub recent_writes: RecentWrites,
    pub(super) sizes: Cache<List, u64>,
    /// The key has today's date, since a condition may count days from it.
    pub(super) matches: Cache<(Filter, NaiveDate), Vec<RecordId>>,
    pub(super) columns: Cache<ColumnSource, Column>,
    pub(super) orders: Cache<(Query, NaiveDate), SortedIds>,
    /// The task that is sorting a list before anyone has asked for its order.
    prefetch: Mutex<Option<AbortHandle>>,
    pub(super) limits: Limits,
}

/// The ids that match a query, in its order.
pub(super) struct SortedIds {
    pub ids: Arc<Vec<RecordId>>,
    /// The revision of each set of matches and each column that the order was made from.
    pub input_revisions: Vec<i64>,
}

impl QueryCache {
    pub fn new(limits: Limits) -> Self {
        Self {
            recent_writes: RecentWrites::new(limits.most_patched_records),
            sizes: Cache::new(List::ALL.len(), 0),
            matches: Cache::new(LEAST_MATCHES, MATCHES_CAPACITY),
            columns: Cache::new(LEAST_COLUMNS, COLUMNS_CAPACITY),
            orders: Cache::new(LEAST_ORDERS, ORDERS_CAPACITY),
            prefetch: Mutex::default(),
            limits,
        }
    }

    /// Stops the task that is prefetching an order, and remembers the one that takes its place.
    pub fn replace_prefetch(&self, task: Option<AbortHandle>) {
        let mut prefetch = self.prefetch.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(earlier) = std::mem::replace(&mut *prefetch, task) {
            earlier.abort();
        }
    }
}
