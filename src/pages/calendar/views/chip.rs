//! The small coloured label of a booking or a birthday on one day.

use chrono::NaiveDate;
use dioxus::prelude::*;

use crate::{
    controls::Icon,
    model::{Booking, HighlightRule, List, Party, Period, SavedRecord},
    pages::{
        calendar::{duration::full_times, state::use_calendar},
        glyphs,
    },
};

/// The part of a booking that falls on `day`. A click, Enter or Space opens its form.
///
/// The chip names the artist or, with `shows_venue`, the venue or else the customer.
#[component]
pub fn BookingChip(
    saved: SavedRecord,
    day: NaiveDate,
    is_tab_stop: bool,
    #[props(default)] style: String,
    #[props(default)] shows_venue: bool,
) -> Element {
    let calendar = use_calendar();
    let Some(booking) = saved.record.booking().cloned() else { return rsx! {} };
    let formats = calendar.book.formats.cloned();
    let overview = calendar.book.overview.read();
    let today = calendar.book.today.cloned();
    let rule = HighlightRule::first_match(overview.rules(List::Bookings), &saved.record, today);
    let colour = match rule {
        Some(rule) => rule.colour.name(),
        None if booking.cancelled => "grey",
        None => "blue",
    };
    let period = Period::new(booking.start, booking.end);
    let whole_day = Period::days(day, 1);
    let starts_earlier = period.start < whole_day.start;
    let ends_later = period.end > whole_day.end;
    let notes = notes(&booking, rule);
    let name = if !shows_venue {
        &booking.artist.name
    } else if booking.venue.is_empty() {
        &booking.customer.name
    } else {
        &booking.venue
    };
    let id = saved.id.0;
    let saved_for_keys = saved.clone();
    rsx! {
        span {
            class: "event",
            class: if booking.cancelled { "void" },
            role: "button",
            tabindex: if is_tab_stop { 0 } else { -1 },
            title: "{booking.headline()}, {full_times(&booking, formats)}{notes}",
            style,
            "data-booking": id,
            "data-colour": colour,
            "data-clash": booking.clash.then_some(""),
            "data-before": starts_earlier.then_some(""),
            "data-after": ends_later.then_some(""),
            onclick: move |event| {
                event.stop_propagation();
                calendar.open_booking(saved.clone());
            },
            onkeydown: move |event| {
                if event.key() == Key::Enter || event.key() == Key::Character(" ".into()) {
                    event.prevent_default();
                    event.stop_propagation();
                    calendar.open_booking(saved_for_keys.clone());
                }
            },
            if booking.clash {
                Icon { glyph: glyphs::WARNING }
            } else if rule.is_some() {
                span { class: "marker" }
            }
            if !booking.all_day {
                time {
                    if starts_earlier { "… " } else { "{formats.time(booking.start.time())} " }
                }
            }
            span { "{name} " }
            span { class: "gr-unseen", "{notes} " }
            if !ends_later {
                span { class: "edge" }
            }
        }
    }
}

/// What a chip's look says, in words: each after a comma, as in ", cancelled, clash".
fn notes(booking: &Booking, rule: Option<&HighlightRule>) -> String {
    let mut notes = String::new();
    if booking.cancelled {
        notes += ", cancelled";
    }
    if booking.clash {
        notes += ", clash";
    }
    if let Some(rule) = rule {
        notes += ", ";
        notes += &rule.name;
    }
    notes
}

pub fn birthday_chip(artist: &Party) -> Element {
    rsx! {
        span { class: "event birthday-event", "data-colour": "amber",
            Icon { glyph: glyphs::BIRTHDAY }
            span { class: "gr-unseen", "Birthday of " }
            span { "{artist.name} " }
        }
    }
}
