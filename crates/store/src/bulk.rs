//! Adding many records in one transaction.
//!
//! The insert triggers, and for a large load the indexes, are [dropped](super::dropped) meanwhile.

use greenroom_model::{List, Moved, NewEntry, Record, RecordId, Saved};
use serde::Serialize;

use super::{
    Result, Store, columns,
    dropped::{Dropped, is_large},
    journal, ledger, run, select,
    transaction::Change,
    upkeep, words, write,
};

/// A change that adds records to any lists. Dropping it adds none.
pub struct BulkAdd {
    pub(super) change: Change,
    loading: Option<Loading>,
}

struct Loading {
    list: List,
    /// The highest id from before the load.
    last_old: i64,
    is_large: bool,
    dropped: Dropped,
}

impl Store {
    pub async fn bulk_add(&self) -> Result<BulkAdd> {
        Ok(BulkAdd { change: self.change().await?, loading: None })
    }
}

impl BulkAdd {
    pub async fn is_book_empty(&mut self) -> Result<bool> {
        select::is_book_empty(&mut self.change.tx).await
    }

    /// Gets ready for about `expected` records of one list.
    pub async fn prepare(&mut self, list: List, expected: u64) -> Result<()> {
        self.catch_up().await?;
        let (connection, table) = (&mut *self.change.tx, list.name());
        let last_old = select::last_id(connection, list).await?;
        let (is_large, mut dropped) =
            (is_large(columns::signed(expected), last_old), Dropped::default());
        for trigger in ["search", "totals"] {
            dropped.triggers(connection, &format!("{table}_{trigger}_insert")).await?;
        }
        if is_large {
            dropped.sort_indexes(connection, table).await?;
        }
        journal::pause_inserts(connection, table).await?;
        self.loading = Some(Loading { list, last_old, is_large, dropped });
        Ok(())
    }

    /// Makes an old record into `new`. A change of balance becomes an adjustment with this memo.
    pub async fn update(&mut self, old: &Saved, new: &Record, memo: &str) -> Result<Moved> {
        upkeep::before_save(&mut self.change.tx, Some(old.id), new).await?;
        write::rewrite(&mut self.change, old.id, new).await?;
        upkeep::after_import_over(&mut self.change.tx, old, new, memo).await
    }

    /// Adds records of one list, and returns their ids.
    pub async fn add(&mut self, list: List, records: &[Record]) -> Result<Vec<RecordId>> {
        let RecordId(last) = write::insert(&mut self.change, list, records).await?;
        Ok((last + 1 - columns::signed(records.len() as u64)..=last).map(RecordId).collect())
    }

    pub async fn post(&mut self, entry: &NewEntry) -> Result<()> {
        self.catch_up().await?;
        ledger::insert(&mut self.change.tx, entry).await
    }

    pub async fn commit<T: Serialize>(mut self, label: String, answer: T) -> Result<T> {
        self.catch_up().await?;
        self.change.commit(label, answer).await
    }

    /// Does for the loaded rows what the dropped triggers would have, and restores the schema.
    pub async fn catch_up(&mut self) -> Result<()> {
        let Some(Loading { list, last_old, is_large, dropped }) = self.loading.take() else {
            return Ok(());
        };
        let (connection, table) = (&mut *self.change.tx, list.name());
        // Each thread that sorts takes as much memory as the cache.
        run(connection, "PRAGMA threads = 1".to_owned()).await?;
        dropped.restore(connection).await?;
        journal::note_added(connection, table, last_old).await?;
        words::index(connection, list, last_old, is_large, |_| {}).await?;
        upkeep::after_load(connection, list, last_old).await
    }
}
