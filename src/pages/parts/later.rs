//! The parts that a browser fetches only when one of them is first opened.

use chrono::NaiveDate;
use dioxus::prelude::*;

use crate::{
    controls::HoverLink,
    model::{
        Debt, DraftSource, EntryKind, FileName, FilePath, HighlightRule, List, Money, RecordId,
        SavedRecord,
    },
    pages::address::calendar_address::CalendarAddress,
};

/// A page, dialog or control whose code is fetched on first use, with its props. Each `Callback`
/// closes its dialog.
#[derive(Clone, PartialEq)]
#[allow(clippy::large_enum_variant)] // One is made for each dialog.
pub enum Part {
    Calendar(CalendarAddress),
    Dates,
    Files(FilePath, Option<FileName>),
    Settings,
    Columns,
    Import(List, Callback),
    /// The rules editor, with the signal that it writes the unsaved rules to.
    Rules(List, Signal<Option<Vec<HighlightRule>>>, Callback),
    Steps(Callback),
    Booking(Option<SavedRecord>),
    /// The form for a ledger entry, with the debt that a payment is meant for.
    Entry(RecordId, EntryKind, Option<Debt>, Callback),
    Payout(SavedRecord, Callback),
    /// The form for an invoice. With no source, its customer is still to be chosen.
    Draft(Option<DraftSource>, Callback),
    Document(RecordId, Callback),
    Credit(RecordId, Callback),
    Reports(Option<(List, RecordId)>),
}

/// Something that a list shows beside its rows, and whose code is fetched on first use.
#[derive(Clone, PartialEq)]
pub enum Pane {
    /// A customer's ledger, with their opening balance.
    History(RecordId, Money),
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
