//! All that falls on the chosen day, or in the weeks from it, as a list.

use dioxus::prelude::*;

use super::{
    board::{Board, use_board, use_days},
    chip::when,
};
use crate::{
    controls::{Column, Icon, ListView, SortKey},
    model::{Field, Filter, List, Period, Saved, text::grouped},
    pages::{
        glyphs,
        records::{Records, highlighter},
        row::Row,
    },
};

pub const AGENDA_DAYS: u8 = 28;
const MOST_BIRTHDAYS: usize = 4;

fn columns(board: Board, is_agenda: bool) -> Vec<Column<Row<Saved>>> {
    let (formats, locale) = (board.book.formats.cloned(), board.book.locale.cloned());
    let summary = move |saved: &Row<Saved>| {
        let (Some(booking), saved) = (saved.record.booking(), saved.clone()) else {
            return rsx! {};
        };
        let times = match is_agenda {
            true => format!(
                "{} {}",
                locale.short_weekday(chrono::Datelike::weekday(&booking.start)),
                when(booking, formats)
            ),
            false
                if booking.start.date() != booking.end.date() && super::chip::is_long(booking) =>
            {
                when(booking, formats)
            }
            false => booking.hours(formats),
        };
        rsx! {
            span { class: "entry", onclick: move |_| board.open(saved.0.clone()),
                span { class: if booking.cancelled { "void" }, "{booking.headline()}" }
                small {
                    if booking.cancelled { "Cancelled · " }
                    if booking.clash { strong { "Clash" } " · " }
                    "{times} · {booking.customer.name}"
                }
            }
        }
    };
    vec![Column::cell("Bookings", summary).copy_as(|saved| saved.record.title()).grow(1.0)]
}

#[component]
pub fn DayList(is_agenda: bool) -> Element {
    let board = use_board();
    let Board { book, date, .. } = board;
    let count = if is_agenda { AGENDA_DAYS } else { 1 };
    let (columns, days) =
        (use_memo(move || columns(board, is_agenda)), use_days(move || date.cloned(), count, 0));
    let sort = use_signal(|| vec![SortKey::ascending(Field::START.name())]);
    let days = days.read();
    let named: Vec<_> = days
        .iter()
        .flat_map(|day| day.first_birthdays.iter().map(|artist| (day.date, artist)))
        .take(MOST_BIRTHDAYS)
        .collect();
    let more = days.iter().map(|day| day.birthdays).sum::<u64>() - named.len() as u64;
    rsx! {
        section { class: "day-pane", "data-agenda": is_agenda.then_some(""), aria_label: if is_agenda { "Agenda" } else { "Chosen day" },
            if !is_agenda { h2 { "{book.locale.read().long_date(date())}" } }
            for (day, artist) in named {
                p { class: "birthday", Icon { glyph: glyphs::BIRTHDAY } "{artist.name} has a birthday" if is_agenda { " on {book.formats.read().date(day)}" } }
            }
            if more > 0 {
                p { class: "birthday", "So do {grouped(more)} more" }
            }
            ListView {
                label: if is_agenda { "Bookings of these weeks" } else { "Bookings of the day" },
                source: Records::source(book, Filter { during: Some(Period::days(date(), count)), ..board.filter.cloned() }),
                columns: columns(),
                sort,
                highlight: highlighter(book.overview.read().rules(List::Bookings).to_vec(), book.today.cloned()),
                on_activate: move |Row(saved)| board.open(saved),
                empty: rsx! { p { "Nothing is booked." } },
            }
        }
    }
}
