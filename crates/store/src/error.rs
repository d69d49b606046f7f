use std::path::PathBuf;

use greenroom_model::Money;

/// Why the book did not do what was asked. Nothing was changed.
#[derive(Debug, thiserror::Error)]
pub enum StoreError {
    #[error("{} is not a Greenroom book, so it was left as it is; choose another file", .0.display())]
    NotABook(PathBuf),
    #[error("{} was saved by a newer Greenroom, so it was left as it is; update Greenroom to open it", .0.display())]
    Newer(PathBuf),
    #[error("cannot open {}: {reason}", path.display())]
    CannotOpen { path: PathBuf, reason: String },
    #[error("the book is busy with another change, such as an import; try again in a moment")]
    Busy,
    #[error("the book is read-only; check the permissions of the file and its folder")]
    ReadOnly,
    #[error("the disk is full")]
    Full,
    #[error("the disk would not read or write; it may be full, over its quota, or failing")]
    Disk,
    #[error("a backup could not be read or written: {0}")]
    File(#[from] std::io::Error),
    #[error("the book is damaged ({0}); `greenroom restore` puts a backup in its place")]
    Damaged(String),
    #[error(
        "another program has just replaced the book’s file, so this was not saved; check what is there now, and try again"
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
    #[error("{0}")]
    Refused(String),
    /// The request has been carried out before; this is the JSON of what was answered then.
    #[error("this has already been done")]
    Repeated(String),
    #[error(
        "this form was saved before the connection was lost, as it was then; close it to see the result"
    )]
    RepeatedDifferently,
    #[error("the book could not be read or written: {0}")]
    Database(sqlx::Error),
}

impl StoreError {
    /// Logs a fault by its kind alone, since a message may quote the book.
    pub fn log(&self) {
        match self {
            Self::Refused(_) | Self::Conflict | Self::Gone | Self::BalanceOutOfRange => {}
            Self::Repeated(_) | Self::RepeatedDifferently => {}
            Self::File(error) => tracing::error!("File: {}", error.kind()),
            Self::Database(error) => match error.as_database_error().and_then(|error| error.code())
            {
                Some(code) => tracing::error!("Database: SQLite code {code}"),
                None => tracing::error!("Database: {}", variant(error)),
            },
            other => tracing::error!("{}", variant(other)),
        }
    }

    /// Whether the book as it now stands rules the change out.
    pub(super) fn is_conflict(&self) -> bool {
        match self {
            Self::Database(error) => error
                .as_database_error()
                .is_some_and(|error| error.kind() != sqlx::error::ErrorKind::Other),
            other => matches!(other, Self::Conflict),
        }
    }
}

fn variant(error: &impl std::fmt::Debug) -> String {
    format!("{error:?}").chars().take_while(char::is_ascii_alphanumeric).collect()
}

impl From<StoreError> for greenroom_model::errors::BookError {
    fn from(error: StoreError) -> Self {
        Self::Other(error.to_string())
    }
}

impl From<sqlx::Error> for StoreError {
    fn from(error: sqlx::Error) -> Self {
        let Some(database) = error.as_database_error() else {
            return match error {
                sqlx::Error::PoolTimedOut | sqlx::Error::PoolClosed => Self::Busy,
                sqlx::Error::ColumnDecode { .. } => Self::Damaged(error.to_string()),
                _ => Self::Database(error),
            };
        };
        // The low byte of an extended result code is the primary one.
        match database.code().and_then(|code| code.parse::<i32>().ok()).map(|code| code & 0xff) {
            Some(5 | 6) => Self::Busy,
            Some(8) => Self::ReadOnly,
            Some(11 | 26) => Self::Damaged(database.message().to_owned()),
            Some(10) => Self::Disk,
            Some(13) => Self::Full,
            Some(19) if database.message().contains("balance_in_range") => Self::BalanceOutOfRange,
            _ => Self::Database(error),
        }
    }
}

impl From<serde_json::Error> for StoreError {
    fn from(error: serde_json::Error) -> Self {
        Self::Damaged(error.to_string())
    }
}
