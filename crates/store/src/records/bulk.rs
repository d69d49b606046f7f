//! Adding many records in one transaction.
//!
//! The insert triggers, and for a large load the indexes, are [dropped](DroppedSchema) meanwhile.

use std::collections::HashMap;

use greenroom_model::{List, NewEntry, PostedAmounts, Record, RecordId, SavedRecord, TickDates};
use serde::Serialize;

use super::{write, write_hooks};
use crate::{
    error::Result,
    ledger::{self, Scope},
    sql::{
        dropped_schema::{DroppedSchema, is_large_change},
        guards, run, search_index, select, signed, undo_journal,
    },
    store::{Change, Store},
};

/// A change that adds records to any lists. Dropping it adds none.
pub struct BulkAdd {
    pub(crate) change: Change,
    load: Option<ListLoad>,
}

/// The list whose triggers are dropped while its records are added.
struct ListLoad {
    list: List,
    /// The highest id from before the load.
    last_old_id: i64,
    is_large: bool,
    dropped: DroppedSchema,
    /// The days of the new records' ticks, where a file gives them.
    tick_dates: HashMap<RecordId, TickDates>,
}

impl Store {
    pub async fn bulk_add(&self) -> Result<BulkAdd> {
        Ok(BulkAdd { change: self.change().await?, load: None })
    }
}

impl BulkAdd {
    pub async fn is_book_empty(&mut self) -> Result<bool> {
        select::is_book_empty(&mut self.change.tx).await
    }

    /// Gets ready for about `expected` records of one list.
    pub async fn prepare(&mut self, list: List, expected: u64) -> Result<()> {
        self.finish_list().await?;
        let connection = &mut *self.change.tx;
        let table = list.name();
        let last_old_id = select::last_id(connection, list).await?;
        let is_large = is_large_change(signed(expected), last_old_id);
        let mut dropped = DroppedSchema::default();
        for trigger in ["search", "totals"] {
            dropped.drop_triggers(connection, &format!("{table}_{trigger}_insert")).await?;
        }
        if is_large {
            dropped.drop_sort_indexes(connection, table).await?;
        }
        undo_journal::pause_inserts(connection, table).await?;
        self.load =
            Some(ListLoad { list, last_old_id, is_large, dropped, tick_dates: HashMap::new() });
        Ok(())
    }

    /// Makes an old record into `new`. A change of balance becomes an adjustment with this memo,
    /// and new ticks are posted on these dates.
    pub async fn update(
        &mut self,
        old: &SavedRecord,
        new: &Record,
        memo: &str,
        dates: TickDates,
    ) -> Result<PostedAmounts> {
        let mut affected = Scope::default();
        write_hooks::before_import_update(&mut self.change.tx, old, new, &mut affected).await?;
        write::update_entered_fields(&mut self.change, old.id, new).await?;
        write_hooks::after_import_update(&mut self.change, old, new, &affected, memo, dates).await
    }

    /// Adds records of one list, and returns their ids.
    pub async fn add(&mut self, list: List, records: &[Record]) -> Result<Vec<RecordId>> {
        let RecordId(last) = write::insert(&mut self.change, list, records).await?;
        let first = last + 1 - signed(records.len() as u64);
        Ok((first..=last).map(RecordId).collect())
    }

    /// Says on which days the ticks of a record that has just been added are to be posted.
    pub fn date_ticks(&mut self, id: RecordId, dates: TickDates) {
        if let Some(load) = &mut self.load
            && dates != TickDates::default()
        {
            load.tick_dates.insert(id, dates);
        }
    }

    /// Records an entry in the ledger.
    pub async fn post(&mut self, entry: &NewEntry) -> Result<()> {
        self.finish_list().await?;
        ledger::record(&mut self.change, entry).await
    }

    /// Refuses what [`Self::commit`] would, for a change that is only being tried.
    pub async fn check(&mut self) -> Result<()> {
        guards::check_change(&mut self.change.tx).await
    }

    pub async fn commit<T: Serialize>(mut self, label: String, answer: T) -> Result<T> {
        self.finish_list().await?;
        self.change.commit(label, answer).await
    }

    /// Does for the loaded rows what the dropped triggers would have, and restores the schema.
    /// Then it posts their money, and returns what that was.
    pub async fn finish_list(&mut self) -> Result<PostedAmounts> {
        let Some(ListLoad { list, last_old_id, is_large, dropped, tick_dates }) = self.load.take()
        else {
            return Ok(PostedAmounts::default());
        };
        let limits = self.change.limits();
        let connection = &mut *self.change.tx;
        // Each thread that sorts an index takes as much memory as the cache.
        run(connection, "PRAGMA threads = 1".to_owned()).await?;
        dropped.restore(connection).await?;
        undo_journal::resume_inserts(connection, list.name(), last_old_id).await?;
        search_index::add_records(connection, list, last_old_id, is_large, &limits, |_| {}).await?;
        write_hooks::after_bulk_load(&mut self.change, list, last_old_id, &tick_dates).await
    }
}
