//! Tests of the date rules, the calendar and the pickers.

mod bounds;
mod calendar;
mod date_picker;
mod date_time_picker;
mod fixtures;
mod locale;
mod month_grid;
mod parsing;
mod range_picker;
mod time_rules;
