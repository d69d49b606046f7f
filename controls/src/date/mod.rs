//! Calendars, and pickers for dates and times.
//!
//! Values are chrono's naive types: a day on the wall and a time on the clock, which no time zone
//! or change of clocks can move.

mod bounds;
mod calendar;
mod choosers;
mod date_time_picker;
mod figures;
mod glibc;
mod locale;
mod month_grid;
mod pattern;
mod picker;
mod range_picker;
mod state;
mod stepping;
mod templates;
#[cfg(test)]
mod tests;
mod time_picker;
mod time_rules;
mod typed;

pub use bounds::DateBounds;
pub use calendar::{Calendar, CalendarProps};
pub use date_time_picker::{DateTimePicker, DateTimePickerProps};
pub use locale::Locale;
pub use month_grid::{Month, Week};
pub use pattern::DatePattern;
pub use picker::{DatePicker, DatePickerProps};
pub use range_picker::{DateRangePicker, DateRangePickerProps};
pub use state::{CalendarState, CalendarView, DateRange, Day};
pub use templates::{CalendarClasses, CalendarLook, MonthItem, WeekdayHeader};
pub use time_picker::{TimePicker, TimePickerProps};
