//! Invoices: their drafts, their issuing, and the credit notes that put them right.

mod agency;
mod agency_settings;
mod composing;
mod crediting;
mod documents;
mod drafting;
mod issuing;
mod numbering;
mod proposing;

pub use numbering::check_no_gap_in_numbers;
