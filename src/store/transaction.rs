//! The two ways into the book: a consistent read, and a change that is all or nothing.

use std::{
    sync::{
        Arc,
        atomic::{AtomicBool, Ordering},
    },
    time::Duration,
};

use sqlx::{Sqlite, Transaction};

use super::{Result, Store};

/// The book as it stood at one revision. Dropping it interrupts the query that it is running.
pub(super) struct Reading {
    pub tx: Transaction<'static, Sqlite>,
    pub revision: i64,
    _interrupt: Interrupt,
}

struct Interrupt(Arc<AtomicBool>);

impl Drop for Interrupt {
    fn drop(&mut self) {
        self.0.store(true, Ordering::Relaxed);
    }
}

/// A change under way. Dropping it rolls everything back.
pub(super) struct Change {
    pub tx: Transaction<'static, Sqlite>,
    store: Store,
}

impl Change {
    /// Returns once the change is on the disk.
    pub async fn commit(mut self) -> Result<()> {
        sqlx::query("UPDATE book SET revision = revision + 1").execute(&mut *self.tx).await?;
        self.tx.commit().await?;
        self.store.0.written.notify_waiters();
        Ok(())
    }
}

impl Store {
    pub(super) async fn read(&self) -> Result<Reading> {
        let mut connection = self.0.readers.acquire().await?;
        let dropped = Arc::new(AtomicBool::new(false));
        let interrupt = Interrupt(dropped.clone());
        connection
            .lock_handle()
            .await?
            .set_progress_handler(10_000, move || !dropped.load(Ordering::Relaxed));
        let mut tx = Transaction::begin(connection, None).await?;
        let revision = sqlx::query_scalar("SELECT revision FROM book").fetch_one(&mut *tx).await?;
        Ok(Reading { tx, revision, _interrupt: interrupt })
    }

    pub(super) async fn change(&self) -> Result<Change> {
        // Taking the write lock first lets SQLite wait for it; an upgrade from a read would just fail.
        let tx = self.0.writer.begin_with("BEGIN IMMEDIATE").await?;
        Ok(Change { tx, store: self.clone() })
    }

    pub async fn revision(&self) -> Result<i64> {
        Ok(self.read().await?.revision)
    }

    /// Waits until the revision is not `known`: at once for our own changes, by polling for others'.
    pub async fn changed_since(&self, known: i64) -> Result<()> {
        loop {
            let written = self.0.written.notified();
            if self.revision().await? != known {
                return Ok(());
            }
            let _ = tokio::time::timeout(Duration::from_millis(300), written).await;
        }
    }
}
