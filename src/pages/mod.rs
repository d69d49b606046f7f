//! The app's screens: controls wired to the api. No page knows which platform it is on.
//!
//! Each group below imports only from those after it.

mod app;

mod calendar;
mod files;
mod gallery;
mod reports;
mod rules;
mod settings;

mod lists;

mod artists;
mod bookings;
mod column_filters;
mod customers;
mod invoices;

mod records;

mod parts;

mod book;
mod calendar_place;
mod glyphs;
mod memory;
mod route;
mod row;
mod view;

pub use app::{App, Failure, Request, Upgrading};
pub use parts::{BookName, Unsaved, use_unsaved};
