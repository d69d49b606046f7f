//! The sizes at which the store changes its method, works in batches, or gives up.

use std::time::Duration;

/// The store's thresholds and batch sizes. They are given when a store is opened, so that tests can
/// reach every path with a few records.
#[derive(Clone, Copy)]
pub struct Limits {
    /// A page that starts before this row is read with `OFFSET`, which is quicker than working out
    /// the whole order.
    pub shallow_offset: u64,
    /// Up to this many records are looked up by id, in place of reading a whole column.
    pub few_records: usize,
    /// After more records than this have changed, reading a list again is as quick as patching
    /// its cached results.
    pub most_patched_records: usize,
    /// How long the sorting of a whole list waits, so that its first page reaches the screen first.
    pub sort_prefetch_delay: Duration,
    /// A grouping with more groups than this is refused.
    pub most_groups: usize,
    /// The least range of ids that one statement adds to a search index.
    pub search_index_batch: i64,
    /// How many rows are read at once while text keys are rebuilt.
    pub text_key_batch: i64,
    /// About how many bookings the ledger's rules are given at once.
    pub ledger_batch: usize,
}

impl Limits {
    /// The limits that the app runs with.
    pub const ORDINARY: Self = Self {
        shallow_offset: 256,
        few_records: 4_096,
        most_patched_records: 2_000,
        sort_prefetch_delay: Duration::from_millis(80),
        most_groups: 50_000,
        search_index_batch: 50_000,
        text_key_batch: 1_000,
        ledger_batch: 10_000,
    };
}
