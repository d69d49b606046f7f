//! Writing bookings as iCalendar events.

use greenroom_model::{SavedRecord, Steps};
use icalendar::{Component, Event, EventLike, EventStatus};

pub const START: &str = "BEGIN:VCALENDAR\r\nVERSION:2.0\r\nPRODID:-//Greenroom//Greenroom//EN\r\n";
pub const END: &str = "END:VCALENDAR\r\n";

/// A booking as an event. Its times are floating, so they show the same in any time zone. The fee
/// and the notes are left out, since a calendar is often shared.
pub fn event(saved: &SavedRecord, steps: &Steps, book: &str) -> String {
    let Some(booking) = saved.record.booking() else { return String::new() };
    let printable =
        |text: &str| text.replace("\r\n", "\n").replace(|c: char| c.is_control() && c != '\n', " ");
    let mut event = Event::new();
    event
        // The id is the same in each export, so that a calendar updates the event and adds no copy.
        .uid(&format!("{book}-{}@greenroom", saved.id.0))
        .sequence(u32::try_from(saved.version).unwrap_or(0))
        .summary(&printable(&booking.headline()))
        .description(&printable(&format!("Customer: {}", booking.customer.name)))
        .status(match steps.status(booking.steps) {
            _ if booking.cancelled => EventStatus::Cancelled,
            Some(_) => EventStatus::Confirmed,
            None => EventStatus::Tentative,
        });
    if booking.all_day {
        // In the standard, an event of whole days ends on the day after its last.
        event.starts(booking.start.date());
        if let Some(after) = booking.end.date().succ_opt() {
            event.ends(after);
        }
    } else {
        event.starts(booking.start);
        // The standard wants an end to be later than its start.
        if booking.end > booking.start {
            event.ends(booking.end);
        }
    }
    let place: Vec<&str> =
        [&*booking.venue, &booking.city].into_iter().filter(|part| !part.is_empty()).collect();
    if !place.is_empty() {
        event.location(&printable(&place.join(", ")));
    }
    event.to_string()
}
