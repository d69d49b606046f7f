//! The api's errors in the command line's words, which may name a command or a flag.

use crate::{
    api::{Error, ExportError},
    model::{
        LedgerError,
        errors::{BookError, Refusal},
    },
};

/// An error's message, with the command that would put it right if there is one.
pub fn message(error: &Error) -> String {
    match error {
        Error::Book(BookError::Damaged(reason)) => {
            format!(
                "the book is damaged ({reason}); `greenroom restore` puts a backup in its place"
            )
        }
        Error::Book(BookError::Refused(Refusal::AgencyIncomplete { .. })) => {
            format!("{error}, or with `greenroom agency --set`")
        }
        Error::Book(BookError::Refused(Refusal::Ledger(LedgerError::PeriodClosed { until }))) => {
            format!(
                "the book is closed up to {until}, and this would change that period; \
             to reopen it, give `greenroom close` an earlier day"
            )
        }
        _ => error.to_string(),
    }
}

/// The message for an export that stopped.
pub fn export_message(error: &ExportError) -> String {
    match error {
        ExportError::Book(error) => message(&Error::Book(error.to_book_error())),
        other => other.to_string(),
    }
}
