//! Each list's page and icon.

use dioxus::prelude::*;

use super::{
    address::view::View, artists::ArtistsPage, bookings::BookingsPage, customers::CustomersPage,
    glyphs, invoices::InvoicesPage,
};
use crate::{
    controls::Glyph,
    model::{List, RecordId},
};

/// The page of a list, with the record `open` selected.
pub fn page(list: List, open: Option<RecordId>, view: View) -> Element {
    match list {
        List::Customers => rsx! { CustomersPage { open, view } },
        List::Artists => rsx! { ArtistsPage { open, view } },
        List::Bookings => rsx! { BookingsPage { open, view } },
        List::Invoices => rsx! { InvoicesPage { open, view } },
    }
}

/// The icon that stands for a list.
pub fn glyph(list: List) -> Glyph {
    match list {
        List::Customers => glyphs::CUSTOMERS,
        List::Artists => glyphs::ARTISTS,
        List::Bookings => glyphs::BOOKINGS,
        List::Invoices => glyphs::CHARGE,
    }
}
