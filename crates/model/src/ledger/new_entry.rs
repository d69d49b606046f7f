//! An entry that someone records by hand.

use chrono::NaiveDate;
use serde::{Deserialize, Serialize};

use super::{account::Debt, kind::EntryKind};
use crate::{
    schema::{FieldSpec, Holder},
    text::counted,
    values::{Money, OutOfRange, check_amount, check_year},
};

/// An entry to record for a customer or an artist.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct NewEntry {
    pub holder: Holder,
    pub date: NaiveDate,
    pub kind: EntryKind,
    /// The amount as it was typed. Only an adjustment's may be below zero.
    pub amount: Money,
    pub memo: String,
    /// The debts that a credit is set against, in this order. With `None`, the oldest come first.
    pub against: Option<Vec<Debt>>,
    /// The balance that the user saw. If it has moved since, someone else may have recorded the
    /// same thing, and the entry is refused.
    pub seen_balance: Option<Money>,
}

/// Why an entry cannot be recorded as it is.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error, Serialize, Deserialize)]
pub enum EntryError {
    #[error("an adjustment cannot be zero")]
    ZeroAdjustment,
    #[error("a {} must be more than zero", .0.name())]
    NotPositive(EntryKind),
    #[error("no {} can be recorded here", .0.name())]
    WrongKind(EntryKind),
    #[error("the memo is longer than {}", counted(*.longest, "character"))]
    MemoTooLong { longest: u64 },
    #[error(transparent)]
    OutOfRange(#[from] OutOfRange),
}

impl Holder {
    /// The kinds of entry that can be recorded for the holder by hand.
    pub fn kinds_by_hand(self) -> &'static [EntryKind] {
        use EntryKind::{Adjustment, Charge, Payment, Payout, Refund, WriteOff};

        match self {
            Self::Customer(_) => &[Charge, Payment, Refund, WriteOff, Adjustment],
            Self::Artist(_) => &[Payout, Adjustment],
        }
    }
}

impl NewEntry {
    /// An entry with no memo. As a credit, it pays the oldest debts first.
    pub fn new(holder: Holder, date: NaiveDate, kind: EntryKind, amount: Money) -> Self {
        Self { holder, date, kind, amount, memo: String::new(), against: None, seen_balance: None }
    }

    /// What the entry adds to the holder's balance, if it may be recorded.
    pub fn change(&self) -> Result<Money, EntryError> {
        if !self.holder.kinds_by_hand().contains(&self.kind) {
            return Err(EntryError::WrongKind(self.kind));
        }
        if self.memo.chars().count() > FieldSpec::LONGEST_TEXT {
            return Err(EntryError::MemoTooLong { longest: FieldSpec::LONGEST_TEXT as u64 });
        }
        check_year(self.date)?;
        check_amount(self.amount)?;
        match self.kind {
            EntryKind::Adjustment if self.amount == Money::ZERO => Err(EntryError::ZeroAdjustment),
            EntryKind::Adjustment => Ok(self.amount),
            _ if self.amount <= Money::ZERO => Err(EntryError::NotPositive(self.kind)),
            EntryKind::Payment | EntryKind::WriteOff => Ok(-self.amount),
            _ => Ok(self.amount),
        }
    }
}
