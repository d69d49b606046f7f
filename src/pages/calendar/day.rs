//! All that falls on the chosen day.

use chrono::NaiveDate;
use dioxus::prelude::*;

use crate::{
    controls::{Column, Icon, ListView, SortKey},
    model::{Field, Filter, Formats, List, Period, Saved, text::grouped},
    pages::{
        book::use_book,
        glyphs,
        records::{Records, highlighter},
    },
};

fn columns(formats: Formats, open: EventHandler<Saved>) -> Vec<Column<Saved>> {
    let summary = move |saved: &Saved| {
        let (Some(booking), saved) = (saved.record.booking(), saved.clone()) else {
            return rsx! {};
        };
        rsx! {
            span { class: "entry", onclick: move |_| open(saved.clone()),
                span { class: if booking.cancelled { "void" }, "{booking.headline()}" }
                small { if booking.cancelled { "Cancelled · " } "{booking.hours(formats)} · {booking.customer.name}" }
            }
        }
    };
    vec![Column::cell("Bookings", summary).copy_as(|saved| saved.record.title()).grow(1.0)]
}

#[component]
pub fn DayPane(date: ReadSignal<NaiveDate>, on_open: EventHandler<Saved>) -> Element {
    let book = use_book();
    let columns = use_memo(move || columns(book.formats.cloned(), on_open));
    let sort = use_signal(|| vec![SortKey::ascending(Field::START.name())]);
    let birthdays = use_resource(move || async move {
        book.revision.read();
        let no_bookings = Filter::only(List::Bookings, Vec::new());
        book.api().agenda(no_bookings, date()).await.ok()?.into_iter().next()
    });
    let (count, named) = birthdays
        .cloned()
        .flatten()
        .map(|day| (day.birthdays, day.first_birthdays))
        .unwrap_or_default();
    let more = count - named.len() as u64;
    rsx! {
        aside { class: "day-pane", aria_label: "Chosen day",
            h2 { "{book.locale.read().long_date(date())}" }
            for artist in named {
                p { class: "birthday", Icon { glyph: glyphs::BIRTHDAY } "{artist.name} has a birthday" }
            }
            if more > 0 {
                p { class: "birthday", "So do {grouped(more)} more" }
            }
            ListView {
                label: "Bookings of the day",
                source: Records::source(book, Filter { during: Some(Period::days(date(), 1)), ..Filter::all(List::Bookings) }),
                columns: columns(),
                sort,
                highlight: highlighter(book.overview.read().rules(List::Bookings).to_vec(), book.today.cloned()),
                on_activate: on_open,
                empty: rsx! { p { "Nothing is booked." } },
            }
        }
    }
}
