//! The part of the ledger that one action can reach: its sums, and what the action adds to it.

use std::{
    cmp::Ordering,
    collections::{BTreeMap, HashMap, HashSet, btree_map::Entry as MapEntry},
};

use chrono::NaiveDate;

use super::timeline::Timeline;
use crate::{
    ledger::{
        account::{Account, Charge, Credit, Debt, Holder},
        entry::{Cause, Entry, Posting},
        kind::{EntryId, EntryKind},
    },
    schema::RecordId,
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
    accounts: BTreeMap<Account, Timeline>,
    charges_by_booking: HashMap<RecordId, Vec<Charge>>,
    charges_by_credit: HashMap<(RecordId, Credit), Vec<Charge>>,
    /// The entries that were recorded today, this action's among them. Of the others, only the
    /// postings that were loaded are known.
    todays: BTreeMap<EntryId, Entry>,
    /// Today's entries that name each entry: itself, and those that use it as a debt or a credit.
    todays_naming: HashMap<EntryId, Vec<EntryId>>,
    /// The entries that an entry of another day names, as when two devices' clocks differ.
    pinned: HashSet<EntryId>,
    /// Today's entry that a further [adjustment](Self::adjust) of an account on a date replaces.
    replaceable: HashMap<(Account, NaiveDate), EntryId>,
    /// The highest id that the book has ever given. This action's entries are above it.
    last_stored_id: i64,
    added_count: i64,
    removed: Vec<DatedId>,
    /// The first day on which this action has set money against each booking, or freed it.
    first_receipts: BTreeMap<RecordId, NaiveDate>,
    balance_changes: HashMap<RecordId, Money>,
}

/// Loading, and changing.
impl Excerpt {
    pub fn new(last_stored_id: EntryId) -> Self {
        Self { last_stored_id: last_stored_id.0, ..Self::default() }
    }

    pub fn load(&mut self, stored: StoredPosting) {
        let StoredPosting { entry: id, date, kind, is_recorded_today, posting } = stored;
        self.count(date, posting);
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
        self.count(NaiveDate::MIN, Posting { account, amount });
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
        let mut added = self.todays.split_off(&EntryId(self.last_stored_id + 1));
        for entry in added.values_mut() {
            // An invoice's line of zero stays, as the ledger's record of that line.
            entry.postings.retain(|posting| {
                posting.amount != Money::ZERO || matches!(posting.account, Account::Charged(_))
            });
        }
        (added.into_iter().collect(), self.removed)
    }

