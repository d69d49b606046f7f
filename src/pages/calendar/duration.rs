//! Whether a booking takes days or hours, and how that is put in words.

use crate::model::{Booking, Formats};

/// Whether a booking is all day, or lasts 24 hours or more.
pub fn takes_days(booking: &Booking) -> bool {
    booking.all_day || (booking.end - booking.start).num_days() > 0
}

/// A booking's days and hours, written out in full.
pub fn full_times(booking: &Booking, formats: Formats) -> String {
    let first = formats.date(booking.start.date());
    let last = formats.date(booking.end.date());
    if booking.all_day && first == last {
        format!("{first}, all day")
    } else if booking.all_day {
        format!("{first} to {last}")
    } else if takes_days(booking) {
        format!("{} to {}", formats.moment(booking.start), formats.moment(booking.end))
    } else {
        format!("{first}, {}", booking.hours(formats))
    }
}
