//! Every way in which an operation on the book can fail.

use serde::{Deserialize, Serialize};

use super::refusal::Refusal;
use crate::Money;

/// Why the book did not do what was asked. Nothing was changed.
#[derive(Clone, Debug, PartialEq, thiserror::Error, Serialize, Deserialize)]
pub enum BookError {
    /// The file at this path is some other program's.
    #[error("{0} is not a Greenroom book, so it was left as it is; choose another file")]
    NotABook(String),
    /// The book at this path has a format that this version does not know.
    #[error(
        "{0} was saved by a newer Greenroom, so it was left as it is; update Greenroom to open it"
    )]
    Newer(String),
    #[error("cannot open {path}: {reason}")]
    CannotOpen { path: String, reason: String },
    #[error("the book is busy with another change, such as an import; try again in a moment")]
    Busy,
    #[error("the book is read-only; check the permissions of the file and its folder")]
    ReadOnly,
    #[error("the disk is full")]
    Full,
    #[error("the disk would not read or write; it may be full, over its quota, or failing")]
    Disk,
    /// Holds the operating system's message.
    #[error("a backup could not be read or written: {0}")]
    File(String),
    /// Holds what SQLite, or the code that read a value, found wrong.
    #[error("the book is damaged ({0}); put a backup in its place")]
    Damaged(String),
    #[error(
        "another program has just replaced the book’s file, so this was not saved; \
         check what is there now, and try again"
    )]
    Replaced,
    #[error("the book’s file has been moved or deleted; what it held is among its backups")]
    Vanished,
    #[error("this would take the balance beyond {}", Money::MAX.grouped())]
    BalanceOutOfRange,
    #[error("this record is no longer in the book")]
    Gone,
    #[error("someone else changed this since you opened it")]
    Conflict,
    #[error(transparent)]
    Refused(Refusal),
    /// A request with the same id and content has been carried out before.
    #[error("this has already been done")]
    Repeated,
    /// A request with the same id but other content has been carried out before.
    #[error(
        "this form was saved before the connection was lost, as it was then; \
         close it to see the result"
    )]
    RepeatedDifferently,
    /// Holds the database driver's message.
    #[error("the book could not be read or written: {0}")]
    Database(String),
}
