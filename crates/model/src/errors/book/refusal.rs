//! The requests that a sound book turns down, each with the values that its message names.

use serde::{Deserialize, Serialize};

use crate::{
    BadPattern, Currency, Document, Field, InvoiceError, LedgerError, List, Money, RuleError,
    StepsError,
    records::FieldError,
    text::{counted, grouped, quoted},
};

/// Which of the book's rules a request would break.
#[derive(Clone, Debug, PartialEq, thiserror::Error, Serialize, Deserialize)]
pub enum Refusal {
    // What the model's own checks find
    #[error(transparent)]
    Field(FieldError),
    #[error(transparent)]
    Rule(RuleError),
    #[error(transparent)]
    Steps(StepsError),
    #[error(transparent)]
    Ledger(LedgerError),
    #[error(transparent)]
    Invoice(InvoiceError),
    #[error(transparent)]
    Pattern(BadPattern),
    #[error(
        "an invoice needs the agency’s name and address, and these are missing: {}. \
         Give them in Settings",
        missing.join(", ")
    )]
    AgencyIncomplete { missing: Vec<String> },

    // Queries and reports
    #[error("a search may have up to {most} words")]
    TooManySearchWords { most: u64 },
    #[error("{} cannot be sorted by {}", .0.name(), .1.name())]
    NotSortable(List, Field),
    #[error("{} cannot be grouped by {}", .0.name(), .1.name())]
    NotGroupable(List, Field),
    #[error("there are more than {} groups; search or filter first", grouped(*.most))]
    TooManyGroups { most: u64 },
    #[error("these amounts are too large to add up")]
    SumTooLarge,
    #[error("the period ends before it starts")]
    PeriodReversed,

    // Records
    #[error("these cells cannot be edited in place")]
    CellsNotEditable,
    #[error("{} have no position", .0.name())]
    NoPosition(List),
    /// The records to be deleted are named by `count` records of `list`.
    #[error("they still have {}, and so must stay", counted(*.count, .list.noun()))]
    HasDependents { list: List, count: u64 },
    /// The record being saved names a record of this list that has been deleted.
    #[error("that {} is no longer in the book", .0.noun())]
    ReferenceGone(List),
    #[error(
        "more than one {noun} is called {}; give them different codes, \
         and the file a column \"{noun}_code\"",
        quoted(.name),
        noun = .list.noun()
    )]
    AmbiguousName { list: List, name: String },

    // Views and highlight rules
    #[error("a view needs a name of up to {longest} characters")]
    BadViewName { longest: u64 },
    #[error("this view is too large to keep; shorten its search")]
    ViewTooLarge,
    #[error("a list may have up to {most} views")]
    TooManyViews { most: u64 },
    #[error("a list may have up to {most} rules")]
    TooManyRules { most: u64 },

    // Bookings and their steps
    #[error("this step has been removed")]
    StepRemoved,
    #[error("the highlight rule {} tests {}; change that rule first", quoted(.rule), quoted(.step))]
    StepUsedByRule { rule: String, step: String },
    /// The step of this name cannot be unticked.
    #[error(
        "an invoice keeps {} ticked; a credit note frees a booking from its invoice",
        quoted(.0)
    )]
    StepHeldByInvoice(String),
    /// The step of this name cannot be unticked.
    #[error(
        "recorded payments keep {} ticked; a wrong one can be reversed in the customer’s history",
        quoted(.0)
    )]
    StepHeldByPayments(String),
    #[error(
        "{} of this booking’s fee is still to bill, so it cannot be paid in full; \
         record a payment on its invoice instead",
        .0.grouped()
    )]
    StillToBill(Money),
    #[error("this would reverse a payment from an earlier day, so it must be confirmed")]
    OldPaymentUnconfirmed,
    /// The step of this name cannot be ticked, or cannot be unticked.
    #[error("another step now keeps {} as it is", quoted(.0))]
    StepHeldByStep(String),
    #[error("this booking is on an invoice; credit that before you give it another customer")]
    BilledBookingMoved,
    #[error("this booking is on an invoice, so its money is kept here and it cannot be history")]
    BilledBookingAsHistory,
    /// The invoice with this number bills one of the bookings to be deleted.
    #[error("the invoice {0} bills one of these; credit it first")]
    BilledBookingDeleted(String),

    // The ledger
    /// A customer or an artist of this name is among those to be deleted.
    #[error("{} has entries in the ledger, and so must stay", quoted(.0))]
    HasEntries(String),
    #[error("invoices have been issued in {}, so that stays the book’s currency", .0.code())]
    CurrencyInUse(Currency),

    // Invoices
    #[error("an invoice is written as a draft, and then issued")]
    InvoiceSavedAsRecord,
    /// The invoice with this number is among those to be deleted.
    #[error("{0} has been issued, and so stays; a credit note puts a mistake right")]
    IssuedInvoiceDeleted(String),
    /// The draft has become the invoice with this number.
    #[error("this draft has been issued as {0}")]
    AlreadyIssued(String),
    #[error("only an invoice that has been issued can be credited")]
    NotIssued,
    #[error("an invoice may have up to {} lines; include fewer bookings", grouped(*.most))]
    TooManyLines { most: u64 },
    #[error("nothing is left to bill of these bookings")]
    NothingToBill,
    #[error("the number {0} is taken already; set the next number, or choose another pattern")]
    NumberTaken(String),
    #[error(
        "the next number is {next}, since its series has begun; to start another, change the pattern too"
    )]
    SeriesBegun { next: i64 },
    /// Another program issued the invoice with this number.
    #[error(
        "{0} was issued in another program, so it has no document here; it can be paid, \
         written off, or reversed in the customer’s history"
    )]
    ImportedInvoice(String),

    // Undo
    #[error("that would leave a gap in the invoices’ numbers; a credit note puts a mistake right")]
    GapInNumbers,
    #[error("this change has been taken back already, or is too old")]
    NothingToUndo,
    #[error(
        "cannot {} {}: that would overwrite a change made since",
        if *.is_redo { "redo" } else { "undo" },
        quoted(.label)
    )]
    UndoWouldOverwrite { is_redo: bool, label: String },

    // The book's file and its backups
    #[error(
        "its file was replaced, and another program still has the old one open; close that first"
    )]
    OldFileStillOpen,
    #[error("that backup is no longer there")]
    BackupGone,
    /// A backup cannot be written to this path.
    #[error("{0} is not a file")]
    TargetNotAFile(String),
    /// A backup cannot be written to this path.
    #[error("{0} is in use as a book")]
    TargetInUse(String),
    #[error("{path} cannot be restored: {fault}")]
    CannotRestore { path: String, fault: BackupFault },
}

