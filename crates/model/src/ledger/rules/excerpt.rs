//! The part of the ledger that one action can reach: its sums, and what the action adds to it.

use std::{cmp::Ordering, ops::Deref};

use chrono::NaiveDate;
use rustc_hash::{FxHashMap, FxHashSet};

use super::sums::{Few, Sums};
use crate::{
    ledger::{
        account::{Account, Charge, Credit, Debt},
        entry::{Cause, Entry, Posting},
        kind::{EntryId, EntryKind},
    },
    schema::{Holder, RecordId},
    values::Money,
};

/// A posting that the book holds, with what the rules need to know of its entry.
pub struct StoredPosting {
    pub entry: EntryId,
    pub date: NaiveDate,
    pub kind: EntryKind,
    pub is_recorded_today: bool,
    pub posting: Posting,
}

/// An entry's id and its date.
type DatedId = (EntryId, NaiveDate);

#[derive(Default)]
pub struct Excerpt {
    sums: Sums,
    /// The entries that were recorded today, this action's among them. Of the others, only the
    /// postings that were loaded are known.
    todays: FxHashMap<EntryId, Entry>,
    /// Today's entries that name each entry: itself, and those that use it as a debt or a credit.
    todays_naming: FxHashMap<EntryId, Few<EntryId>>,
    /// The entries that an entry of another day names, as when two devices' clocks differ.
    pinned: FxHashSet<EntryId>,
    /// Today's entry that a further [adjustment](Self::adjust) of an account on a date replaces.
    replaceable: FxHashMap<(Account, NaiveDate), EntryId>,
    /// The highest id that the book has ever given. This action's entries are above it.
    last_stored_id: i64,
    added_count: i64,
    removed: Vec<DatedId>,
    /// The first day on which this action has set money against each booking, or freed it.
    first_receipts: FxHashMap<RecordId, NaiveDate>,
    balance_changes: FxHashMap<RecordId, Money>,
}

/// Loading, and changing.
impl Excerpt {
    pub fn new(last_stored_id: EntryId) -> Self {
        Self { last_stored_id: last_stored_id.0, ..Self::default() }
    }

    pub fn load(&mut self, stored: StoredPosting) {
        let StoredPosting { entry: id, date, kind, is_recorded_today, posting } = stored;
        self.sums.count(date, posting);
        if is_recorded_today {
            self.index_todays(id, date, kind, posting.account);
            let memo = String::new();
            let blank = Entry { date, kind, memo, cause: Cause::Hand, postings: Vec::new() };
            self.todays.entry(id).or_insert(blank).postings.push(posting);
        } else {
            self.pinned.extend(named_entries(posting.account).filter(|named| *named != id));
        }
    }

    /// Counts an opening balance as a debt or a credit from before any entry.
    pub fn load_opening_balance(&mut self, customer: RecordId, amount: Money) {
        let account = match amount.cmp(&Money::ZERO) {
            Ordering::Equal => return,
            Ordering::Greater => Account::Charged(Charge::whole(customer, Debt::Opening)),
            Ordering::Less => Account::Unused { customer, credit: Credit::Opening },
        };
        self.sums.count(NaiveDate::MIN, Posting { account, amount });
    }

    /// The id that the next entry will get.
    pub fn next_id(&self) -> EntryId {
        EntryId(self.last_stored_id + self.added_count + 1)
    }

    pub fn add(&mut self, entry: Entry) {
        let id = self.next_id();
        self.added_count += 1;
        for &posting in &entry.postings {
            self.apply(entry.date, posting);
            self.index_todays(id, entry.date, entry.kind, posting.account);
        }
        self.todays.insert(id, entry);
    }

    /// Adds a transfer that follows from a rule. If today has recorded one for the same debited
    /// account and date, the two become one, or none if they cancel: a slip leaves no trace.
    pub fn adjust(&mut self, mut transfer: Entry) {
        let [debit, credit] = &mut transfer.postings[..] else { return self.add(transfer) };
        if debit.amount == Money::ZERO {
            return;
        }
        if let Some(id) = self.replaceable.remove(&(debit.account, transfer.date))
            && let Some(earlier) = self.remove(id)
        {
            let same = earlier.postings.iter().filter(|posting| posting.account == debit.account);
            debit.amount += same.map(|posting| posting.amount).sum();
            credit.amount = -debit.amount;
        }
        if debit.amount != Money::ZERO {
            self.add(transfer);
        }
    }

