//! A read transaction, which sees the book as it stood at one revision.

use std::sync::{
    Arc,
    atomic::{AtomicBool, Ordering},
};

use sqlx::{Sqlite, Transaction};

use super::connections::Connections;
use crate::error::Result;

/// How many of SQLite's instructions run between two checks for an interruption.
const INSTRUCTIONS_PER_CHECK: i32 = 10_000;

/// The book as it stood at one revision. Dropping it interrupts the query that it is running.
pub struct Snapshot {
    pub tx: Transaction<'static, Sqlite>,
    pub revision: i64,
    _interrupt: InterruptOnDrop,
}

struct InterruptOnDrop(Arc<AtomicBool>);

impl Drop for InterruptOnDrop {
    fn drop(&mut self) {
        self.0.store(true, Ordering::Relaxed);
    }
}

impl Snapshot {
    pub async fn begin(connections: &Connections) -> Result<Self> {
        let mut connection = connections.readers.acquire().await?;
        let is_dropped = Arc::new(AtomicBool::new(false));
        let interrupt = InterruptOnDrop(is_dropped.clone());
        let should_continue = move || !is_dropped.load(Ordering::Relaxed);
        connection
            .lock_handle()
            .await?
            .set_progress_handler(INSTRUCTIONS_PER_CHECK, should_continue);
        let mut tx = Transaction::begin(connection, None).await?;
        let stored_revision: i64 =
            sqlx::query_scalar("SELECT revision FROM book").fetch_one(&mut *tx).await?;
        let revision = connections.revision_offset.saturating_add(stored_revision);
        Ok(Self { tx, revision, _interrupt: interrupt })
    }
}
