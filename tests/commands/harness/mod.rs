//! What the tests share: a temporary book, and the result of running a command on it.

mod book;
mod run;

pub use book::Book;
pub use run::Run;