    /// Sets an amount of a credit against a charge, or below zero frees it.
    pub fn allocate(&mut self, date: NaiveDate, charge: Charge, credit: Credit, amount: Money) {
        let set_against = Account::SetAgainst(charge, credit);
        let unused = Account::Unused { customer: charge.customer, credit };
        // A credit that is being recorded goes straight to what it pays, with no second entry.
        if let Credit::Entry(id, _) = credit
            && id.0 > self.last_stored_id
            && let Some(entry) = self.todays.get_mut(&id).filter(|entry| entry.date == date)
            && let Some(own) = entry.postings.iter_mut().find(|posting| posting.account == unused)
        {
            own.amount += amount;
            entry.postings.push(Posting { account: set_against, amount: -amount });
            self.apply(date, Posting { account: unused, amount });
            self.apply(date, Posting { account: set_against, amount: -amount });
        } else {
            self.adjust(Entry::transfer(date, EntryKind::Allocation, set_against, unused, -amount));
        }
    }

    /// Today's entries that would go if one were erased: itself, and the allocations that name it.
    /// `None` if it is older, or if any other kind of entry has been built on it.
    pub fn erasable_with(&self, id: EntryId) -> Option<Vec<DatedId>> {
        if !self.todays.contains_key(&id) || self.pinned.contains(&id) {
            return None;
        }
        let mut erasable = Vec::new();
        for other in self.todays_naming.get(&id)? {
            match self.todays.get(other) {
                Some(entry) if *other != id && entry.kind != EntryKind::Allocation => return None,
                Some(entry) => erasable.push((*other, entry.date)),
                None => {}
            }
        }
        Some(erasable)
    }

    /// Takes one of today's entries out.
    pub fn remove(&mut self, id: EntryId) -> Option<Entry> {
        let entry = self.todays.remove(&id)?;
        for &Posting { account, amount } in &entry.postings {
            self.apply(entry.date, Posting { account, amount: -amount });
        }
        if id.0 <= self.last_stored_id {
            self.removed.push((id, entry.date));
        }
        Some(entry)
    }

    /// The entries to add to the book, and the ids and dates of those to take out of it.
    pub fn into_changes(mut self) -> (Vec<(EntryId, Entry)>, Vec<DatedId>) {
        let ids = (1..=self.added_count).map(|number| EntryId(self.last_stored_id + number));
        let mut added: Vec<_> = ids.filter_map(|id| Some((id, self.todays.remove(&id)?))).collect();
        for (_, entry) in &mut added {
            // An invoice's line of zero stays, as the ledger's record of that line.
            entry.postings.retain(|posting| {
                posting.amount != Money::ZERO || matches!(posting.account, Account::Charged(_))
            });
        }
        (added, self.removed)
    }

    /// Counts a posting that this action makes.
    fn apply(&mut self, date: NaiveDate, posting: Posting) {
        self.sums.count(date, posting);
        if let Some(Holder::Customer(customer)) = posting.account.holder() {
            *self.balance_changes.entry(customer).or_default() += posting.amount;
        }
        if let Account::SetAgainst(charge, credit) = posting.account
            && let Some(booking) = charge.booking
            && credit.is_money()
        {
            let first = self.first_receipts.entry(booking).or_insert(date);
            *first = date.min(*first);
        }
    }

    fn index_todays(&mut self, id: EntryId, date: NaiveDate, kind: EntryKind, account: Account) {
        let follows_from_a_rule = matches!(
            (kind, account),
            (EntryKind::Charge, Account::Charged(Charge { debt: Debt::Booking(_), .. }))
                | (EntryKind::Allocation, Account::SetAgainst(..))
                | (EntryKind::Share, Account::Artist { .. })
        );
        if follows_from_a_rule {
            self.replaceable.insert((account, date), id);
        }
        for named in named_entries(account) {
            self.todays_naming.entry(named).or_default().push(id);
        }
        if let Account::Artist { booking: None, .. } = account {
            self.todays_naming.entry(id).or_default().push(id);
        }
    }
}

/// The entries that an account names as its debt and as its credit.
fn named_entries(account: Account) -> impl Iterator<Item = EntryId> {
    let debt = match account.charge() {
        Some(Charge { debt: Debt::Entry(id), .. }) => Some(id),
        _ => None,
    };
    let credit = match account.credit() {
        Some(Credit::Entry(id, _)) => Some(id),
        _ => None,
    };
    debt.into_iter().chain(credit)
}

/// The rules read the sums through the excerpt, and change them only by its entries.
impl Deref for Excerpt {
    type Target = Sums;

    fn deref(&self) -> &Sums {
        &self.sums
    }
}

/// What this action has done so far.
impl Excerpt {
    /// The first day on which this action has set money against a booking, or freed it.
    pub fn first_receipt_for(&self, booking: RecordId) -> Option<NaiveDate> {
        self.first_receipts.get(&booking).copied()
    }

    /// Each booking that has a [first receipt](Self::first_receipt_for), with its day.
    pub fn first_receipts(&self) -> impl Iterator<Item = (RecordId, NaiveDate)> {
        self.first_receipts.iter().map(|(booking, day)| (*booking, *day))
    }

    /// What this action has added to a customer's balance.
    pub fn balance_change(&self, customer: RecordId) -> Money {
        self.balance_changes.get(&customer).copied().unwrap_or_default()
    }
}
