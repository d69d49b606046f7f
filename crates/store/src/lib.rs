//! The book on disk: sqlx on SQLite. All of the project's SQL is here.
//!
//! SQL text is put together only from names that the program owns; values are always bound.
#![allow(missing_docs, reason = "the crate is not published")]

mod access;
mod backup;
mod bookings;
mod bulk;
mod cells;
mod check;
mod columns;
mod dropped;
mod error;
mod filter;
mod groups;
mod invoices;
mod journal;
mod keeper;
mod keys;
mod known;
mod ledger;
mod links;
mod mappings;
mod matching;
mod money;
mod open;
mod paging;
mod records;
mod reports;
mod restore;
mod rules;
mod select;
mod settings;
#[cfg(test)]
mod tests;
mod totals;
mod transaction;
mod undo;
mod upgrade;
mod upkeep;
mod views;
mod wal;
mod witness;
mod words;
mod write;

use std::{
    path::{Path, PathBuf},
    sync::{Arc, Mutex, RwLock, atomic::AtomicU64},
};

pub use bulk::BulkAdd;
pub use error::StoreError;
pub use matching::Match;
use tokio::sync::Notify;
pub use transaction::Request;

type Result<T> = std::result::Result<T, StoreError>;
type Sql = sqlx::QueryBuilder<sqlx::Sqlite>;

/// How long a change waits for another program's.
const PATIENCE: std::time::Duration = std::time::Duration::from_secs(15);

/// An open book. Clones share its connections.
#[derive(Clone)]
pub struct Store {
    shared: Arc<Shared>,
    request: Option<Request>,
    /// Whose changes these are, so that each undoes only their own.
    author: Arc<str>,
}

struct Shared {
    path: PathBuf,
    connections: RwLock<Arc<open::Connections>>,
    watch: tokio::sync::Mutex<keeper::Watch>,
    /// The last that this process wrote or saw.
    seal: Mutex<wal::Seal>,
    /// How many this process has made.
    changes: AtomicU64,
    witness: witness::Witness,
    written: Notify,
    known: known::Known,
}

impl Store {
    pub fn path(&self) -> &Path {
        &self.shared.path
    }

    /// The same book, for someone else.
    pub fn by(&self, author: &str) -> Self {
        Self { author: author.into(), ..self.clone() }
    }
}

/// Runs SQL that is made from the schema, and is not worth keeping prepared.
async fn run(connection: &mut sqlx::SqliteConnection, sql: String) -> Result<()> {
    sqlx::query(sqlx::AssertSqlSafe(sql)).persistent(false).execute(connection).await?;
    Ok(())
}

fn identifier(name: &str) -> String {
    format!("\"{}\"", name.replace('"', "\"\""))
}

fn with_suffix(path: &Path, suffix: &str) -> PathBuf {
    let mut name = path.as_os_str().to_owned();
    name.push(suffix);
    name.into()
}
