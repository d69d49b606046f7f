//! Calendars, and pickers for dates and times.
//!
//! Values are chrono's naive types, so no time zone or daylight saving change can move them.

mod calendar;
mod pickers;
mod rules;
#[cfg(test)]
mod tests;

pub use calendar::{
    Calendar, CalendarClasses, CalendarLook, CalendarProps, CalendarState, CalendarView, DateRange,
    Day, MonthItem, WeekdayHeader,
};
pub use pickers::{
    DatePicker, DatePickerProps, DateRangePicker, DateRangePickerProps, DateTimePicker,
    DateTimePickerProps, TimePicker, TimePickerProps,
};
pub use rules::{DateBounds, DatePattern, Locale, Month, Week};
