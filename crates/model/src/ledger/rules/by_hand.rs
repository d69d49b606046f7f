//! Entries that someone records, such as payments, refunds and write-offs, and their reversals.

use chrono::NaiveDate;

use super::ledger::{Ledger, LedgerError};
use crate::{
    ledger::{
        account::{Account, Charge, Credit, Debt, GeneralAccount},
        entry::{Cause, Entry, PostedEntry},
        kind::{EntryId, EntryKind},
        new_entry::NewEntry,
    },
    schema::{Holder, RecordId},
    values::Money,
};

impl Ledger {
    /// Records an entry. If it is a customer's credit, it is set against `debts` in their order.
    pub fn record(&mut self, new: &NewEntry, debts: &[Debt]) -> Result<(), LedgerError> {
        let change = new.change()?;
        if let (Holder::Customer(customer), EntryKind::Refund) = (new.holder, new.kind) {
            let credit = self.unused_credit(customer);
            if change > credit {
                return Err(LedgerError::RefundTooLarge { credit });
            }
            let credit = self.excerpt.unused_credit_on(customer, new.date);
            if change > credit {
                return Err(LedgerError::RefundTooEarly { date: new.date, credit });
            }
        }
        let id = self.excerpt.next_id();
        let own = own_account(new.holder, id, new.kind, change);
        let other = Account::General(counterpart(new.holder, new.kind));
        let memo = new.memo.trim().to_owned();
        self.excerpt.add(Entry { memo, ..Entry::transfer(new.date, new.kind, own, other, change) });

        if let Account::Unused { customer, credit } = own {
            let charges = self.charges_of_debts(customer, debts);
            let used = self.set_against(credit, -change, &charges, new.date);
            if credit.is_write_off() && used < -change {
                return Err(LedgerError::WriteOffTooLarge { outstanding: used });
            }
            if !debts.is_empty() {
                self.payers.insert(customer);
            }
        }
        Ok(())
    }

    /// Takes back an entry that was made by mistake. One of today's goes without a trace, and an
    /// older one gets its opposite. What it paid is outstanding again.
    pub fn reverse(&mut self, entry: &PostedEntry) -> Result<(), LedgerError> {
        if !entry.cause.allows_reversing(entry.kind) {
            return Err(LedgerError::NotReversible);
        }
        if entry.amount == Money::ZERO {
            return Err(LedgerError::AlreadyReversed);
        }
        // An imported invoice keeps its entry, so that the list can say what became of it.
        if matches!(entry.cause, Cause::Invoice(_)) || !self.erase(entry.id) {
            if self.date < entry.date {
                return Err(LedgerError::ReversedTooEarly { date: entry.date });
            }
            self.post_reversal(entry, self.date);
        }
        Ok(())
    }

    /// Takes out one of today's entries with its allocations, and says whether that was possible.
    pub(super) fn erase(&mut self, id: EntryId) -> bool {
        let Some(erasable) = self.excerpt.erasable_with(id) else { return false };
        if erasable.iter().any(|(_, date)| self.is_closed_on(*date)) {
            return false;
        }
        for (id, _) in erasable {
            self.excerpt.remove(id);
        }
        true
    }

    pub(super) fn post_reversal(&mut self, entry: &PostedEntry, date: NaiveDate) {
        let own = match (entry.holder, entry.cause) {
            (Holder::Customer(customer), Cause::Invoice(invoice)) => {
                Account::Charged(Charge::whole(customer, Debt::Invoice(invoice)))
            }
            _ => own_account(entry.holder, entry.id, entry.kind, entry.amount),
        };
        if let Account::Unused { customer, credit } = own {
            self.free_credit(customer, credit, -entry.amount);
        }
        let mut memo = format!("{} of {}", entry.kind.label(), entry.date);
        if !entry.memo.is_empty() {
            memo = format!("{memo}: {}", entry.memo);
        }
        let other = Account::General(counterpart(entry.holder, entry.kind));
        let opposite = Entry::transfer(date, EntryKind::Reversal, own, other, -entry.amount);
        self.excerpt.add(Entry { memo, cause: Cause::Reverses(entry.id), ..opposite });
    }

    /// Reverses what a customer's write-offs no longer cover, as after a credit note. It must not
    /// become credit, which could be spent or refunded.
    pub(super) fn reverse_unused_write_offs(&mut self, customer: RecordId) {
        for (credit, amount) in self.excerpt.unused_credits(customer) {
            let Credit::Entry(id, EntryKind::WriteOff) = credit else { continue };
            let own = Account::Unused { customer, credit };
            let date = self.date.max(self.excerpt.timeline(own).last_credit());
            let other = Account::General(GeneralAccount::WriteOffs);
            let opposite = Entry::transfer(date, EntryKind::Reversal, own, other, amount);
            let memo = "Write-off that is no longer needed".to_owned();
            self.excerpt.add(Entry { memo, cause: Cause::Reverses(id), ..opposite });
        }
    }
}

/// The holder's account for an entry that adds `change` to their balance. Each of a customer's
/// entries is a debt or a credit of its own.
fn own_account(holder: Holder, id: EntryId, kind: EntryKind, change: Money) -> Account {
    match holder {
        Holder::Artist(artist) => Account::Artist { booking: None, artist },
        Holder::Customer(customer) if change < Money::ZERO => {
            Account::Unused { customer, credit: Credit::Entry(id, kind) }
        }
        Holder::Customer(customer) => Account::Charged(Charge::whole(customer, Debt::Entry(id))),
    }
}

/// The account on the other side of an entry that is recorded by hand.
fn counterpart(holder: Holder, kind: EntryKind) -> GeneralAccount {
    match (kind, holder) {
        (EntryKind::Payment | EntryKind::Refund | EntryKind::Payout, _) => GeneralAccount::Bank,
        (EntryKind::WriteOff, _) => GeneralAccount::WriteOffs,
        (EntryKind::Opening, _) => GeneralAccount::Opening,
        (_, Holder::Artist(_)) => GeneralAccount::Shares,
        (EntryKind::Adjustment, _) => GeneralAccount::Adjustments,
        _ => GeneralAccount::Fees,
    }
}
