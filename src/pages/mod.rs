//! The app's screens: controls wired to the api. No page knows which platform it is on.
//!
//! Each group of modules below imports only from the groups after it.

// The open book, the routes and the shell.
mod app;

// The pages and editors that are not lists.
mod calendar;
mod files;
mod gallery;
mod reports;
mod rules;
mod settings;

// Which page and icon each list has.
mod lists;

// What one list has of its own.
mod artists;
mod bookings;
mod customers;
mod invoices;

// The history and the entries of those who have a balance.
mod ledger;

// The page that all lists share.
mod records;

// Small components that several pages use.
mod parts;

// The book as context, addresses and icons.
mod address;
mod book;
mod glyphs;
mod memory;
mod row;

pub use app::{App, MenuRequest, OpenFailed, Upgrading};
pub use parts::{BookName, Unsaved, use_unsaved};
