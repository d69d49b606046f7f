//! The parts that a browser fetches only when one of them is first opened.

use chrono::NaiveDate;
use dioxus::prelude::*;

use crate::{
    controls::HoverLink,
    model::{
        Debt, DraftSource, EntryKind, FileName, FilePath, Filter, HighlightRule, Holder, Invoice,
        List, Money, RecordId, SavedRecord,
    },
    pages::address::{calendar_address::CalendarAddress, report_address::ReportAddress},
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
    /// The form for a ledger entry, with the debt that it is meant for.
    Entry(Holder, EntryKind, Option<Debt>, Callback),
    /// The form for an invoice. With no source, its customer is still to be chosen.
    Draft(Option<DraftSource>, Callback),
    /// The form for an invoice, once for each customer of these bookings.
    Drafts(Filter, Callback),
    Document(RecordId, Callback),
    Credit(RecordId, Callback),
    Reports(ReportAddress),
}

/// Something that a list shows beside its rows, and whose code is fetched on first use.
#[derive(Clone, PartialEq)]
pub enum Pane {
    /// A customer's or an artist's entries, with their opening balance.
    History(Holder, Money),
    /// An invoice's lines, and what has gone to settle it.
    Invoice(RecordId, Invoice),
    UnusedCredit {
        customer: RecordId,
        invoice: RecordId,
    },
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
