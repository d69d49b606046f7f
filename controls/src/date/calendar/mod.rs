//! The calendar: its state, its templates and the components that draw it.

mod choosers;
mod look;
mod state;
mod view;

pub use look::{CalendarClasses, CalendarLook, MonthItem, WeekdayHeader};
pub use state::{CalendarState, CalendarView, DateRange, Day};
pub use view::{Calendar, CalendarProps};
