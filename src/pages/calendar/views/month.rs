//! The month view: the calendar control, with a day template that lists the bookings.

use chrono::Datelike;
use dioxus::prelude::*;

use super::chip::{BookingChip, birthday_chip};
use crate::{
    controls::{Calendar, CalendarClasses, CalendarLook, Day, Month},
    model::{AgendaDay, text::grouped},
    pages::calendar::state::{use_calendar, use_days},
};

const LINES_PER_DAY: u8 = 3;
/// The control shows six weeks of every month.
const DAYS_IN_MONTH_GRID: u8 = 42;

#[component]
pub fn MonthView() -> Element {
    let mut calendar = use_calendar();
    let date = calendar.date;
    let mut value = use_signal(|| Some(*date.peek()));
    use_effect(move || value.set(Some(date())));
    let first_in_grid =
        move || Month::of(date()).weeks(calendar.book.locale.read().first_weekday)[0].days[0];
    let days = use_days(first_in_grid, DAYS_IN_MONTH_GRID, LINES_PER_DAY);
    let look = use_hook(|| {
        let classes = CalendarClasses {
            day: "month-day",
            weekday: "month-weekday",
            ..CalendarClasses::default()
        };
        CalendarLook::default().classes(classes).day(move |day| {
            let agenda = days.read().iter().find(|other| other.date == day.date).cloned();
            rsx! { DayCell { day, agenda } }
        })
    });
    rsx! {
        Calendar {
            class: "month",
            value,
            today: calendar.book.today.cloned(),
            look,
            on_change: move |day| calendar.chosen_date.set(Some(day)),
            on_month: move |shown: Month| {
                if shown != Month::of(date()) {
                    calendar.chosen_date.set(Some(shown.day(date().day())));
                }
            },
        }
    }
}

#[component]
fn DayCell(day: Day, #[props(!optional)] agenda: Option<AgendaDay>) -> Element {
    let calendar = use_calendar();
    let count = agenda.as_ref().map_or(0, |agenda| agenda.bookings + agenda.birthdays);
    // If not all fit, the last line says how many more there are.
    let all_fit = count <= u64::from(LINES_PER_DAY);
    let room = usize::from(if all_fit { LINES_PER_DAY } else { LINES_PER_DAY - 1 });
    let (bookings, birthdays) =
        agenda.map(|agenda| (agenda.first_bookings, agenda.first_birthdays)).unwrap_or_default();
    let more = count - room.min(bookings.len() + birthdays.len()) as u64;
    rsx! {
        span {
            class: "month-cell",
            "data-day": "{day.date}",
            "data-draft": calendar.is_drag_over(day.date, None).then_some(""),
            span { class: "month-number", aria_hidden: true, "{day.day}" }
            {birthdays.iter().take(room.saturating_sub(bookings.len())).map(birthday_chip)}
            for saved in bookings.iter().take(room) {
                BookingChip {
                    key: "{saved.id.0}",
                    saved: saved.clone(),
                    day: day.date,
                    is_tab_stop: day.focused,
                }
            }
            if more > 0 {
                span { class: "event more", "data-colour": "grey",
                    span { "+{grouped(more)} more" }
                }
            }
        }
    }
}
