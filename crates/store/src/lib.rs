//! The book on disk: sqlx on SQLite. All of the project's SQL is here.
//!
//! SQL text is put together only from names that the program owns; values are always bound.
//!
//! The modules are in layers, and each imports only from those before it:
//!
//! 1. `error`, `limits` and `sql`, which need no more than a connection.
//! 2. `file`, which opens and watches the book's file, and then `query_cache`.
//! 3. `store`, which defines [`Store`] and its transactions.
//! 4. The subjects, which add methods to [`Store`]: `query`, `settings`, `ledger`, `bookings`,
//!    `records`, `invoices`, `reports`, `undo` and `maintenance`.
#![allow(missing_docs, reason = "the crate is not published")]

mod bookings;
mod error;
mod file;
mod invoices;
mod ledger;
mod limits;
mod maintenance;

mod query;
mod query_cache;
mod records;
mod reports;
mod settings;
mod sql;
mod store;
#[cfg(test)]
mod tests;
mod undo;

pub use error::StoreError;
pub use records::{BulkAdd, Match};
pub use store::{Request, Store};
