//! Which records are wanted and in what order, the rules that colour them, and what they add up to.

mod bookings;
mod condition;
mod filter;
mod highlight_rule;
mod rule_error;
mod saved_view;
mod sort;
mod totals;

pub use bookings::{AgendaDay, MonthFees};
pub use condition::{Comparison, Condition, Test};
pub use filter::{Filter, Picked, RuleFilter};
pub use highlight_rule::{Colour, Combine, HighlightRule, RuleId};
pub use rule_error::RuleError;
pub use saved_view::SavedView;
pub use sort::{Query, Sort};
pub use totals::{RecordGroup, Summary};