/// Why a file cannot take the book's place.
#[derive(Clone, Debug, PartialEq, thiserror::Error, Serialize, Deserialize)]
pub enum BackupFault {
    /// Holds the operating system's message.
    #[error("{0}")]
    Unreadable(String),
    #[error("it is the book itself")]
    IsTheBook,
    #[error("it was saved by a newer Greenroom")]
    Newer,
    #[error("it is not a Greenroom book")]
    NotABook,
    /// Holds a sentence for each fault that the check found.
    #[error("it fails the check.\n{}", .0.join("\n"))]
    FailsCheck(Vec<String>),
    /// Holds what SQLite found wrong.
    #[error("it is damaged ({0})")]
    Damaged(String),
}

impl From<LedgerError> for Refusal {
    fn from(error: LedgerError) -> Self {
        Self::Ledger(error)
    }
}

impl Refusal {
    /// Why an invoice cannot be issued as it is, if it cannot.
    pub fn of_issuing(invoice: &Document) -> Option<Self> {
        let missing: Vec<_> =
            invoice.agency.missing_settings().into_iter().map(str::to_owned).collect();
        if missing.is_empty() {
            invoice.check().err().map(Self::Invoice)
        } else {
            Some(Self::AgencyIncomplete { missing })
        }
    }
}
