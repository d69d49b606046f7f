//! The chosen artist's other bookings: the days that they take, and those that overlap this one.

use dioxus::prelude::*;

use super::state::FormState;
use crate::{
    controls::{CalendarLook, Month},
    model::{
        Booking, Comparison, Condition, Field, Filter, List, Period, Picked, Query, SavedRecord,
        Sort, Test, Value,
    },
};

const MAX_CLASHES_SHOWN: u64 = 3;
/// A picker shows six weeks of every month.
const DAYS_IN_MONTH_GRID: u8 = 42;

/// The filter for the chosen artist's other bookings, except the cancelled ones.
fn other_bookings(form: FormState) -> Option<Filter> {
    let artist = Filter::only(List::Artists, vec![form.artist.read().as_ref()?.id]);
    let being_edited = form.plain_fields.base.read().iter().map(|saved| saved.id).collect();
    let not_cancelled = Condition {
        field: Field::CANCELLED,
        test: Test::Compare(Comparison::Equal, Value::Flag(false)),
    };
    Some(Filter {
        picked: Some(Picked::Except(being_edited)),
        conditions: vec![not_cancelled],
        ..Filter::bookings_of(artist)
    })
}

/// The first few of the artist's other bookings that overlap the one in the form.
pub async fn find_clashes(form: FormState) -> Option<Vec<SavedRecord>> {
    let (start, end) = form.times.span()?;
    if form.is_cancelled() {
        return None;
    }
    let filter = Filter { during: Some(Period::new(start, end)), ..other_bookings(form)? };
    let sort = vec![Sort { field: Field::START, descending: false }];
    form.book.api().rows(Query { filter, sort }, 0..MAX_CLASHES_SHOWN).await.ok()
}

/// A line of text for each booking that clashes with the one in the form.
pub fn use_clashes(form: FormState) -> Vec<String> {
    let clashes = use_resource(move || async move {
        form.book.revision.read();
        find_clashes(form).await
    });
    let formats = form.book.formats.cloned();
    let describe = |booking: &Booking| {
        let day = formats.date(booking.start.date());
        format!("{day} {}: {}", booking.hours(formats), booking.headline())
    };
    let clashes = clashes.cloned().flatten().unwrap_or_default();
    clashes.iter().filter_map(|saved| saved.record.booking()).map(describe).collect()
}

/// A calendar look that marks the days of the artist's other bookings, and the callback by which a
/// picker says which month it shows.
pub fn use_taken_days(form: FormState) -> (CalendarLook, Callback<Month>) {
    let mut month = use_signal(|| None::<Month>);
    let taken = use_resource(move || async move {
        form.book.revision.read();
        let first = month()?.weeks(form.book.locale.read().first_weekday)[0].days[0];
        let api = form.book.api();
        let days = api.agenda(other_bookings(form)?, first, DAYS_IN_MONTH_GRID, 0).await.ok()?;
        let booked = days.into_iter().filter(|day| day.bookings > 0);
        Some(booked.map(|day| day.date).collect::<Vec<_>>())
    });
    let look = use_hook(|| {
        CalendarLook::default().day(move |day| {
            let is_taken = taken.cloned().flatten().is_some_and(|days| days.contains(&day.date));
            rsx! {
                span { aria_hidden: true, "{day.day}" }
                if is_taken {
                    span {
                        class: "taken",
                        "data-colour": "amber",
                        role: "img",
                        aria_label: "already booked",
                    }
                }
            }
        })
    });
    let on_month = use_callback(move |shown| month.set(Some(shown)));
    (look, on_month)
}
