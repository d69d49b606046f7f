//! The parts that a browser fetches only when one of them is first opened.

use dioxus::prelude::*;

use crate::{
    model::{
        CustomerId, Debt, EntryKind, FileName, FilePath, HighlightRule, List, Outline, RecordId,
        Saved,
    },
    pages::calendar_place::CalendarPlace,
};

/// Each dialog comes with what closes it.
#[derive(Clone, PartialEq)]
#[allow(clippy::large_enum_variant)] // One is made for each dialog.
pub enum Part {
    Calendar(CalendarPlace),
    Dates,
    Files(FilePath, Option<FileName>),
    Gallery(Option<String>),
    Settings,
    Columns,
    Import(List, Callback),
    /// With the signal that takes the rules while they are edited.
    Rules(List, Signal<Option<Vec<HighlightRule>>>, Callback),
    Steps(Callback),
    Booking(Option<Saved>),
    /// With the debt that a payment is meant for.
    Entry(CustomerId, EntryKind, Option<Debt>, Callback),
    Payout(Saved, Callback),
    /// With no outline, an invoice for a customer who is still to be chosen.
    Draft(Option<Outline>, Callback),
    Document(RecordId, Callback),
    Credit(RecordId, Callback),
    Reports(Option<(List, RecordId)>),
}

/// Draws a part once its code has arrived. The app provides it as context.
#[derive(Clone, Copy)]
pub struct Loader(pub fn(Part) -> Element);

#[component]
pub fn Later(part: Part) -> Element {
    use_context::<Loader>().0(part)
}
