//! Entries and their postings.

use chrono::NaiveDate;

use super::{
    account::{Account, Credit},
    kind::{EntryId, EntryKind},
};
use crate::{
    schema::{Holder, RecordId},
    values::Money,
};

/// One thing that happened to money. Its postings sum to zero.
#[derive(Clone, Debug, PartialEq)]
pub struct Entry {
    pub date: NaiveDate,
    pub kind: EntryKind,
    pub memo: String,
    pub cause: Cause,
    pub postings: Vec<Posting>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Posting {
    pub account: Account,
    pub amount: Money,
}

/// What an entry was posted for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Cause {
    /// Someone recorded it, or it only sets a credit against a charge.
    Hand,
    /// A booking's ticks, or its artist's share.
    Booking(RecordId),
    /// An invoice or a credit note.
    Invoice(RecordId),
    /// It takes back all or part of this entry.
    Reverses(EntryId),
}

impl Entry {
    /// An entry that debits one account by an amount, and credits another.
    pub fn transfer(
        date: NaiveDate,
        kind: EntryKind,
        debit: Account,
        credit: Account,
        amount: Money,
    ) -> Self {
        let postings =
            vec![Posting { account: debit, amount }, Posting { account: credit, amount: -amount }];
        Self { date, kind, memo: String::new(), cause: Cause::Hand, postings }
    }
}

/// An entry in the book, as its customer or artist sees it.
#[derive(Clone, Debug, PartialEq)]
pub struct PostedEntry {
    pub id: EntryId,
    pub date: NaiveDate,
    pub kind: EntryKind,
    pub memo: String,
    pub cause: Cause,
    pub holder: Holder,
    /// What the entry adds to the holder's balance, less what has been reversed of it.
    pub amount: Money,
}

impl PostedEntry {
    /// The credit that the entry gives a customer, if it gives one.
    pub fn credit(&self) -> Option<Credit> {
        let is_credit = matches!(self.holder, Holder::Customer(_)) && self.amount < Money::ZERO;
        is_credit.then_some(Credit::Entry(self.id, self.kind))
    }
}

impl Cause {
    /// The cause that an entry's references stand for.
    pub fn of(
        booking: Option<RecordId>,
        invoice: Option<RecordId>,
        reverses: Option<EntryId>,
    ) -> Self {
        match (booking, invoice, reverses) {
            (Some(id), ..) => Self::Booking(id),
            (_, Some(id), _) => Self::Invoice(id),
            (.., Some(id)) => Self::Reverses(id),
            _ => Self::Hand,
        }
    }

    /// Whether an entry of this kind and cause can be reversed. A booking's charge and an artist's
    /// share follow from their booking, and an invoice is put right by a credit note.
    pub fn allows_reversing(self, kind: EntryKind) -> bool {
        match kind {
            EntryKind::Charge => self == Self::Hand,
            EntryKind::Payment
            | EntryKind::Adjustment
            | EntryKind::Refund
            | EntryKind::WriteOff
            | EntryKind::Opening
            | EntryKind::Payout => true,
            EntryKind::CreditNote
            | EntryKind::Share
            | EntryKind::Reversal
            | EntryKind::Allocation => false,
        }
    }
}
