//! The store's error: made from SQLite's and the system's, and turned into a [`BookError`].

use std::{
    fmt,
    path::{Path, PathBuf},
};

use greenroom_model::{
    FieldError,
    errors::{BookError, Refusal},
};

pub type Result<T, E = StoreError> = std::result::Result<T, E>;

/// Why the book did not do what was asked. Nothing was changed.
///
/// Unlike the [`BookError`] of the same name, which has the message, a variant here keeps what
/// the log and the api need, and cannot be serialised.
#[derive(Debug, thiserror::Error)]
pub enum StoreError {
    NotABook(PathBuf),
    Newer(PathBuf),
    CannotOpen {
        path: PathBuf,
        reason: String,
    },
    Busy,
    ReadOnly,
    Full,
    Disk,
    File(#[from] std::io::Error),
    Damaged(String),
    Replaced,
    Vanished,
    BalanceOutOfRange,
    Gone,
    Conflict,
    Refused(Refusal),
    /// The request has been carried out before. Holds the JSON of the answer that was given then.
    Repeated(String),
    RepeatedDifferently,
    Database(sqlx::Error),
}

impl StoreError {
    /// Logs a fault by its kind alone, since a message may quote the book.
    pub fn log(&self) {
        match self {
            Self::Refused(_) | Self::Conflict | Self::Gone | Self::BalanceOutOfRange => {}
            Self::Repeated(_) | Self::RepeatedDifferently => {}
            Self::File(error) => tracing::error!("File: {}", error.kind()),
            Self::Database(error) => {
                let code = error.as_database_error().and_then(|error| error.code());
                match code {
                    Some(code) => tracing::error!("Database: SQLite code {code}"),
                    None => tracing::error!("Database: {}", variant_name(error)),
                }
            }
            other => tracing::error!("{}", variant_name(other)),
        }
    }

    pub(crate) fn cannot_open(path: &Path, reason: impl ToString) -> Self {
        Self::CannotOpen { path: path.to_owned(), reason: reason.to_string() }
    }

    /// Whether the book's present content rules the change out, as a broken constraint does.
    pub(crate) fn is_conflict(&self) -> bool {
        match self {
            Self::Database(error) => error
                .as_database_error()
                .is_some_and(|error| error.kind() != sqlx::error::ErrorKind::Other),
            other => matches!(other, Self::Conflict),
        }
    }

    /// The error in the form that can cross the api.
    pub fn to_book_error(&self) -> BookError {
        match self {
            Self::NotABook(path) => BookError::NotABook(path.display().to_string()),
            Self::Newer(path) => BookError::Newer(path.display().to_string()),
            Self::CannotOpen { path, reason } => {
                BookError::CannotOpen { path: path.display().to_string(), reason: reason.clone() }
            }
            Self::Busy => BookError::Busy,
            Self::ReadOnly => BookError::ReadOnly,
            Self::Full => BookError::Full,
            Self::Disk => BookError::Disk,
            Self::File(error) => BookError::File(error.to_string()),
            Self::Damaged(reason) => BookError::Damaged(reason.clone()),
            Self::Replaced => BookError::Replaced,
            Self::Vanished => BookError::Vanished,
            Self::BalanceOutOfRange => BookError::BalanceOutOfRange,
            Self::Gone => BookError::Gone,
            Self::Conflict => BookError::Conflict,
            Self::Refused(refusal) => BookError::Refused(refusal.clone()),
            Self::Repeated(_) => BookError::Repeated,
            Self::RepeatedDifferently => BookError::RepeatedDifferently,
            Self::Database(error) => BookError::Database(error.to_string()),
        }
    }
}

fn variant_name(error: &impl fmt::Debug) -> String {
    format!("{error:?}").chars().take_while(char::is_ascii_alphanumeric).collect()
}

impl From<FieldError> for StoreError {
    fn from(error: FieldError) -> Self {
        Self::Refused(Refusal::Field(error))
    }
}

impl fmt::Display for StoreError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.to_book_error().fmt(formatter)
    }
}

impl From<StoreError> for BookError {
    fn from(error: StoreError) -> Self {
        error.to_book_error()
    }
}

impl From<Refusal> for StoreError {
    fn from(refusal: Refusal) -> Self {
        Self::Refused(refusal)
    }
}

// SQLite's primary result codes: <https://sqlite.org/rescode.html>.
const SQLITE_BUSY: i32 = 5;
const SQLITE_LOCKED: i32 = 6;
const SQLITE_READONLY: i32 = 8;
const SQLITE_IOERR: i32 = 10;
const SQLITE_CORRUPT: i32 = 11;
const SQLITE_FULL: i32 = 13;
const SQLITE_CONSTRAINT: i32 = 19;
const SQLITE_NOTADB: i32 = 26;
/// The low byte of an extended result code is the primary one.
const PRIMARY_CODE_MASK: i32 = 0xff;

impl From<sqlx::Error> for StoreError {
    fn from(error: sqlx::Error) -> Self {
        let Some(database) = error.as_database_error() else {
            return match error {
                sqlx::Error::PoolTimedOut | sqlx::Error::PoolClosed => Self::Busy,
                sqlx::Error::ColumnDecode { .. } => Self::Damaged(error.to_string()),
                _ => Self::Database(error),
            };
        };
        let extended_code = database.code().and_then(|code| code.parse::<i32>().ok());
        match extended_code.map(|code| code & PRIMARY_CODE_MASK) {
            Some(SQLITE_BUSY | SQLITE_LOCKED) => Self::Busy,
            Some(SQLITE_READONLY) => Self::ReadOnly,
            Some(SQLITE_CORRUPT | SQLITE_NOTADB) => Self::Damaged(database.message().to_owned()),
            Some(SQLITE_IOERR) => Self::Disk,
            Some(SQLITE_FULL) => Self::Full,
            Some(SQLITE_CONSTRAINT) if database.message().contains("balance_in_range") => {
                Self::BalanceOutOfRange
            }
            _ => Self::Database(error),
        }
    }
}

impl From<serde_json::Error> for StoreError {
    fn from(error: serde_json::Error) -> Self {
        Self::Damaged(error.to_string())
    }
}
