//! The parts that a browser fetches only when one of them is first opened.

use chrono::NaiveDate;
use dioxus::prelude::*;

use crate::{
    controls::HoverLink,
    model::{
        CustomerId, Debt, DraftSource, EntryKind, FileName, FilePath, HighlightRule, List, Money,
        RecordId, Saved,
    },
    pages::address::calendar_address::CalendarAddress,
};

/// Each dialog comes with what closes it.
#[derive(Clone, PartialEq)]
#[allow(clippy::large_enum_variant)] // One is made for each dialog.
pub enum Part {
    Calendar(CalendarAddress),
    Dates,
    Files(FilePath, Option<FileName>),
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
    Draft(Option<DraftSource>, Callback),
    Document(RecordId, Callback),
    Credit(RecordId, Callback),
    Reports(Option<(List, RecordId)>),
}

/// What a list shows beside its rows.
#[derive(Clone, PartialEq)]
pub enum Pane {
    /// With the opening balance.
    History(CustomerId, Money),
    BalanceRange,
    Fees(HoverLink<Option<NaiveDate>>),
}

/// Draws a part once its code has arrived. The app provides it as context.
#[derive(Clone, Copy)]
pub struct Loader {
    pub part: fn(Part) -> Element,
    pub pane: fn(Pane) -> Element,
}

#[component]
pub fn Later(part: Part) -> Element {
    (use_context::<Loader>().part)(part)
}

#[component]
pub fn LaterPane(pane: Pane) -> Element {
    (use_context::<Loader>().pane)(pane)
}
