//! The reports, and the whole ledger for an accountant.

mod ageing;
mod ledger_export;
mod report;
mod statement;
mod tables;
mod tax;
