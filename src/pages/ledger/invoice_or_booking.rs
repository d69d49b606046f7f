//! The way from an entry to the invoice or the booking that posted it.

use dioxus::prelude::*;

use crate::{
    model::{HistoryLine, List, RecordId},
    pages::address::route::Route,
};

/// The record that posted an entry. One that was recorded by hand has none.
pub fn origin(line: &HistoryLine) -> Option<(List, RecordId)> {
    let invoice = line.invoice.map(|id| (List::Invoices, id));
    invoice.or(line.booking.map(|id| (List::Bookings, id)))
}

pub fn open_origin(line: &HistoryLine) {
    if let Some((list, id)) = origin(line) {
        navigator().push(Route::record(list, id));
    }
}
