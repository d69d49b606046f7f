//! The ledger as pages and exports are given it.

use chrono::NaiveDate;
use serde::{Deserialize, Serialize};

use super::{
    account::{Debt, GeneralAccount},
    kind::{EntryId, EntryKind},
    new_entry::NewEntry,
};
use crate::{
    schema::{Holder, RecordId},
    values::Money,
};

/// An entry in a customer's or an artist's history, with the balance after it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct HistoryLine {
    pub id: EntryId,
    pub date: NaiveDate,
    pub kind: EntryKind,
    pub change: Money,
    pub memo: String,
    pub balance: Money,
    /// The booking whose tick or share posted the entry.
    pub booking: Option<RecordId>,
    /// The invoice or credit note that posted the entry.
    pub invoice: Option<RecordId>,
    /// Whether the entry has been reversed in full, or is the reversal of one that has.
    pub is_cancelled: bool,
    pub can_be_reversed: bool,
}

impl HistoryLine {
    /// Whether a new entry has this one's kind, date and amount, and so may be the same again.
    pub fn is_like(&self, new: &NewEntry) -> bool {
        self.kind == new.kind && self.date == new.date && new.change() == Ok(self.change)
    }
}

/// A debt that is not yet paid in full.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct OpenDebt {
    pub debt: Debt,
    pub title: String,
    /// The opening balance has no date.
    pub date: Option<NaiveDate>,
    pub outstanding: Money,
}

/// A customer's open debts and unused credit.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct OpenItems {
    /// The open debts, the oldest first.
    pub debts: Vec<OpenDebt>,
    /// The sum of the credits that are set against no debt.
    pub credit: Money,
}

/// Something that has lowered what is outstanding on an invoice.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Settlement {
    /// The payment, write-off, adjustment or credit note. An opening credit has no entry.
    pub entry: Option<EntryId>,
    pub date: Option<NaiveDate>,
    pub kind: EntryKind,
    pub memo: String,
    pub credit_note: Option<RecordId>,
    /// How much of it went to this invoice, above zero.
    pub amount: Money,
}

/// A line of the export for an accountant: an entry, or an opening balance.
#[derive(Clone, Debug, PartialEq)]
pub struct LedgerLine {
    pub date: NaiveDate,
    pub holder: Holder,
    pub name: String,
    pub code: String,
    pub kind: EntryKind,
    pub invoice: String,
    pub memo: String,
    /// What the line adds to the holder's balance.
    pub amount: Money,
    /// The entry's other postings, which sum to the opposite of `amount`.
    pub counterparts: Vec<(GeneralAccount, Money)>,
}

impl LedgerLine {
    /// How much of the amount is tax.
    pub fn tax(&self) -> Money {
        let taxes = self.counterparts.iter().filter(|(account, _)| *account == GeneralAccount::Tax);
        taxes.map(|(_, amount)| -*amount).sum()
    }
}
