//! What went wrong, as data that can cross the api.

mod book;
mod file;

pub use book::*;
pub use file::*;
