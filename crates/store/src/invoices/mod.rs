//! Invoices: their drafts, their issuing, and the credit notes that put them right.

mod agency;
mod crediting;
mod drafting;
mod issuing;

pub use issuing::check_numbers;
