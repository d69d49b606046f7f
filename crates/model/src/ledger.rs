use chrono::{Datelike, NaiveDate};
use serde::{Deserialize, Serialize};

use super::{CustomerId, FieldSpec, Money, RecordId, text};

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
    /// What a payment pays, in this order. With no choice made, it is the oldest first.
    #[serde(default)]
    pub against: Option<Vec<Debt>>,
}

impl NewEntry {
    /// What the entry adds to the balance, if it may be posted.
    pub fn change(&self) -> Result<Money, String> {
        check_entry(self.date, &self.memo)?;
        self.kind.change(self.amount)
    }
}

impl Payout {
    pub fn check(&self) -> Result<(), String> {
        match self.amount > Money::ZERO && self.amount <= Money::MAX {
            true => check_entry(self.date, &self.memo),
            false => {
                Err(format!("a payout must be more than zero, and up to {}", Money::MAX.grouped()))
            }
        }
    }
}

fn check_entry(date: NaiveDate, memo: &str) -> Result<(), String> {
    if memo.chars().count() > FieldSpec::LONGEST_TEXT {
        let longest = text::counted(FieldSpec::LONGEST_TEXT as u64, "character");
        return Err(format!("the memo is longer than {longest}"));
    }
    if !(1..=9999).contains(&date.year()) {
        return Err("the year must be from 1 to 9999".to_owned());
    }
    Ok(())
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
    pub invoice: Option<RecordId>,
}

/// What a payment can be set against.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Debt {
    Invoice(RecordId),
    /// One that its tick has charged.
    Booking(RecordId),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct OpenDebt {
    pub debt: Debt,
    pub title: String,
    pub date: NaiveDate,
    pub outstanding: Money,
}

/// Where a customer stands.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Dues {
    /// The oldest first.
    pub debts: Vec<OpenDebt>,
    /// Their unused payments.
    pub credit: Money,
}

/// Money that has gone to an artist.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Payout {
    pub artist: RecordId,
    pub date: NaiveDate,
    pub amount: Money,
    pub memo: String,
}

/// What bookings' ticks have put into the ledger and taken out of it, all above zero.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Moved {
    pub charged: Money,
    pub uncharged: Money,
    pub paid: Money,
    pub unpaid: Money,
}

impl std::ops::AddAssign for Moved {
    fn add_assign(&mut self, other: Self) {
        (self.charged, self.uncharged) =
            (self.charged + other.charged, self.uncharged + other.uncharged);
        (self.paid, self.unpaid) = (self.paid + other.paid, self.unpaid + other.unpaid);
    }
}

/// An entry of a customer or an artist, or an opening balance, for an accountant.
#[derive(Clone, Debug, PartialEq)]
pub struct LedgerLine {
    pub date: NaiveDate,
    pub is_artist: bool,
    pub party: super::Party,
    pub code: String,
    pub kind: String,
    pub invoice: String,
    pub memo: String,
    /// What it adds to the balance, and how much of that is tax.
    pub amount: Money,
    pub tax: Money,
}
