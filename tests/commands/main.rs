//! The commands, run as a user's script would run them.
#![cfg(feature = "cli")]
#![allow(clippy::unwrap_used)]

mod book;
mod export;
mod import;
mod public_data;
mod usage;
