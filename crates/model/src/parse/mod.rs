//! Reading amounts, dates, times and flags as people and their programs write them.

mod amount;
mod date;
mod date_parts;
mod flag;
mod time;

pub use amount::{DecimalMark, WrittenAmount};
pub use date::{DateOrder, WrittenDate};
pub(crate) use flag::parse_flag;
pub use time::WrittenTime;
