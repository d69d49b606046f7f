//! The calendar's four views, and the pieces that they are drawn with.

mod artists;
mod chip;
mod day_list;
mod month;
mod tracks;
mod week;

pub use artists::ArtistsView;
pub use day_list::{AGENDA_DAYS, DayList};
pub use month::MonthView;
pub use week::WeekView;
