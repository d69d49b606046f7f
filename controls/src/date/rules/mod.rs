//! How dates and times are written, parsed and limited. Nothing here draws.

mod bounds;
mod digits;
mod locale;
mod locale_lookup;
mod month_grid;
mod pattern;
mod time_rules;

pub use bounds::DateBounds;
pub use locale::Locale;
pub use month_grid::{Month, Week};
pub use pattern::DatePattern;
pub(crate) use time_rules::TimeRules;
