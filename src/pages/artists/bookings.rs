//! An artist's bookings.

use dioxus::prelude::*;

use crate::{
    controls::{ListView, SortKey},
    model::{Field, Filter, List, RecordId},
    pages::{
        book::use_book,
        records::{Records, column, highlighter, row_class},
    },
};

/// The filter for one artist's bookings.
pub fn bookings_of(artist: RecordId) -> Filter {
    Filter::bookings_of(Filter::only(List::Artists, vec![artist]))
}

/// The list of an artist's bookings, latest first, for the artist's tab.
#[component]
pub fn ArtistBookings(artist: RecordId) -> Element {
    let book = use_book();
    let columns = use_memo(move || {
        let column_of = |field| column(field, book.formats.cloned());
        vec![
            column_of(Field::START).width(170.0),
            column_of(Field::CUSTOMER).width(100.0).grow(1.0),
            column_of(Field::VENUE).grow(1.0).hide_below(560.0),
            column_of(Field::FEE).width(90.0),
        ]
    });
    let sort = use_signal(|| vec![SortKey::descending(Field::START.name())]);
    let rules = book.overview.read().rules(List::Bookings).to_vec();
    rsx! {
        section { class: "history",
            h3 { "Bookings" }
            ListView {
                label: "Their bookings",
                source: Records::source(book, bookings_of(artist)),
                columns: columns(),
                sort,
                row_class,
                highlight: highlighter(rules, book.today.cloned()),
                empty: rsx! { p { "No bookings yet." } },
            }
        }
    }
}
