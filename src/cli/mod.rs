//! The `greenroom` command. Results go to standard output, and messages to standard error.

mod arguments;
mod book;
mod book_path;
mod dispatch;
mod export;
mod import;
mod invoices;
mod messages;
mod notices;
mod output;
mod password;
mod start;

pub use arguments::NoOptions;
pub use book_path::book_path;
pub use notices::{print_notices, upgrade_printer};
pub use start::run;
