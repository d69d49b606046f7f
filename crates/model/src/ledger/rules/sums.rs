//! The sums of some postings, arranged by what the rules ask about: charges, credits and bookings.

use std::collections::BTreeMap;

use chrono::NaiveDate;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::timeline::Timeline;
use crate::{
    ledger::{
        account::{Account, Charge, Credit, Debt},
        entry::Posting,
    },
    schema::RecordId,
    values::Money,
};

/// A list that most often has one item, and then takes no allocation.
pub type Few<T> = SmallVec<[T; 1]>;

/// The postings of customers' and artists' accounts. Amounts of credit are given above zero.
#[derive(Default)]
pub struct Sums {
    charges: FxHashMap<Charge, ChargeSums>,
    bookings: FxHashMap<RecordId, BookingSums>,
    customers: FxHashMap<RecordId, CustomerSums>,
    /// Each invoice's charges, in the order of its lines.
    lines: FxHashMap<RecordId, Vec<Charge>>,
    charges_by_credit: FxHashMap<(RecordId, Credit), Few<Charge>>,
}

#[derive(Default)]
struct ChargeSums {
    charged: Timeline,
    set_against: Few<(Credit, Timeline)>,
}

#[derive(Default)]
struct BookingSums {
    charges: Few<Charge>,
    /// Each artist who has been credited for the booking.
    shares: Few<(RecordId, Timeline)>,
}

#[derive(Default)]
struct CustomerSums {
    sundry_charges: Vec<Charge>,
    unused: BTreeMap<Credit, Timeline>,
}

impl Sums {
    pub fn count(&mut self, date: NaiveDate, Posting { account, amount }: Posting) {
        match account {
            Account::Charged(charge) => self.charge_mut(charge).charged.add(date, amount),
            Account::SetAgainst(charge, credit) => {
                timeline_mut(&mut self.charge_mut(charge).set_against, credit).add(date, amount);
                let paid = self.charges_by_credit.entry((charge.customer, credit)).or_default();
                insert_sorted(paid, charge);
            }
            Account::Unused { customer, credit } => {
                let unused = &mut self.customers.entry(customer).or_default().unused;
                let timeline = unused.entry(credit).or_default();
                timeline.add(date, amount);
                if timeline.days().is_empty() {
                    unused.remove(&credit);
                }
            }
            Account::Artist { booking: Some(booking), artist } => {
                let shares = &mut self.bookings.entry(booking).or_default().shares;
                timeline_mut(shares, artist).add(date, amount);
            }
            // No rule asks about these.
            Account::Artist { booking: None, .. } | Account::General(_) => {}
        }
    }

    fn charge_mut(&mut self, charge: Charge) -> &mut ChargeSums {
        self.charges.entry(charge).or_insert_with(|| {
            if let Some(booking) = charge.booking {
                insert_sorted(&mut self.bookings.entry(booking).or_default().charges, charge);
            }
            match charge.debt {
                Debt::Invoice(id) => {
                    let lines = self.lines.entry(id).or_default();
                    lines.insert(lines.partition_point(|other| *other < charge), charge);
                }
                Debt::Opening | Debt::Entry(_) => {
                    self.customers.entry(charge.customer).or_default().sundry_charges.push(charge);
                }
                Debt::Booking(_) => {}
            }
            ChargeSums::default()
        })
    }

    pub fn timeline(&self, account: Account) -> &Timeline {
        let timeline = match account {
            Account::Charged(charge) => self.charges.get(&charge).map(|sums| &sums.charged),
            Account::SetAgainst(charge, credit) => {
                self.credits_on(charge).find(|(own, _)| *own == credit).map(|(_, set)| set)
            }
            Account::Unused { customer, credit } => {
                self.customers.get(&customer).and_then(|sums| sums.unused.get(&credit))
            }
            Account::Artist { booking: Some(booking), artist } => {
                self.shares_of(booking).find(|(own, _)| *own == artist).map(|(_, posted)| posted)
            }
            Account::Artist { booking: None, .. } | Account::General(_) => None,
        };
        timeline.unwrap_or(Timeline::empty())
    }

    pub fn charged(&self, charge: Charge) -> Money {
        self.timeline(Account::Charged(charge)).total()
    }

    /// Each credit that has been set against a charge, with those postings.
    pub fn credits_on(&self, charge: Charge) -> impl Iterator<Item = (Credit, &Timeline)> {
        let set_against = self.charges.get(&charge).map_or(&[][..], |sums| &sums.set_against);
        set_against.iter().map(|(credit, timeline)| (*credit, timeline))
    }

    pub fn outstanding(&self, charge: Charge) -> Money {
        self.charges.get(&charge).map_or(Money::ZERO, ChargeSums::outstanding)
    }

