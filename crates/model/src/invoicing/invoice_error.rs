//! Why an invoice cannot be saved, issued or credited.

use std::ops::RangeInclusive;

use chrono::NaiveDate;
use serde::{Deserialize, Serialize};

use crate::{
    text::grouped,
    values::{Money, OutOfRange},
};

/// What is wrong with the content of a draft, an invoice or a credit note.
#[derive(Clone, Debug, PartialEq, thiserror::Error, Serialize, Deserialize)]
pub enum InvoiceError {
    /// `number` counts from 1.
    #[error("line {number}: {error}")]
    Line { number: u64, error: LineError },

    // Saving a draft
    #[error("an invoice may have up to {} lines", grouped(*.most))]
    TooManyLines { most: u64 },
    #[error(
        "the reason, the reference and the note may have up to {} characters",
        grouped(*.longest)
    )]
    BadText { longest: u64 },
    #[error("a year must be from {} to {}", .years.start(), .years.end())]
    BadYear { years: RangeInclusive<i32> },
    #[error("the due date cannot be before the invoice’s date")]
    DueBeforeDate,

    // Issuing
    #[error("an invoice needs at least one line")]
    NoLines,
    #[error("an exempt invoice must give its reason")]
    NoReasonForExemption,
    #[error("the total must be more than zero")]
    TotalNotPositive,
    #[error(
        "the deposit’s tax, which this invoice would take back, is more than is left to bill; \
         credit the deposit, and bill the whole fee anew"
    )]
    DepositTaxTooLarge,
    #[error("the total is more than {}", Money::MAX.grouped())]
    TotalTooLarge,

    // Crediting
    #[error("{number} has been credited in full already")]
    FullyCredited { number: String },
    #[error("a credit note cannot be dated before its invoice, which is of {invoice_date}")]
    CreditBeforeInvoice { invoice_date: NaiveDate },
    #[error("give an amount for each of the invoice’s lines")]
    CreditLacksLines,
    #[error("the credit must be more than zero")]
    CreditNotPositive,
    #[error(
        "a credit cannot be for more than was billed, of which {} is left with tax",
        .left.grouped()
    )]
    CreditTooLarge { left: Money },
}

/// What is wrong with one line of an invoice.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error, Serialize, Deserialize)]
pub enum LineError {
    // Saving a draft
    #[error("its text may have up to {} characters", grouped(*.longest))]
    BadText { longest: u64 },
    #[error("the quantity must be more than zero")]
    QuantityNotPositive,
    #[error("the tax rate must be from 0 to 100")]
    BadTaxRate,
    #[error("its last day cannot be before its first")]
    EndsBeforeStart,
    #[error(transparent)]
    OutOfRange(#[from] OutOfRange),

    // Issuing
    #[error("say what it is for")]
    NoText,
    #[error("a booking is billed with more than zero")]
    BookingNotPositive,
    #[error("only {} of this booking’s fee is still to be billed", .unbilled.grouped())]
    MoreThanFee { unbilled: Money },
    #[error("its booking has been deleted, is another customer’s, or is here twice")]
    BookingNotBillable,
    #[error("its booking’s fee has been changed or billed meanwhile; open the draft again")]
    BookingChanged,

    // Crediting
    #[error("the credit must be from zero to {}", .left.grouped())]
    CreditHasWrongSign { left: Money },
    #[error("a credit cannot be for more than was billed, of which {} is left", .left.grouped())]
    CreditTooLarge { left: Money },
}