    /// Counts a posting that this action makes.
    fn apply(&mut self, date: NaiveDate, posting: Posting) {
        self.count(date, posting);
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

    fn count(&mut self, date: NaiveDate, Posting { account, amount }: Posting) {
        if matches!(account, Account::General(_)) {
            return;
        }
        match self.accounts.entry(account) {
            MapEntry::Occupied(known) => return known.into_mut().add(date, amount),
            MapEntry::Vacant(new) => new.insert(Timeline::default()).add(date, amount),
        }
        let Some(charge) = account.charge() else { return };
        if let Some(booking) = charge.booking {
            let charges = self.charges_by_booking.entry(booking).or_default();
            if let Err(index) = charges.binary_search(&charge) {
                charges.insert(index, charge);
            }
        }
        if let Some(credit) = account.credit() {
            self.charges_by_credit.entry((charge.customer, credit)).or_default().push(charge);
            // What is set against a charge is found through that charge, even if it has no posting.
            self.accounts.entry(Account::Charged(charge)).or_default();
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

/// Reading. Amounts of credit are given above zero.
impl Excerpt {
    pub fn timeline(&self, account: Account) -> &Timeline {
        self.accounts.get(&account).unwrap_or(Timeline::EMPTY)
    }

    pub fn accounts(&self) -> impl Iterator<Item = (Account, &Timeline)> {
        self.accounts.iter().map(|(account, timeline)| (*account, timeline))
    }

    pub fn charged(&self, charge: Charge) -> Money {
        self.timeline(Account::Charged(charge)).total()
    }

    /// Each credit that has been set against a charge, with those postings.
    pub fn credits_on(&self, charge: Charge) -> impl Iterator<Item = (Credit, &Timeline)> {
        let from = Account::SetAgainst(charge, Credit::Opening);
        self.accounts.range(from..).map_while(move |(account, timeline)| match *account {
            Account::SetAgainst(own, credit) if own == charge => Some((credit, timeline)),
            _ => None,
        })
    }

    pub fn outstanding(&self, charge: Charge) -> Money {
        self.charged(charge) + self.credits_on(charge).map(|(_, set)| set.total()).sum()
    }

    /// The money that has come in for a charge.
    pub fn came_in(&self, charge: Charge) -> Money {
        self.came_in_by(charge, NaiveDate::MAX)
    }

    pub fn came_in_by(&self, charge: Charge, day: NaiveDate) -> Money {
        let paid = self.credits_on(charge).filter(|(credit, _)| credit.is_money());
        paid.map(|(_, set)| -set.balance_on(day)).sum()
    }

    pub fn charges_of_booking(&self, booking: RecordId) -> &[Charge] {
        self.charges_by_booking.get(&booking).map_or(&[], Vec::as_slice)
    }

    /// The charges that a customer's credit has ever been set against.
    pub fn charges_paid_by(&self, customer: RecordId, credit: Credit) -> &[Charge] {
        self.charges_by_credit.get(&(customer, credit)).map_or(&[], Vec::as_slice)
    }

    /// A customer's charges from a debt on, in the order of [`Debt`].
    pub fn charges_from(&self, customer: RecordId, debt: Debt) -> impl Iterator<Item = Charge> {
        let from = Account::Charged(Charge { customer, debt, line: 0, booking: None });
        self.accounts.range(from..).map_while(move |(account, _)| match *account {
            Account::Charged(charge) if charge.customer == customer => Some(charge),
            _ => None,
        })
    }

    pub fn charges_of_debt(&self, customer: RecordId, debt: Debt) -> Vec<Charge> {
        self.charges_from(customer, debt).take_while(|charge| charge.debt == debt).collect()
    }

    /// Each of a customer's credits that is not wholly used, with what is left, the oldest first.
    pub fn unused_credits(&self, customer: RecordId) -> Vec<(Credit, Money)> {
        let from = Account::Unused { customer, credit: Credit::Opening };
        let mut unused = Vec::new();
        for (account, timeline) in self.accounts.range(from..) {
            let Account::Unused { customer: own, credit } = *account else { break };
            if own != customer {
                break;
            }
            if timeline.total() != Money::ZERO {
                unused.push((timeline.first_day(), credit, -timeline.total()));
            }
        }
        unused.sort();
        unused.into_iter().map(|(_, credit, amount)| (credit, amount)).collect()
    }

    /// Each artist who has been credited for a booking, with those postings.
    pub fn shares_of(&self, booking: RecordId) -> impl Iterator<Item = (RecordId, &Timeline)> {
        let from = Account::Artist { booking: Some(booking), artist: RecordId(i64::MIN) };
        self.accounts.range(from..).map_while(move |(account, timeline)| match *account {
            Account::Artist { booking: Some(own), artist } if own == booking => {
                Some((artist, timeline))
            }
            _ => None,
        })
    }

    /// The first day on which this action has set money against a booking, or freed it.
    pub fn first_receipt_for(&self, booking: RecordId) -> Option<NaiveDate> {
        self.first_receipts.get(&booking).copied()
    }

    /// Each booking that has a [first receipt](Self::first_receipt_for), with its day.
    pub fn first_receipts(&self) -> BTreeMap<RecordId, NaiveDate> {
        self.first_receipts.clone()
    }

    /// What this action has added to a customer's balance.
    pub fn balance_change(&self, customer: RecordId) -> Money {
        self.balance_changes.get(&customer).copied().unwrap_or_default()
    }
}
