//! Bookings as iCalendar events.

use icalendar::{Component, Event, EventLike, EventStatus};

use crate::model::{Booking, Saved, Steps};

pub const START: &str = "BEGIN:VCALENDAR\r\nVERSION:2.0\r\nPRODID:-//Greenroom//Greenroom//EN\r\n";
pub const END: &str = "END:VCALENDAR\r\n";

/// Its times are floating, so they are the same on the clock in any time zone. The fee is left
/// out, since a calendar is often shared.
pub fn event(saved: &Saved, booking: &Booking, steps: &Steps, book: &str) -> String {
    let line =
        |text: &str| text.replace("\r\n", "\n").replace(|c: char| c.is_control() && c != '\n', " ");
    let mut event = Event::new();
    event
        // The same on each export, so that a calendar updates its events instead of doubling them.
        .uid(&format!("{book}-{}@greenroom", saved.id.0))
        .sequence(u32::try_from(saved.version).unwrap_or(0))
        .summary(&line(&booking.title()))
        .description(&line(&format!("Customer: {}", booking.customer.name)))
        .status(if steps.status(booking.steps).is_some() {
            EventStatus::Confirmed
        } else {
            EventStatus::Tentative
        })
        .starts(booking.start);
    // The standard wants an end to be later than its start.
    if booking.end > booking.start {
        event.ends(booking.end);
    }
    if !booking.venue.is_empty() {
        event.location(&line(&booking.venue));
    }
    event.to_string()
}
