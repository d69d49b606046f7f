use chrono::{Datelike, NaiveDate};
use serde::{Deserialize, Serialize};

use super::{CustomerId, FieldSpec, Money, text};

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

    /// The name in the schema.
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
    pub fn change(self, amount: Money) -> Result<Money, String> {
        match self {
            _ if amount.abs() > Money::MAX => {
                Err(format!("this is more than {}", Money::MAX.grouped()))
            }
            Self::Adjustment if amount == Money::ZERO => {
                Err("an adjustment cannot be zero".to_owned())
            }
            Self::Adjustment => Ok(amount),
            _ if amount <= Money::ZERO => Err(format!(
                "a {} must be more than zero; use an adjustment to reverse one",
                self.name()
            )),
            Self::Charge => Ok(amount),
            Self::Payment => Ok(-amount),
        }
    }
}

/// An entry to post to a customer's ledger.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct NewEntry {
    pub customer: CustomerId,
    pub date: NaiveDate,
    pub kind: EntryKind,
    /// As typed: above zero for a charge and for a payment.
    pub amount: Money,
    pub memo: String,
}

impl NewEntry {
    /// What the entry adds to the balance, if it may be posted.
    pub fn change(&self) -> Result<Money, String> {
        if self.memo.chars().count() > FieldSpec::LONGEST_TEXT {
            let longest = text::counted(FieldSpec::LONGEST_TEXT as u64, "character");
            return Err(format!("the memo is longer than {longest}"));
        }
        if !(1..=9999).contains(&self.date.year()) {
            return Err("the year must be from 1 to 9999".to_owned());
        }
        self.kind.change(self.amount)
    }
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
    /// Whether a booking's step posted it, so that only unticking takes it back.
    pub from_booking: bool,
}
