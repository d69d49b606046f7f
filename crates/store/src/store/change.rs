//! A write transaction: all or nothing, recorded for undo, and made once for each request.

use chrono::NaiveDate;
use greenroom_model::Alphabet;
use serde::Serialize;
use sqlx::{Sqlite, SqliteConnection, Transaction};

use super::handle::{Request, Store};
use crate::{
    error::{Result, StoreError},
    file::wal,
    limits::Limits,
    query_cache::WrittenRecords,
    sql::{
        guards,
        text_keys::{self, KeyScope},
        undo_journal::{self, ChangeKind},
    },
};

/// A change under way. Dropping it rolls everything back.
pub struct Change {
    pub tx: Transaction<'static, Sqlite>,
    pub kind: ChangeKind,
    /// The book's alphabet when the change began.
    pub alphabet: Alphabet,
    /// The day on which the change began, and on which its entries are recorded.
    pub today: NaiveDate,
    seal: wal::Seal,
    written: WrittenRecords,
    /// Added to the revision that the file stores, to give the revision that callers see.
    revision_offset: i64,
    store: Store,
}

impl Store {
    /// Begins a change, unless this handle's request has been carried out before.
    pub(crate) async fn change(&self) -> Result<Change> {
        let connections = self.file.for_writing().await?;
        // Taking the write lock first lets SQLite wait for it; an upgrade from a read would just
        // fail.
        let mut tx = connections.writer.begin_with("BEGIN IMMEDIATE").await?;
        if let Some(request) = &self.request {
            check_not_repeated(&mut tx, request).await?;
        }
        undo_journal::start(&mut tx).await?;
        let seal = wal::seal(&mut tx).await?;
        let alphabet = text_keys::alphabet(&mut tx).await?;
        let written = self.cache.recent_writes.watch(&mut tx).await?;
        Ok(Change {
            tx,
            kind: ChangeKind::Ordinary,
            alphabet,
            today: self.today(),
            seal,
            written,
            revision_offset: connections.revision_offset,
            store: self.clone(),
        })
    }
}

impl Change {
    pub fn limits(&self) -> Limits {
        self.store.limits
    }

    /// Returns `answer` once the change is on the disk. `label` is what Undo calls the change.
    pub async fn commit<T: Serialize>(mut self, label: impl Into<String>, answer: T) -> Result<T> {
        guards::check_change(&mut self.tx).await?;
        self.commit_revision(Some(label.into()), answer).await
    }

    /// Commits a change that reaches beyond the book's rows, and so cannot be undone.
    pub async fn commit_without_undo<T: Serialize>(self, answer: T) -> Result<T> {
        self.commit_revision(None, answer).await
    }

    /// Commits what is not the book's content, such as a session, and so makes no revision.
    pub async fn commit_without_revision(self) -> Result<()> {
        self.tx.commit().await?;
        self.store.file.record_commit(self.seal);
        Ok(())
    }

    async fn commit_revision<T: Serialize>(
        mut self,
        label: Option<String>,
        answer: T,
    ) -> Result<T> {
        undo_journal::record_change(&mut self.tx, &self.store.author, label.as_deref(), self.kind)
            .await?;
        if let Some(request) = &self.store.request {
            let answer = serde_json::to_string(&answer)?;
            remember_answer(&mut self.tx, request, answer).await?;
        }
        let stored_revision: i64 = sqlx::query_scalar(
            "UPDATE book SET revision = revision + 1;
             INSERT OR REPLACE INTO stamps SELECT revision, random() FROM book;
             SELECT revision FROM book",
        )
        .fetch_one(&mut *self.tx)
        .await?;
        let revision = self.revision_offset.saturating_add(stored_revision);
        let cache = self.store.cache.clone();
        // The cache is told before the commit, so that it knows every revision that readers see.
        cache.recent_writes.record(revision, &self.written);
        if let Err(error) = self.commit_without_revision().await {
            cache.recent_writes.forget(revision);
            return Err(error);
        }
        Ok(answer)
    }

    /// Rebuilds all text keys if this change has given the book another alphabet. It must be the
    /// change's last write.
    pub async fn rebuild_keys_if_alphabet_changed(&mut self) -> Result<()> {
        if text_keys::alphabet(&mut self.tx).await? != self.alphabet {
            // An undo rebuilds the keys in its turn, so the journal need not hold the old ones.
            undo_journal::stop(&mut self.tx).await?;
            text_keys::rebuild(&mut self.tx, KeyScope::AllRows, &self.store.limits).await?;
        }
        Ok(())
    }
}

async fn check_not_repeated(connection: &mut SqliteConnection, request: &Request) -> Result<()> {
    let earlier: Option<(String, String)> =
        sqlx::query_as("SELECT fingerprint, answer FROM requests WHERE id = ?")
            .bind(&request.id)
            .fetch_optional(connection)
            .await?;
    match earlier {
        Some((fingerprint, answer)) if fingerprint == request.fingerprint => {
            Err(StoreError::Repeated(answer))
        }
        Some(_) => Err(StoreError::RepeatedDifferently),
        None => Ok(()),
    }
}

/// Keeps a request's answer for 30 days, in case the request is sent again.
async fn remember_answer(
    connection: &mut SqliteConnection,
    request: &Request,
    answer: String,
) -> Result<()> {
    sqlx::query(
        "DELETE FROM requests WHERE made < unixepoch('now', '-30 days');
         INSERT INTO requests (id, fingerprint, answer, made) VALUES (?, ?, ?, unixepoch())",
    )
    .bind(&request.id)
    .bind(&request.fingerprint)
    .bind(answer)
    .execute(connection)
    .await?;
    Ok(())
}
