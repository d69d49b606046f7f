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

pub fn bookings_of(artist: RecordId) -> Filter {
    Filter::bookings_of(Filter::only(List::Artists, vec![artist]))
}

#[component]
pub fn Bookings(artist: RecordId) -> Element {
    let book = use_book();
    let columns = use_memo(move || {
        let of = |field| column(field, book.formats.cloned());
        vec![
            of(Field::START).width(170.0),
            of(Field::CUSTOMER).width(100.0).grow(1.0),
            of(Field::VENUE).grow(1.0).hide_below(560.0),
            of(Field::FEE).width(90.0),
        ]
    });
    let sort = use_signal(|| vec![SortKey::descending(Field::START.name())]);
    rsx! {
        section { class: "history",
            h3 { "Bookings" }
            ListView {
                label: "Their bookings",
                source: Records::source(book, bookings_of(artist)),
                columns: columns(),
                sort,
                row_class: row_class,
                highlight: highlighter(book.overview.read().rules(List::Bookings).to_vec(), book.today.cloned()),
                empty: rsx! { p { "No bookings yet." } },
            }
        }
    }
}
