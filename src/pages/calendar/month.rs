//! A month: the calendar control, with templates of its own.

use dioxus::prelude::*;

use super::{
    board::{use_board, use_days},
    chip::{Chip, birthday},
};
use crate::{
    controls::{Calendar, CalendarClasses, CalendarLook, Day, Month},
    model::{AgendaDay, text::grouped},
};

const LINES: u8 = 3;

#[component]
pub fn MonthView() -> Element {
    let mut board = use_board();
    let (date, mut value) = (board.date, use_signal(|| Some(*board.date.peek())));
    use_effect(move || value.set(Some(date())));
    let days = use_days(
        move || Month::of(date()).weeks(board.book.locale.read().first_weekday)[0].days[0],
        42,
        LINES,
    );
    let look = use_hook(|| {
        CalendarLook::default()
            .classes(CalendarClasses { day: "month-day", weekday: "month-weekday", ..CalendarClasses::default() })
            .day(move |day| rsx! { Cell { day, agenda: days.read().iter().find(|other| other.date == day.date).cloned() } })
    });
    rsx! {
        Calendar { class: "month", value, today: board.book.today.cloned(), look,
            on_change: move |day| board.chosen.set(Some(day)),
            on_month: move |shown: Month| if shown != Month::of(date()) { board.chosen.set(Some(shown.day(chrono::Datelike::day(&date())))) },
        }
    }
}

#[component]
fn Cell(day: Day, #[props(!optional)] agenda: Option<AgendaDay>) -> Element {
    let board = use_board();
    let count = agenda.as_ref().map_or(0, |agenda| agenda.bookings + agenda.birthdays);
    let room = usize::from(LINES) - usize::from(count > u64::from(LINES));
    let (bookings, birthdays) =
        agenda.map(|agenda| (agenda.first_bookings, agenda.first_birthdays)).unwrap_or_default();
    let more = count - room.min(bookings.len() + birthdays.len()) as u64;
    rsx! {
        span { class: "month-cell", "data-day": "{day.date}", "data-draft": board.is_drafted(day.date, None).then_some(""),
            span { class: "month-number", aria_hidden: true, "{day.day}" }
            {birthdays.iter().take(room.saturating_sub(bookings.len())).map(birthday)}
            for saved in bookings.iter().take(room) {
                Chip { key: "{saved.id.0}", saved: saved.clone(), day: day.date, is_stop: day.focused }
            }
            if more > 0 {
                span { class: "event more", "data-colour": "grey", span { "+{grouped(more)} more" } }
            }
        }
    }
}
