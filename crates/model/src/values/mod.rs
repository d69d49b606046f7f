//! Small types that carry their own rules: amounts, percentages, birthdays and periods.

mod birthday;
mod currency;
mod dates;
mod hundredths;
mod money;
mod period;

pub use birthday::Birthday;
pub use currency::Currency;
pub use dates::{DATE_TIME_FORMAT, today};
pub(crate) use dates::{LEAP_YEAR, check_year};
pub use hundredths::Hundredths;
pub use money::Money;
pub use period::Period;
