//! A week, with the hours down its side.

use std::ops::Range;

use chrono::{Datelike, NaiveDate, NaiveDateTime, NaiveTime};
use dioxus::prelude::*;

use super::{
    board::{use_board, use_days},
    chip::{Chip, birthday, is_long},
    tracks::tracks,
};
use crate::model::{AgendaDay, Period, Saved, text::grouped};

const NAMED: u8 = 60;
const MOST_SIDE_BY_SIDE: usize = 3;
const MOST_ABOVE: usize = 3;
const DAY: i64 = 24 * 60;
/// In minutes, so that a short booking can be read and hit.
const SHORTEST: i64 = 30;

/// The minutes of a day that a period is drawn over.
fn minutes(period: Period, day: NaiveDate) -> Range<i64> {
    let [start, end] =
        [period.start, period.end].map(|moment| (moment - NaiveDateTime::from(day)).num_minutes());
    let start = start.clamp(0, DAY - SHORTEST);
    start..end.clamp(start + SHORTEST, DAY)
}

#[derive(Default)]
struct Column {
    above: Vec<Saved>,
    /// Each with its style.
    timed: Vec<(Saved, String)>,
    left_out: u64,
}

fn column(day: &AgendaDay) -> Column {
    let (mut above, timed): (Vec<_>, Vec<_>) = day
        .first_bookings
        .iter()
        .cloned()
        .partition(|saved| saved.record.booking().is_some_and(is_long));
    above.truncate(MOST_ABOVE);
    let stretches: Vec<_> = timed
        .iter()
        .filter_map(|saved| saved.record.booking())
        .map(|own| minutes(Period::new(own.start, own.end), day.date))
        .collect();
    let placed =
        timed.into_iter().zip(tracks(&stretches, MOST_SIDE_BY_SIDE)).zip(&stretches).filter_map(
            |((saved, track), stretch)| {
                let (track, tracks) = track?;
                Some((
                    saved,
                    format!(
                        "--from: {}; --to: {}; --track: {track}; --tracks: {tracks}",
                        stretch.start, stretch.end
                    ),
                ))
            },
        );
    let timed: Vec<_> = placed.collect();
    Column { left_out: day.bookings - (above.len() + timed.len()) as u64, above, timed }
}

#[component]
pub fn WeekView() -> Element {
    let mut board = use_board();
    let agenda = use_days(move || board.week()[0], 7, NAMED);
    let (locale, formats, agenda) =
        (board.book.locale.cloned(), board.book.formats.cloned(), agenda.read());
    let days = board.week().map(|date| {
        let day = agenda.iter().find(|day| day.date == date);
        (date, day.map(column).unwrap_or_default(), day.and_then(|day| day.first_birthdays.first()))
    });
    let draft = |day| {
        board
            .draft
            .cloned()
            .filter(|_| board.is_drafted(day, None))
            .map(|(period, _)| (period, minutes(period, day)))
    };
    rsx! {
        div { class: "week", role: "region", aria_label: "Week", tabindex: 0,
            div { class: "week-head",
                span {}
                for (date, column, born) in &days {
                    div { key: "{date}", "data-day": "{date}",
                        button { r#type: "button", aria_label: locale.long_date(*date), aria_pressed: *date == board.date.cloned(),
                            aria_current: (*date == board.book.today.cloned()).then_some("date"),
                            onclick: { let date = *date; move |_| board.chosen.set(Some(date)) },
                            span { "{locale.short_weekday(date.weekday())}" }
                            span { class: "month-number", "{date.day()}" }
                        }
                        {born.map(birthday)}
                        for saved in &column.above {
                            Chip { key: "{saved.id.0}", saved: saved.clone(), day: *date, is_stop: true }
                        }
                        if column.left_out > 0 {
                            span { class: "event more", "data-colour": "grey", onclick: { let date = *date; move |_| board.chosen.set(Some(date)) }, span { "+{grouped(column.left_out)} more" } }
                        }
                    }
                }
            }
            div { class: "week-body",
                div { class: "week-hours", aria_hidden: true,
                    for time in (0..24).filter_map(|hour| NaiveTime::from_hms_opt(hour, 0, 0)) { span { "{formats.time(time)}" } }
                }
                for (date, column, _) in &days {
                    div { key: "{date}", role: "group", aria_label: locale.long_date(*date), "data-day": "{date}", "data-hours": "",
                        for (saved, style) in &column.timed {
                            Chip { key: "{saved.id.0}", saved: saved.clone(), day: *date, is_stop: true, style: style.clone() }
                        }
                        if let Some((period, stretch)) = draft(*date) {
                            span { class: "week-draft", style: "--from: {stretch.start}; --to: {stretch.end}", "{formats.time(period.start.time())}–{formats.time(period.end.time())}" }
                        }
                    }
                }
            }
        }
    }
}
