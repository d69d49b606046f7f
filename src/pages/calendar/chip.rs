//! One booking on one day.

use chrono::NaiveDate;
use dioxus::prelude::*;

use super::board::use_board;
use crate::{
    controls::Icon,
    model::{Booking, Formats, HighlightRule, List, Party, Period, Saved},
    pages::glyphs,
};

/// Its days and hours in full.
pub fn when(booking: &Booking, formats: Formats) -> String {
    let (first, last) = (formats.date(booking.start.date()), formats.date(booking.end.date()));
    match (booking.all_day, is_long(booking)) {
        (true, _) if first == last => format!("{first}, all day"),
        (true, _) => format!("{first} to {last}"),
        (false, true) => {
            format!("{} to {}", formats.moment(booking.start), formats.moment(booking.end))
        }
        (false, false) => format!("{first}, {}", booking.hours(formats)),
    }
}

/// Whether it takes days, and not hours.
pub fn is_long(booking: &Booking) -> bool {
    booking.all_day || (booking.end - booking.start).num_days() > 0
}

/// `is_stop` puts it in the order of the Tab key.
#[component]
pub fn Chip(
    saved: Saved,
    day: NaiveDate,
    is_stop: bool,
    #[props(default)] style: String,
    #[props(default)] names_venue: bool,
) -> Element {
    let board = use_board();
    let Some(booking) = saved.record.booking().cloned() else { return rsx! {} };
    let (formats, overview) = (board.book.formats.cloned(), board.book.overview.read());
    let rule = HighlightRule::first_match(
        overview.rules(List::Bookings),
        &saved.record,
        board.book.today.cloned(),
    );
    let (period, whole) = (Period::new(booking.start, booking.end), Period::days(day, 1));
    let (goes_before, goes_on) = (period.start < whole.start, period.end > whole.end);
    let notes = [(booking.cancelled, "cancelled"), (booking.clash, "clash")]
        .into_iter()
        .filter(|(is, _)| *is)
        .map(|(_, note)| note);
    let notes: String =
        notes.chain(rule.map(|rule| rule.name.as_str())).map(|note| format!(", {note}")).collect();
    let name = match &booking {
        _ if !names_venue => &booking.artist.name,
        Booking { venue, customer, .. } if venue.is_empty() => &customer.name,
        Booking { venue, .. } => venue,
    };
    let (id, keyed) = (saved.id.0, saved.clone());
    rsx! {
        span {
            class: "event",
            class: if booking.cancelled { "void" },
            role: "button",
            tabindex: if is_stop { 0 } else { -1 },
            title: "{booking.headline()}, {when(&booking, formats)}{notes}",
            style,
            "data-booking": id,
            "data-colour": rule.map_or(if booking.cancelled { "grey" } else { "blue" }, |rule| rule.colour.name()),
            "data-clash": booking.clash.then_some(""),
            "data-before": goes_before.then_some(""),
            "data-after": goes_on.then_some(""),
            onclick: move |event| {
                event.stop_propagation();
                board.open(saved.clone());
            },
            onkeydown: move |event| if event.key() == Key::Enter || event.key() == Key::Character(" ".into()) {
                event.prevent_default();
                event.stop_propagation();
                board.open(keyed.clone());
            },
            if booking.clash { Icon { glyph: glyphs::WARNING } } else if rule.is_some() { span { class: "marker" } }
            if !booking.all_day {
                time { if goes_before { "… " } else { "{formats.time(booking.start.time())} " } }
            }
            span { "{name} " }
            span { class: "gr-unseen", "{notes} " }
            if !goes_on { span { class: "edge" } }
        }
    }
}

pub fn birthday(artist: &Party) -> Element {
    rsx! {
        span { class: "event birthday-event", "data-colour": "amber", Icon { glyph: glyphs::BIRTHDAY } span { class: "gr-unseen", "Birthday of " } span { "{artist.name} " } }
    }
}
