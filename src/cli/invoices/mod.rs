//! The commands for invoices, payments and reports.

pub mod agency;
mod dates;
pub mod invoice;
pub mod payment;
pub mod report;
