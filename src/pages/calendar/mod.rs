//! A month of bookings and birthdays: the calendar control, with templates of its own.

mod day;

use chrono::NaiveDate;
use dioxus::prelude::*;

use super::{
    book::use_book,
    bookings::BookingForm,
    glyphs,
    parts::{PageTitle, sentence},
};
use crate::{
    controls::{Calendar, CalendarClasses, CalendarLook, Command, CommandButton, Day, Icon, Month},
    model::{AgendaDay, Filter, Formats, List, Saved, text::grouped},
};

#[component]
pub fn CalendarPage() -> Element {
    let book = use_book();
    let today = book.today.cloned();
    let mut chosen = use_signal(|| Some(today));
    let mut month = use_signal(|| Month::of(today));
    let mut editing = use_signal(|| None::<Option<Saved>>);
    // Counts the uses of Today, which goes back to today's month even when today is still chosen.
    let mut returns = use_signal(|| 0);
    let agenda = use_resource(move || async move {
        book.revision.read();
        let first = month().weeks(book.locale.read().first_weekday)[0].days[0];
        book.api().agenda(Filter::all(List::Bookings), first).await
    });
    let on = move |date: NaiveDate| {
        agenda.read().as_ref()?.as_ref().ok()?.iter().find(|day| day.date == date).cloned()
    };
    let look = use_hook(|| {
        CalendarLook::default()
            .classes(CalendarClasses {
                day: "month-day",
                weekday: "month-weekday",
                ..CalendarClasses::default()
            })
            .day(move |day| cell(day, on(day.date), book.formats.cloned()))
    });
    let back_to_today = move || {
        chosen.set(Some(book.today.cloned()));
        returns += 1;
    };
    let date = chosen().unwrap_or(today);
    rsx! {
        PageTitle { page: "Calendar" }
        header { class: "page-head",
            h1 { "Calendar" }
            div { class: "actions",
                CommandButton { command: Command::new("Today", back_to_today) }
                CommandButton { command: Command::new("Add booking", move || editing.set(Some(None))).icon(glyphs::ADD), "data-variant": "primary" }
            }
        }
        if let Some(Err(error)) = agenda.cloned() {
            p { class: "form-failure", role: "alert", {sentence(&error)} }
        }
        div { class: "month-page",
            for number in [returns()] {
                Calendar { key: "{number}", class: "month", value: chosen, today, look: look.clone(), on_month: move |shown| month.set(shown) }
            }
            day::DayPane { date, on_open: move |saved| editing.set(Some(Some(saved))) }
        }
        if let Some(saved) = editing() {
            BookingForm { saved, day: date, on_added: |_| {}, on_close: move |()| editing.set(None) }
        }
    }
}

fn cell(day: Day, agenda: Option<AgendaDay>, formats: Formats) -> Element {
    const LINES: usize = 3;
    let mut lines = Vec::new();
    if let Some(agenda) = &agenda {
        lines.extend(agenda.first_birthdays.iter().map(|artist| rsx! {
            span { class: "event", "data-colour": "amber", Icon { glyph: glyphs::BIRTHDAY } span { class: "gr-unseen", "Birthday of " } span { "{artist.name} " } }
        }));
        lines.extend(agenda.first_bookings.iter().filter_map(|saved| saved.record.booking()).map(|booking| rsx! {
            span { class: "event", class: if booking.cancelled { "void" }, "data-colour": if booking.cancelled { "grey" } else { "blue" },
                if booking.cancelled { span { class: "gr-unseen", "Cancelled: " } }
                if !booking.all_day {
                    time { if booking.start.date() == day.date { "{formats.time(booking.start.time())} " } else { "… " } }
                }
                span { "{booking.artist.name} " }
            }
        }));
    }
    let count = agenda.map_or(0, |agenda| agenda.bookings + agenda.birthdays);
    lines.truncate(if count > LINES as u64 { LINES - 1 } else { LINES });
    let more = count - lines.len() as u64;
    rsx! {
        span { class: "month-number", aria_hidden: true, "{day.day}" }
        {lines.into_iter()}
        if more > 0 {
            span { class: "event more", "data-colour": "grey", span { "+{grouped(more)} more" } }
        }
    }
}
