//! What bookings have beyond other records: steps to tick, and a form of their own.

mod bulk;
mod chart;
mod columns;
mod form;
mod party;
mod steps;
mod ticks;

pub use bulk::IncludedBar;
pub use chart::{FeeChart, month_of};
pub use columns::{checks, columns};
pub use form::BookingForm;
pub use steps::StepsEditor;
pub use ticks::{BulkTick, ConfirmTick, save_tick};
