//! Why the book did not do what was asked: a failure, or a refusal by one of its rules.

mod book_error;
mod refusal;

pub use book_error::BookError;
pub use refusal::{BackupFault, Refusal};
