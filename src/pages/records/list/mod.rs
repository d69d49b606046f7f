//! Records in a list view: their source, columns, editing in place, and totals.

mod cell_edits;
mod columns;
mod record_list;
mod source;
mod totals;

pub use columns::{column, editable, highlighter, labelled, row_class, use_columns};
pub use record_list::RecordList;
pub use source::Records;
pub use totals::{Sums, TotalsBar};
