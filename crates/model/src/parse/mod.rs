//! Reading amounts, numbers, dates, times and flags as people and their programs write them.

mod amount;
mod currency;
mod date;
mod date_parts;
mod decimal_mark;
mod error;
mod flag;
mod number;
mod time;

pub use amount::WrittenAmount;
pub use currency::is_same_currency;
pub use date::{DateOrder, WrittenDate};
pub use decimal_mark::DecimalMark;
pub use error::{ParseError, ParseErrorKind};
pub(crate) use flag::parse_flag;
pub use time::WrittenTime;
