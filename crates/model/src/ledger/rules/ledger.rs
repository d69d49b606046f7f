//! The state that the rules work on, and how it is loaded.

use std::{
    collections::{BTreeMap, BTreeSet},
    ops::AddAssign,
};

use chrono::NaiveDate;
use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::{
    excerpt::{Excerpt, StoredPosting},
    facts::{BookingFacts, BookingFigures},
};
use crate::{
    ledger::{kind::EntryId, new_entry::EntryError},
    schema::RecordId,
    values::Money,
};

/// Some of the book's bookings and customers with their postings, for one action to work on.
///
/// It must hold every posting for those bookings and for any invoice that the action names, and
/// every posting of those customers that is for no booking and no invoice.
pub struct Ledger {
    /// The date of the action. What follows from it is dated no earlier.
    pub(super) date: NaiveDate,
    pub(super) closed_until: Option<NaiveDate>,
    pub(super) excerpt: Excerpt,
    pub(super) bookings: BTreeMap<RecordId, BookingFacts>,
    /// Each booking's fee and figures as they were loaded.
    pub(super) stored: FxHashMap<RecordId, (Money, BookingFigures)>,
    /// Each customer's balance before the action.
    pub(super) customers: BTreeMap<RecordId, Money>,
    /// The customers for whom the action has recorded a credit to pay their debts.
    pub(super) payers: BTreeSet<RecordId>,
    pub(super) posted: PostedAmounts,
}

/// What an action has posted for bookings. All but `owed_to_artists` are above zero.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct PostedAmounts {
    pub charged: Money,
    pub uncharged: Money,
    pub paid: Money,
    pub unpaid: Money,
    /// The unused credit that ticking Paid has used in place of a payment.
    pub credit_used: Money,
    /// What we owe the artists more than before.
    pub owed_to_artists: Money,
    /// How many of the payments that were taken back had been recorded before today.
    pub old_payments: u64,
    /// How many bookings have had a tick held back.
    pub held: u64,
}

impl AddAssign for PostedAmounts {
    fn add_assign(&mut self, other: Self) {
        self.charged += other.charged;
        self.uncharged += other.uncharged;
        self.paid += other.paid;
        self.unpaid += other.unpaid;
        self.credit_used += other.credit_used;
        self.owed_to_artists += other.owed_to_artists;
        self.old_payments += other.old_payments;
        self.held += other.held;
    }
}

/// Why the ledger turns an action down.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error, Serialize, Deserialize)]
pub enum LedgerError {
    #[error(transparent)]
    Entry(#[from] EntryError),
    #[error(
        "the book is closed up to {until}, and this would change that period; \
         to reopen it, close the book at an earlier day under Reports"
    )]
    PeriodClosed { until: NaiveDate },
    #[error("a refund cannot be more than their unused credit, which is {}", .credit.grouped())]
    RefundTooLarge { credit: Money },
    #[error("on {date} their unused credit was {}; date the refund later", .credit.grouped())]
    RefundTooEarly { date: NaiveDate, credit: Money },
    #[error("only {} is outstanding to be written off", .outstanding.grouped())]
    WriteOffTooLarge { outstanding: Money },
    #[error("they have no unused credit, or nothing is outstanding on these")]
    NoCreditToUse,
    #[error("this entry follows from a booking or an invoice, and is put right there")]
    NotReversible,
    #[error("this entry has been reversed already")]
    AlreadyReversed,
    #[error("an entry cannot be reversed before its own date, which is {date}")]
    ReversedTooEarly { date: NaiveDate },
    #[error("this builds on the credit note of {date}, and so cannot be dated before it")]
    CreditedTooEarly { date: NaiveDate },
    #[error(
        "the balance has moved to {} since this form was opened, so someone else may have \
         recorded the same; look at the history, and save again if not",
        .balance.grouped()
    )]
    BalanceMoved { balance: Money },
}

impl Ledger {
    /// An empty ledger for an action of this `date`. Its entries get ids above `last_id`.
    pub fn new(date: NaiveDate, closed_until: Option<NaiveDate>, last_id: EntryId) -> Self {
        Self {
            date,
            closed_until,
            excerpt: Excerpt::new(last_id),
            bookings: BTreeMap::new(),
            stored: FxHashMap::default(),
            customers: BTreeMap::new(),
            payers: BTreeSet::new(),
            posted: PostedAmounts::default(),
        }
    }

    pub fn load_customer(&mut self, id: RecordId, opening_balance: Money, balance: Money) {
        self.customers.insert(id, balance);
        self.excerpt.load_opening_balance(id, opening_balance);
    }

    pub fn load_booking(&mut self, id: RecordId, facts: BookingFacts) {
        self.stored.insert(id, (facts.fee, facts.figures));
        self.bookings.insert(id, facts);
    }

    pub fn load_posting(&mut self, posting: StoredPosting) {
        self.excerpt.load(posting);
    }

    /// What the action has posted for bookings so far.
    pub fn posted(&self) -> PostedAmounts {
        self.posted
    }

    pub(super) fn balance_of(&self, customer: RecordId) -> Money {
        let before = self.customers.get(&customer).copied().unwrap_or_default();
        before + self.excerpt.balance_change(customer)
    }

    pub(super) fn is_closed_on(&self, date: NaiveDate) -> bool {
        self.closed_until.is_some_and(|until| date <= until)
    }

    pub(super) fn customer_ids(&self) -> Vec<RecordId> {
        self.customers.keys().copied().collect()
    }

    pub(super) fn booking_ids(&self) -> Vec<RecordId> {
        self.bookings.keys().copied().collect()
    }
}
