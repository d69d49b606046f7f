//! The failures that the api finds itself, and not in the book, an import or a folder.

use greenroom_model::{List, text::quoted};
use serde::{Deserialize, Serialize};

/// A failure that the api finds itself. A `reason` is the text of a library or of the system.
#[derive(Clone, Debug, PartialEq, thiserror::Error, Serialize, Deserialize)]
pub enum OperationError {
    // Carrying a call.
    #[error("there is no such operation; reload the page")]
    UnknownOperation,
    #[error("the request was not understood ({reason}); reload the page")]
    MalformedRequest { reason: String },
    #[error("the server's answer was not understood; reload the page")]
    MalformedAnswer,
    #[error("an internal task stopped: {reason}")]
    TaskStopped { reason: String },

    // Files on their way in or out.
    #[error("the file could not be passed on: {reason}")]
    UploadFailed { reason: String },
    #[error("the file is no longer here; choose it again")]
    StagedFileGone,
    /// A backup was picked in a shared folder, and not uploaded or chosen on this device.
    #[error("choose the backup as a file")]
    BackupFromSharedFolder,
    #[error("the export could not be written: {reason}")]
    ExportNotWritten { reason: String },
    #[error("an invoice is written as pdf or xml")]
    NotAnInvoiceFormat,

    // Opening a book.
    #[error(
        "there is no book at {path}; it may have been moved, or be on a drive that is not connected"
    )]
    NoBookAt { path: String },

    // Records.
    #[error("there is no invoice {}", quoted(number))]
    NoSuchInvoice { number: String },
    #[error("no {} has the name or the code {}", list.noun(), quoted(name))]
    NoSuchName { list: List, name: String },
    #[error("more than one {} is called {}; give the code instead", list.noun(), quoted(name))]
    AmbiguousName { list: List, name: String },
    #[error("sample data goes only into an empty book, and this one has records")]
    BookNotEmpty,

    // The server's password.
    #[error("a password needs from 8 to 1,000 characters")]
    PasswordLength,
    #[error("the password could not be hashed: {reason}")]
    PasswordNotHashed { reason: String },
    #[error("no session could be started: {reason}")]
    SessionNotStarted { reason: String },
}
