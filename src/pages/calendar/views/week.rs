//! The week view, with the hours down its side.

use std::ops::Range;

use chrono::{Datelike, NaiveDate, NaiveDateTime, NaiveTime};
use dioxus::prelude::*;

use super::{
    chip::{BookingChip, birthday_chip},
    tracks::assign_tracks,
};
use crate::{
    model::{AgendaDay, Party, Period, SavedRecord, text::grouped},
    pages::calendar::{
        duration::takes_days,
        state::{use_calendar, use_days},
    },
};

const MAX_LOADED_PER_DAY: u8 = 60;
const MAX_SIDE_BY_SIDE: usize = 3;
const MAX_IN_HEADER: usize = 3;
const MINUTES_PER_DAY: i64 = 24 * 60;
/// A shorter booking is drawn this long, so that it can be read and clicked.
const MIN_DRAWN_MINUTES: i64 = 30;

/// The minutes of `day` that a period is drawn over.
fn drawn_minutes(period: Period, day: NaiveDate) -> Range<i64> {
    let minute_of = |moment: NaiveDateTime| (moment - NaiveDateTime::from(day)).num_minutes();
    let start = minute_of(period.start).clamp(0, MINUTES_PER_DAY - MIN_DRAWN_MINUTES);
    let end = minute_of(period.end).clamp(start + MIN_DRAWN_MINUTES, MINUTES_PER_DAY);
    start..end
}

/// What is drawn for one day of the week.
#[derive(Default)]
struct DayColumn {
    birthday: Option<Party>,
    /// The bookings that take days, which are drawn above the hours.
    in_header: Vec<SavedRecord>,
    /// The other bookings, each with the style that places it among the hours.
    timed: Vec<(SavedRecord, String)>,
    /// How many bookings there is no room for.
    left_out: u64,
}

impl DayColumn {
    fn new(day: &AgendaDay) -> Self {
        let (mut in_header, others): (Vec<_>, Vec<_>) = day
            .first_bookings
            .iter()
            .cloned()
            .partition(|saved| saved.record.booking().is_some_and(takes_days));
        in_header.truncate(MAX_IN_HEADER);
        let ranges: Vec<_> = others
            .iter()
            .filter_map(|saved| saved.record.booking())
            .map(|booking| drawn_minutes(Period::new(booking.start, booking.end), day.date))
            .collect();
        let placements = assign_tracks(&ranges, MAX_SIDE_BY_SIDE);
        let mut timed = Vec::new();
        for ((saved, placement), range) in others.into_iter().zip(placements).zip(ranges) {
            if let Some((track, tracks)) = placement {
                let Range { start, end } = range;
                let style =
                    format!("--from: {start}; --to: {end}; --track: {track}; --tracks: {tracks}");
                timed.push((saved, style));
            }
        }
        let left_out = day.bookings - (in_header.len() + timed.len()) as u64;
        Self { birthday: day.first_birthdays.first().cloned(), in_header, timed, left_out }
    }
}

#[component]
pub fn WeekView() -> Element {
    let mut calendar = use_calendar();
    let agenda = use_days(move || calendar.week()[0], 7, MAX_LOADED_PER_DAY);
    let locale = calendar.book.locale.cloned();
    let formats = calendar.book.formats.cloned();
    let agenda = agenda.read();
    let dates = calendar.week();
    let columns = dates.map(|date| {
        agenda.iter().find(|day| day.date == date).map(DayColumn::new).unwrap_or_default()
    });
    let days = || dates.into_iter().zip(&columns);
    let drag_preview_on = |day| {
        let period = calendar.drag_preview.cloned()?.period;
        calendar.is_drag_over(day, None).then(|| (period, drawn_minutes(period, day)))
    };
    rsx! {
        div {
            class: "week",
            role: "region",
            aria_label: "Week",
            tabindex: 0,
            div { class: "week-head",
                span {}
                for (date, column) in days() {
                    div { key: "{date}", "data-day": "{date}",
                        button {
                            r#type: "button",
                            aria_label: locale.long_date(date),
                            aria_pressed: date == calendar.date.cloned(),
                            aria_current: (date == calendar.book.today.cloned()).then_some("date"),
                            onclick: move |_| calendar.chosen_date.set(Some(date)),
                            span { "{locale.short_weekday(date.weekday())}" }
                            span { class: "month-number", "{date.day()}" }
                        }
                        {column.birthday.as_ref().map(birthday_chip)}
                        for saved in &column.in_header {
                            BookingChip {
                                key: "{saved.id.0}",
                                saved: saved.clone(),
                                day: date,
                                is_tab_stop: true,
                            }
                        }
                        if column.left_out > 0 {
                            span {
                                class: "event more",
                                "data-colour": "grey",
                                onclick: move |_| calendar.chosen_date.set(Some(date)),
                                span { "+{grouped(column.left_out)} more" }
                            }
                        }
                    }
                }
            }
            div { class: "week-body",
                div { class: "week-hours", aria_hidden: true,
                    for time in (0..24).filter_map(|hour| NaiveTime::from_hms_opt(hour, 0, 0)) {
                        span { "{formats.time(time)}" }
                    }
                }
                for (date, column) in days() {
                    div {
                        key: "{date}",
                        role: "group",
                        aria_label: locale.long_date(date),
                        "data-day": "{date}",
                        "data-hours": "",
                        for (saved, style) in &column.timed {
                            BookingChip {
                                key: "{saved.id.0}",
                                saved: saved.clone(),
                                day: date,
                                is_tab_stop: true,
                                style: style.clone(),
                            }
                        }
                        if let Some((Period { start, end }, minutes)) = drag_preview_on(date) {
                            span {
                                class: "week-draft",
                                style: "--from: {minutes.start}; --to: {minutes.end}",
                                "{formats.time(start.time())}–{formats.time(end.time())}"
                            }
                        }
                    }
                }
            }
        }
    }
}
