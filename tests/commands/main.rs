//! The commands, run as a user's script would run them.
#![cfg(feature = "cli")]
#![allow(clippy::unwrap_used)]

mod backups;
mod book;
mod bookings;
mod cases;
mod export;
mod foreign;
mod import;
mod invoices;
mod kinds;
mod matching;
mod mishaps;
mod public_data;
mod round_trip;
mod synced;
mod upgrade;
mod usage;
