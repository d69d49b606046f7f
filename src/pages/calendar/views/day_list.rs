//! The bookings and birthdays of the chosen day or, as the agenda, of the weeks from that day.

use chrono::Datelike;
use dioxus::prelude::*;

use crate::{
    controls::{Column, Icon, ListView, SortKey},
    model::{Field, Filter, List, Period, SavedRecord, text::grouped},
    pages::{
        calendar::{
            duration::{full_times, takes_days},
            state::{CalendarContext, use_calendar, use_days},
        },
        glyphs,
        records::{Records, highlighter},
        row::Row,
    },
};

/// How many days the agenda shows at once.
pub const AGENDA_DAYS: u8 = 28;
const MAX_BIRTHDAYS_NAMED: usize = 4;

fn columns(calendar: CalendarContext, is_agenda: bool) -> Vec<Column<Row<SavedRecord>>> {
    let formats = calendar.book.formats.cloned();
    let locale = calendar.book.locale.cloned();
    let summary = move |saved: &Row<SavedRecord>| {
        let Some(booking) = saved.record.booking() else { return rsx! {} };
        let times = if is_agenda {
            let weekday = locale.short_weekday(booking.start.weekday());
            format!("{weekday} {}", full_times(booking, formats))
        } else if booking.start.date() != booking.end.date() && takes_days(booking) {
            full_times(booking, formats)
        } else {
            booking.hours(formats)
        };
        let saved = saved.0.clone();
        rsx! {
            span { class: "entry", onclick: move |_| calendar.open_booking(saved.clone()),
                span { class: if booking.cancelled { "void" }, "{booking.headline()}" }
                small {
                    if booking.cancelled { "Cancelled · " }
                    if booking.clash {
                        strong { "Clash" }
                        " · "
                    }
                    "{times} · {booking.customer.name}"
                }
            }
        }
    };
    vec![Column::cell("Bookings", summary).copy_as(|saved| saved.record.title()).grow(1.0)]
}

#[component]
pub fn DayList(is_agenda: bool) -> Element {
    let calendar = use_calendar();
    let CalendarContext { book, date, .. } = calendar;
    let day_count = if is_agenda { AGENDA_DAYS } else { 1 };
    let columns = use_memo(move || columns(calendar, is_agenda));
    let days = use_days(move || date.cloned(), day_count, 0);
    let sort = use_signal(|| vec![SortKey::ascending(Field::START.name())]);

    let days = days.read();
    let birthdays: Vec<_> = days
        .iter()
        .flat_map(|day| day.first_birthdays.iter().map(|artist| (day.date, artist)))
        .take(MAX_BIRTHDAYS_NAMED)
        .collect();
    let more_birthdays = days.iter().map(|day| day.birthdays).sum::<u64>() - birthdays.len() as u64;
    let during = Some(Period::days(date(), day_count));
    let rules = book.overview.read().rules(List::Bookings).to_vec();
    rsx! {
        section {
            class: "day-pane",
            "data-agenda": is_agenda.then_some(""),
            aria_label: if is_agenda { "Agenda" } else { "Chosen day" },
            if !is_agenda {
                h2 { "{book.locale.read().long_date(date())}" }
            }
            for (day, artist) in birthdays {
                p { class: "birthday",
                    Icon { glyph: glyphs::BIRTHDAY }
                    "{artist.name} has a birthday"
                    if is_agenda { " on {book.formats.read().date(day)}" }
                }
            }
            if more_birthdays > 0 {
                p { class: "birthday", "So do {grouped(more_birthdays)} more" }
            }
            ListView {
                label: if is_agenda { "Bookings of these weeks" } else { "Bookings of the day" },
                source: Records::source(book, Filter { during, ..calendar.filter.cloned() }),
                columns: columns(),
                sort,
                highlight: highlighter(rules, book.today.cloned()),
                on_activate: move |Row(saved)| calendar.open_booking(saved),
                empty: rsx! { p { "Nothing is booked." } },
            }
        }
    }
}
