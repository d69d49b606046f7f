//! Reading one row: its cells by field, its amount, and whether it is a total or small print.

mod amounts;
mod cells;
mod totals;

pub use amounts::{AmountColumns, amount_in};
pub use cells::{CellState, Cells};
pub use totals::{RunningSum, TotalLabel, is_small_print, total_label};
