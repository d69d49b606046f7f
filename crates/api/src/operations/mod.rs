//! The operations of the api, in a file for each subject. Each is written once, for all platforms.
//!
//! `declare.rs` says how to add one.

mod declare;
#[cfg(feature = "local")]
mod dispatch;

mod backups;
mod book;
mod bookings;
mod files;
mod import_export;
mod invoices;
mod ledger;
mod links;
mod lists;
mod records;
mod settings;
