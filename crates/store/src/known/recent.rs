//! Which records this process's last changes wrote. SQLite reports each, also when a trigger wrote it.

use std::{
    collections::BTreeMap,
    sync::{Arc, Mutex, MutexGuard, PoisonError},
};

use greenroom_model::{List, RecordId};
use sqlx::SqliteConnection;

use crate::Result;

/// With more, reading a list again is as quick as mending what is known of it.
const MOST_RECORDS: usize = if cfg!(test) { 12 } else { 2_000 };
const MOST_CHANGES: usize = 1_000;

/// For each list. It stops at one more than [`MOST_RECORDS`].
type Records = [Vec<RecordId>; List::ALL.len()];

/// What the change under way has written.
#[derive(Clone, Default)]
pub struct Written(Arc<Mutex<Records>>);

impl Written {
    pub async fn watch(connection: &mut SqliteConnection) -> Result<Self> {
        let written = Self::default();
        let records = written.0.clone();
        connection.lock_handle().await?.set_update_hook(move |row| {
            if let Some(index) = List::ALL.iter().position(|list| list.name() == row.table) {
                let ids = &mut locked(&records)[index];
                if ids.len() <= MOST_RECORDS {
                    ids.push(RecordId(row.rowid));
                }
            }
        });
        Ok(written)
    }
}

/// By the revision that each change made.
#[derive(Default)]
pub struct Recent(Mutex<BTreeMap<i64, Records>>);

impl Recent {
    pub fn note(&self, revision: i64, written: &Written) {
        let mut changes = locked(&self.0);
        changes.insert(revision, std::mem::take(&mut locked(&written.0)));
        if changes.len() > MOST_CHANGES {
            changes.pop_first();
        }
    }

    pub fn forget(&self, revision: i64) {
        locked(&self.0).remove(&revision);
    }

    /// The records that may differ between two revisions, by id. `None` if they are many, or if
    /// another program made one of the changes.
    pub(super) fn between(&self, list: List, one: i64, other: i64) -> Option<Vec<RecordId>> {
        let index = List::ALL.iter().position(|own| *own == list)?;
        let (changes, mut ids) = (locked(&self.0), Vec::new());
        for revision in one.min(other) + 1..=one.max(other) {
            ids.extend_from_slice(&changes.get(&revision)?[index]);
            if ids.len() > MOST_RECORDS {
                return None;
            }
        }
        ids.sort_unstable();
        ids.dedup();
        Some(ids)
    }
}

fn locked<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
