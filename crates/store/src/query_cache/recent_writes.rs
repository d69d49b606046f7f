//! Which records this process's last changes wrote. SQLite reports each, even one written by a
//! trigger.

use std::{
    collections::BTreeMap,
    sync::{Arc, Mutex, MutexGuard, PoisonError},
};

use greenroom_model::{List, RecordId};
use sqlx::SqliteConnection;

use crate::error::Result;

const MOST_CHANGES: usize = 1_000;

/// The ids that one change wrote, in the order of [`List::ALL`].
type IdsByList = [Vec<RecordId>; List::ALL.len()];

/// The records that the change under way has written.
#[derive(Clone, Default)]
pub struct WrittenRecords(Arc<Mutex<IdsByList>>);

pub struct RecentWrites {
    by_revision: Mutex<BTreeMap<i64, IdsByList>>,
    /// A change's ids for one list stop at one more than this, which stands for "too many".
    most_records: usize,
}

impl RecentWrites {
    pub fn new(most_records: usize) -> Self {
        Self { by_revision: Mutex::default(), most_records }
    }

    /// Starts collecting the records that a connection writes.
    pub async fn watch(&self, connection: &mut SqliteConnection) -> Result<WrittenRecords> {
        let written = WrittenRecords::default();
        let records = written.0.clone();
        let most_records = self.most_records;
        connection.lock_handle().await?.set_update_hook(move |row| {
            if let Some(index) = List::ALL.iter().position(|list| list.name() == row.table) {
                let ids = &mut lock(&records)[index];
                if ids.len() <= most_records {
                    ids.push(RecordId(row.rowid));
                }
            }
        });
        Ok(written)
    }

    /// Remembers what the change that makes this revision wrote.
    pub fn record(&self, revision: i64, written: &WrittenRecords) {
        let mut changes = lock(&self.by_revision);
        changes.insert(revision, std::mem::take(&mut lock(&written.0)));
        if changes.len() > MOST_CHANGES {
            changes.pop_first();
        }
    }

    pub fn forget(&self, revision: i64) {
        lock(&self.by_revision).remove(&revision);
    }

    /// The sorted ids of the records that may differ between two revisions. `None` if they are
    /// many, or if another program made one of the changes.
    pub fn between(&self, list: List, one: i64, other: i64) -> Option<Vec<RecordId>> {
        let index = List::ALL.iter().position(|candidate| *candidate == list)?;
        let changes = lock(&self.by_revision);
        let mut ids = Vec::new();
        for revision in one.min(other) + 1..=one.max(other) {
            ids.extend_from_slice(&changes.get(&revision)?[index]);
            if ids.len() > self.most_records {
                return None;
            }
        }
        ids.sort_unstable();
        ids.dedup();
        Some(ids)
    }
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
