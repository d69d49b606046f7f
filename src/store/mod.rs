//! The book on disk: sqlx on SQLite. All of the project's SQL is here.
//!
//! SQL text is put together only from names that the program owns; values are always bound.

#[cfg_attr(not(feature = "cli"), allow(dead_code))]
mod access;
mod agenda;
mod bookings;
mod bulk;
mod columns;
mod error;
mod filter;
mod ledger;
mod links;
mod memo;
mod open;
mod paging;
mod records;
mod rules;
mod settings;
mod steps;
#[cfg(test)]
mod tests;
mod transaction;

use std::{
    path::{Path, PathBuf},
    sync::Arc,
};

pub use error::StoreError;
use memo::Memo;
use sqlx::SqlitePool;
use tokio::sync::Notify;
pub use transaction::Request;

use crate::model::{Filter, Query, RecordId, Summary, TickGroup};

type Result<T> = std::result::Result<T, StoreError>;
type Sql = sqlx::QueryBuilder<sqlx::Sqlite>;

/// An open book. Clones share its connections.
#[derive(Clone)]
pub struct Store {
    shared: Arc<Shared>,
    request: Option<Request>,
}

struct Shared {
    path: PathBuf,
    /// One connection, so that this process's writers queue instead of racing for the lock.
    writer: SqlitePool,
    readers: SqlitePool,
    written: Notify,
    summaries: Memo<Filter, Summary>,
    tick_groups: Memo<Filter, Arc<Vec<TickGroup>>>,
    orders: Memo<Query, Arc<Vec<RecordId>>>,
}

impl Store {
    pub fn path(&self) -> &Path {
        &self.shared.path
    }

    /// Closes the book, which folds its write-ahead log back into the one file.
    pub async fn close(&self) {
        self.shared.readers.close().await;
        self.shared.writer.close().await;
    }
}
