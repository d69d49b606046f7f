//! Small types that carry their own rules: amounts, percentages, birthdays and periods.

mod birthday;
mod currency;
mod dates;
mod hundredths;
mod money;
mod period;
mod range;
mod tax_rate;
mod tax_treatment;

pub use birthday::Birthday;
pub use currency::Currency;
pub(crate) use dates::LEAP_YEAR;
pub use dates::{DATE_TIME_FORMAT, MOST_DAYS_TO_PAY, today};
pub use hundredths::Hundredths;
pub use money::Money;
pub use period::Period;
pub use range::OutOfRange;
pub(crate) use range::{check_amount, check_year};
pub use tax_rate::TaxRate;
pub use tax_treatment::TaxTreatment;
