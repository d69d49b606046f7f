//! Fields for typing or choosing a date, a time or a range of dates.

mod date_picker;
mod date_time_picker;
mod range_picker;
mod stepping;
mod time_picker;
mod typed_value;

pub use date_picker::{DatePicker, DatePickerProps};
pub use date_time_picker::{DateTimePicker, DateTimePickerProps};
pub use range_picker::{DateRangePicker, DateRangePickerProps};
pub use time_picker::{TimePicker, TimePickerProps};
