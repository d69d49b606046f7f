//! The entries that make up the balances of customers and artists.

use std::ops::AddAssign;

use chrono::NaiveDate;
use serde::{Deserialize, Serialize};

use super::debts::Debt;
use crate::{
    schema::{CustomerId, FieldSpec, Party, RecordId},
    text::counted,
    values::{Money, OutOfRange, check_amount, check_year},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct EntryId(pub i64);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum EntryKind {
    Charge,
    Payment,
    Adjustment,
}

impl EntryKind {
    pub const ALL: [Self; 3] = [Self::Charge, Self::Payment, Self::Adjustment];

    /// The kind's name in the schema.
    pub fn name(self) -> &'static str {
        match self {
            Self::Charge => "charge",
            Self::Payment => "payment",
            Self::Adjustment => "adjustment",
        }
    }

    pub fn label(self) -> &'static str {
        match self {
            Self::Charge => "Charge",
            Self::Payment => "Payment",
            Self::Adjustment => "Adjustment",
        }
    }

    /// What an entry of this kind and amount adds to a balance.
    pub fn change(self, amount: Money) -> Result<Money, EntryError> {
        check_amount(amount)?;
        match self {
            Self::Adjustment if amount == Money::ZERO => Err(EntryError::ZeroAdjustment),
            Self::Adjustment => Ok(amount),
            Self::Charge | Self::Payment if amount <= Money::ZERO => {
                Err(EntryError::NotPositive(self))
            }
            Self::Charge => Ok(amount),
            Self::Payment => Ok(-amount),
        }
    }
}

/// Why an entry or a payout cannot be posted.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error, Serialize, Deserialize)]
pub enum EntryError {
    #[error("an adjustment cannot be zero")]
    ZeroAdjustment,
    #[error("a {} must be more than zero; use an adjustment to reverse one", .0.name())]
    NotPositive(EntryKind),
    #[error("a payout must be more than zero, and up to {}", Money::MAX.grouped())]
    BadPayout,
    #[error("the memo is longer than {}", counted(FieldSpec::LONGEST_TEXT as u64, "character"))]
    MemoTooLong,
    #[error(transparent)]
    OutOfRange(#[from] OutOfRange),
}

/// An entry to post to a customer's ledger.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct NewEntry {
    pub customer: CustomerId,
    pub date: NaiveDate,
    pub kind: EntryKind,
    /// The amount as it was typed: above zero for a charge and for a payment.
    pub amount: Money,
    pub memo: String,
    /// The debts that a payment pays, in this order. With `None`, it pays the oldest first.
    #[serde(default)]
    pub against: Option<Vec<Debt>>,
}

impl NewEntry {
    /// What the entry adds to the balance, if it may be posted.
    pub fn change(&self) -> Result<Money, EntryError> {
        check_entry(self.date, &self.memo)?;
        self.kind.change(self.amount)
    }
}

/// Money that has gone to an artist.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Payout {
    pub artist: RecordId,
    pub date: NaiveDate,
    pub amount: Money,
    pub memo: String,
}

impl Payout {
    pub fn check(&self) -> Result<(), EntryError> {
        if self.amount <= Money::ZERO || self.amount > Money::MAX {
            return Err(EntryError::BadPayout);
        }
        check_entry(self.date, &self.memo)
    }
}

fn check_entry(date: NaiveDate, memo: &str) -> Result<(), EntryError> {
    if memo.chars().count() > FieldSpec::LONGEST_TEXT {
        return Err(EntryError::MemoTooLong);
    }
    Ok(check_year(date)?)
}

/// A posted entry, with the balance after it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct HistoryLine {
    pub id: EntryId,
    pub date: NaiveDate,
    pub kind: EntryKind,
    pub change: Money,
    pub memo: String,
    pub balance: Money,
    /// Whether a booking's step posted the entry, so that only unticking takes it back.
    pub from_booking: bool,
    pub invoice: Option<RecordId>,
}

/// What bookings' ticks have put into the ledger and taken out of it, all above zero.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct PostedAmounts {
    pub charged: Money,
    pub uncharged: Money,
    pub paid: Money,
    pub unpaid: Money,
}

impl AddAssign for PostedAmounts {
    fn add_assign(&mut self, other: Self) {
        self.charged = self.charged + other.charged;
        self.uncharged = self.uncharged + other.uncharged;
        self.paid = self.paid + other.paid;
        self.unpaid = self.unpaid + other.unpaid;
    }
}

/// A line of the export for an accountant: a customer's or an artist's entry, or an opening
/// balance.
#[derive(Clone, Debug, PartialEq)]
pub struct LedgerLine {
    pub date: NaiveDate,
    pub is_artist: bool,
    pub party: Party,
    pub code: String,
    pub kind: String,
    pub invoice: String,
    pub memo: String,
    /// What the line adds to the balance.
    pub amount: Money,
    /// How much of `amount` is tax.
    pub tax: Money,
}
