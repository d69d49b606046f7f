//! The second pass over a file, which turns its rows into records.

mod booking;
mod booking_steps;
mod booking_times;
mod contact;
mod faults;
mod invoice;
mod notes;
mod record;
mod repeated_balances;
mod scanned_file;
mod skipped_rows;

pub use scanned_file::ScannedFile;
