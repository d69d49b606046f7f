//! The command line, as clap parses it. Doc comments on commands and options here are the help.

mod choices;
mod export;
mod import;
mod invoices;
mod program;

pub use export::{Export, OutputOptions};
pub use import::Import;
pub use invoices::{
    Agency, Credit, Invoice, Issue, Pay, PaymentDetails, Payout, Refund, Report, ReportKind,
    WriteOff,
};
pub use program::{Arguments, Command, NoOptions};