    /// The money that has come in for a charge.
    pub fn came_in(&self, charge: Charge) -> Money {
        self.came_in_by(charge, NaiveDate::MAX)
    }

    pub fn came_in_by(&self, charge: Charge, day: NaiveDate) -> Money {
        let paid = self.credits_on(charge).filter(|(credit, _)| credit.is_money());
        paid.map(|(_, set)| -set.balance_on(day)).sum()
    }

    /// Every charge, in no order.
    pub fn charges(&self) -> impl Iterator<Item = Charge> {
        self.charges.keys().copied()
    }

    pub fn charges_of_booking(&self, booking: RecordId) -> &[Charge] {
        self.bookings.get(&booking).map_or(&[], |sums| &sums.charges)
    }

    /// The charges that a customer's credit has ever been set against.
    pub fn charges_paid_by(&self, customer: RecordId, credit: Credit) -> &[Charge] {
        self.charges_by_credit.get(&(customer, credit)).map_or(&[], |charges| charges)
    }

    /// A customer's charges that are for no booking and no invoice.
    pub fn sundry_charges(&self, customer: RecordId) -> &[Charge] {
        self.customers.get(&customer).map_or(&[], |sums| &sums.sundry_charges)
    }

    /// The charges that make up a debt, if it is this customer's.
    pub fn charges_of_debt(&self, customer: RecordId, debt: Debt) -> Vec<Charge> {
        let mut charges = match debt {
            Debt::Invoice(id) => self.lines.get(&id).cloned().unwrap_or_default(),
            _ => vec![Charge::whole(customer, debt)],
        };
        charges.retain(|charge| charge.customer == customer);
        charges
    }

    /// Each of a customer's credits that is not wholly used, with what is left, the oldest first.
    /// What is left is below zero if more has been used than the credit now holds.
    pub fn unused_credits(&self, customer: RecordId) -> Vec<(Credit, Money)> {
        let Some(sums) = self.customers.get(&customer) else { return Vec::new() };
        let mut unused: Vec<_> =
            sums.unused.iter().filter(|(_, timeline)| timeline.total() != Money::ZERO).collect();
        unused.sort_by_key(|(_, timeline)| timeline.first_day());
        unused.into_iter().map(|(credit, timeline)| (*credit, -timeline.total())).collect()
    }

    /// The sum of a customer's credits that were set against nothing on a day.
    pub fn unused_credit_on(&self, customer: RecordId, day: NaiveDate) -> Money {
        let Some(sums) = self.customers.get(&customer) else { return Money::ZERO };
        sums.unused.values().map(|timeline| -timeline.balance_on(day)).sum()
    }

    /// Each artist who has been credited for a booking, with those postings.
    pub fn shares_of(&self, booking: RecordId) -> impl Iterator<Item = (RecordId, &Timeline)> {
        let shares = self.bookings.get(&booking).map_or(&[][..], |sums| &sums.shares);
        shares.iter().map(|(artist, timeline)| (*artist, timeline))
    }

    /// Each credit that is freed from a charge on a day after `date`.
    pub fn freed_after(&self, date: NaiveDate) -> Vec<(Charge, Credit)> {
        let mut freed = Vec::new();
        for (charge, sums) in &self.charges {
            let later = sums.set_against.iter().filter(|(_, set)| set.last_debit() > date);
            freed.extend(later.map(|(credit, _)| (*charge, *credit)));
        }
        freed.sort();
        freed
    }

    /// The charges that have more set against them than they are for, or of which more of a credit
    /// has been freed than was ever set.
    pub fn overpaid_charges(&self) -> Vec<Charge> {
        let is_overpaid = |sums: &ChargeSums| {
            sums.outstanding() < Money::ZERO
                || sums.set_against.iter().any(|(_, set)| set.total() > Money::ZERO)
        };
        let overpaid = self.charges.iter().filter(|(_, sums)| is_overpaid(sums));
        let mut charges: Vec<Charge> = overpaid.map(|(charge, _)| *charge).collect();
        charges.sort();
        charges
    }
}

impl ChargeSums {
    fn outstanding(&self) -> Money {
        self.charged.total() + self.set_against.iter().map(|(_, set)| set.total()).sum()
    }
}

/// The timeline for a key in a list that is sorted by key. It is added if it is not there.
fn timeline_mut<Key: Ord + Copy>(list: &mut Few<(Key, Timeline)>, key: Key) -> &mut Timeline {
    let index = list.binary_search_by_key(&key, |(own, _)| *own).unwrap_or_else(|index| {
        list.insert(index, (key, Timeline::default()));
        index
    });
    &mut list[index].1
}

fn insert_sorted(charges: &mut Few<Charge>, charge: Charge) {
    if let Err(index) = charges.binary_search(&charge) {
        charges.insert(index, charge);
    }
}
