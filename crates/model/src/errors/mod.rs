//! What went wrong, as data that can cross the api.

mod book;
mod document;
mod file;

pub use book::*;
pub use document::DocumentError;
pub use file::*;
