//! The range of days that the bookings are filtered by.

use chrono::{Datelike, Days};
use dioxus::prelude::*;

use crate::{
    controls::{DateRange, DateRangePicker, Month},
    model::Field,
    pages::{book::use_book, column_filters, records::use_page},
};

/// It is the Start column's filter, and so is in the address and in saved views.
#[component]
pub fn DatesFilter() -> Element {
    let (mut page, today) = (use_page(), use_book().today.cloned());
    let filtered = use_memo(move || {
        let written = column_filters::written(page.filters.read().get(&*Field::START.name())?);
        let (start, end) = written.split_once("..")?;
        Some(DateRange { start: start.parse().ok()?, end: end.parse().ok()? })
    });
    let mut value = use_signal(|| *filtered.peek());
    use_effect(move || value.set(filtered()));
    let months = |from: i32, to: i32| DateRange {
        start: Month::of(today).plus(from).day(1),
        end: Month::of(today).plus(to).day(31),
    };
    let passed = today.month0().cast_signed();
    let presets = [
        ("Next 7 days", DateRange { start: today, end: today + Days::new(6) }),
        ("Last month", months(-1, -1)),
        ("This month", months(0, 0)),
        ("Next month", months(1, 1)),
        ("This year", months(-passed, 11 - passed)),
    ];
    let filter = move |range: Option<DateRange>| {
        let (name, mut filters) = (Field::START.name().into_owned(), page.filters.write());
        match range.and_then(|range| {
            column_filters::parse(Field::START, &format!("{}..{}", range.start, range.end))
        }) {
            Some(filter) => filters.insert(name, filter),
            None => filters.remove(&name),
        };
    };
    rsx! {
        DateRangePicker { class: "booking-dates", label: "Start", value, today, prompt: "From", end_prompt: "To", on_change: filter,
            presets: presets.map(|(name, range)| (name.to_owned(), range)).to_vec(),
        }
    }
}
