//! The two ways into the book: a consistent read, and a change that is all or nothing.

use std::{
    sync::{
        Arc,
        atomic::{AtomicBool, Ordering},
    },
    time::Duration,
};

use greenroom_model::Alphabet;
use serde::Serialize;
use sqlx::{Sqlite, Transaction};

use super::{Result, Store, StoreError, journal, keys, known::Written, wal};

/// Names a change that may be asked for twice, because the first answer was lost on the way.
#[derive(Clone)]
pub struct Request {
    pub id: String,
    /// Stands for what is asked.
    pub fingerprint: String,
}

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
    pub kind: &'static str,
    pub alphabet: Alphabet,
    seal: wal::Seal,
    written: Written,
    /// Is added to the file's revision.
    base: i64,
    store: Store,
}

impl Change {
    /// Returns `answer` once the change is on the disk. `label` is what Undo calls it.
    pub async fn commit<T: Serialize>(self, label: impl Into<String>, answer: T) -> Result<T> {
        self.finish(Some(label.into()), answer).await
    }

    /// The same for a change that reaches beyond the book's rows, and so cannot be undone.
    pub async fn commit_for_good<T: Serialize>(self, answer: T) -> Result<T> {
        self.finish(None, answer).await
    }

    async fn finish<T: Serialize>(mut self, label: Option<String>, answer: T) -> Result<T> {
        journal::close(&mut self.tx, &self.store.author, label.as_deref(), self.kind).await?;
        if let Some(Request { id, fingerprint }) = &self.store.request {
            sqlx::query(
                "DELETE FROM requests WHERE made < unixepoch('now', '-30 days');
                 INSERT INTO requests (id, fingerprint, answer, made) VALUES (?, ?, ?, unixepoch())",
            )
            .bind(id)
            .bind(fingerprint)
            .bind(serde_json::to_string(&answer)?)
            .execute(&mut *self.tx)
            .await?;
        }
        let revision: i64 = sqlx::query_scalar(
            "UPDATE book SET revision = revision + 1;
             INSERT OR REPLACE INTO stamps SELECT revision, random() FROM book;
             SELECT revision FROM book",
        )
        .fetch_one(&mut *self.tx)
        .await?;
        let (store, revision) = (self.store.clone(), self.base.saturating_add(revision));
        // Before the commit, so that nobody sees the revision without it.
        store.shared.known.recent.note(revision, &self.written);
        self.commit_quietly().await.inspect_err(|_| store.shared.known.recent.forget(revision))?;
        Ok(answer)
    }

    /// Renews all keys if this change has given the book another alphabet. It must be its last write.
    pub async fn follow_alphabet(&mut self) -> Result<()> {
        if keys::alphabet(&mut self.tx).await? != self.alphabet {
            // An undo renews them in its turn, so there is nothing to note.
            journal::stop(&mut self.tx).await?;
            keys::renew(&mut self.tx, keys::Rows::All).await?;
        }
        Ok(())
    }

    /// Commits what is not the book's content, and so makes no revision.
    pub async fn commit_quietly(self) -> Result<()> {
        self.tx.commit().await?;
        self.store.know_seal(self.seal);
        self.store.shared.changes.fetch_add(1, Ordering::Relaxed);
        self.store.shared.written.notify_waiters();
        Ok(())
    }
}

impl Store {
    pub(super) async fn read(&self) -> Result<Reading> {
        let connections = self.for_reading().await?;
        let mut connection = connections.readers.acquire().await?;
        let dropped = Arc::new(AtomicBool::new(false));
        let interrupt = Interrupt(dropped.clone());
        connection
            .lock_handle()
            .await?
            .set_progress_handler(10_000, move || !dropped.load(Ordering::Relaxed));
        let mut tx = Transaction::begin(connection, None).await?;
        let revision: i64 =
            sqlx::query_scalar("SELECT revision FROM book").fetch_one(&mut *tx).await?;
        Ok(Reading {
            tx,
            revision: connections.base.saturating_add(revision),
            _interrupt: interrupt,
        })
    }

    pub(super) async fn change(&self) -> Result<Change> {
        let connections = self.for_writing().await?;
        // Taking the write lock first lets SQLite wait for it; an upgrade from a read would just fail.
        let mut tx = connections.writer.begin_with("BEGIN IMMEDIATE").await?;
        if let Some(request) = &self.request {
            let earlier: Option<(String, String)> =
                sqlx::query_as("SELECT fingerprint, answer FROM requests WHERE id = ?")
                    .bind(&request.id)
                    .fetch_optional(&mut *tx)
                    .await?;
            match earlier {
                Some((fingerprint, answer)) if fingerprint == request.fingerprint => {
                    return Err(StoreError::Repeated(answer));
                }
                Some(_) => return Err(StoreError::RepeatedDifferently),
                None => {}
            }
        }
        journal::start(&mut tx).await?;
        let seal = wal::seal(&mut tx).await?;
        let alphabet = keys::alphabet(&mut tx).await?;
        let (written, base) = (Written::watch(&mut tx).await?, connections.base);
        Ok(Change { tx, kind: "change", alphabet, seal, written, base, store: self.clone() })
    }

    /// The same book, for a change that must be made no more than once.
    pub fn once(&self, request: Request) -> Self {
        Self { request: Some(request), ..self.clone() }
    }

    pub async fn revision(&self) -> Result<i64> {
        Ok(self.read().await?.revision)
    }

    /// Waits until the revision is not `known`: at once for our own changes, by polling for others'.
    pub async fn changed_since(&self, known: i64) -> Result<()> {
        loop {
            let written = self.shared.written.notified();
            if self.revision().await? != known {
                return Ok(());
            }
            let _ = tokio::time::timeout(Duration::from_millis(300), written).await;
        }
    }
}
