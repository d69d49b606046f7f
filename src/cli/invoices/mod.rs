//! The commands for invoices, payments and reports.

pub mod agency;
pub mod close;
mod credit;
pub mod invoice;
mod issue;
pub mod payment;
pub mod report;
mod values;
