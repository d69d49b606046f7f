//! Opening a book for a test, and reading its records.

use std::{path::Path, time::Duration};

use greenroom_model::*;
use tempfile::TempDir;

use crate::{Store, error::Result, limits::Limits};

/// Limits that a few dozen records pass, so that the tests take the paths that large books do.
pub const SMALL_LIMITS: Limits = Limits {
    shallow_offset: 4,
    few_records: 5,
    most_patched_records: 12,
    sort_prefetch_delay: Duration::ZERO,
    most_groups: 100,
    search_index_batch: 7,
    text_key_batch: 2,
    ledger_batch: 2,
};

pub async fn open(path: &Path) -> Result<Store> {
    Store::open(path, SMALL_LIMITS).await
}

pub async fn new_book() -> (TempDir, Store) {
    let folder = tempfile::tempdir().unwrap();
    let store = open(&folder.path().join("book.db")).await.unwrap();
    (folder, store)
}

pub fn customer(name: &str, minor: i64) -> Record {
    let amount = Money::from_minor(minor);
    Record::Customer(Customer {
        name: name.into(),
        opening_balance: amount,
        balance: amount,
        ..Customer::default()
    })
}

pub async fn matching(store: &Store, filter: Filter) -> Vec<SavedRecord> {
    store.rows(&Query { filter, sort: vec![] }, 0..1000).await.unwrap()
}

pub async fn search(store: &Store, text: &str) -> Vec<String> {
    let filter = Filter { search: text.into(), ..Filter::all(List::Customers) };
    matching(store, filter).await.iter().map(|saved| saved.record.name().to_owned()).collect()
}
