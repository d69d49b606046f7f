//! Plain types and rules. Nothing here touches a file, a database or a screen.
//!
//! Each folder imports only from those above it in this table. All public names but those of
//! [`text`] and [`errors`] are re-exported here.
//!
//! | Folder | What it holds |
//! | --- | --- |
//! | `text` | Comparing text, and wording numbers and quotations |
//! | `values` | Amounts, percentages, birthdays and periods |
//! | `parse` | Reading amounts, dates and times as people write them |
//! | `settings` | A book's settings, and the formats that follow from them |
//! | `schema` | The terms in which a list is described: fields, specs and values |
//! | `lists` | The description of each of the book's lists |
//! | `records` | Reading, changing and checking a record of any list |
//! | `query` | Filters, sorts, highlight rules and totals |
//! | `invoicing` | Drafts, invoices and credit notes |
//! | `ledger` | Accounts and entries, the rules that say what is posted, and reports |
//! | `files` | Files and folders as pages see them |
//! | `book` | Undo, backups, upgrades, and notices about the book's file |
//! | `transfer` | What imports and exports are told, and what they answer |
//! | `errors` | What went wrong, as data |
#![allow(missing_docs, reason = "the crate is not published")]

mod book;
pub mod errors;
mod files;
mod invoicing;
mod ledger;
mod lists;

mod parse;
mod query;
mod records;
mod schema;
mod settings;
pub mod text;
mod transfer;
mod values;

pub use book::*;
pub use files::*;
pub use invoicing::*;
pub use ledger::*;
pub use lists::*;

pub use parse::*;
pub use query::*;
pub use records::*;
pub use schema::*;
pub use settings::*;
pub use text::{Alphabet, Excerpt};
pub use transfer::*;
pub use values::*;
