//! The commands, run as a user's script would run them.
#![cfg(feature = "cli")]
#![allow(clippy::unwrap_used)]

mod export;
mod harness;
mod import;
mod invoices;
mod storage;
mod usage;
