//! What the store holds at one moment: its lists as a page gets them, and its postings.

use std::collections::BTreeMap;

use chrono::NaiveDate;
use greenroom_model::{
    Booking, Debt, EntryId, EntryKind, Filter, Holder, List, Record, RecordId, SavedRecord,
};
use serde::Deserialize;

use crate::{Store, tests::support::book::matching};

#[derive(Debug, PartialEq)]
pub struct Seen {
    pub revision: i64,
    pub holders: BTreeMap<Holder, SavedRecord>,
    pub bookings: BTreeMap<RecordId, SavedRecord>,
    pub invoices: BTreeMap<RecordId, SavedRecord>,
    /// Each issued document, as JSON.
    pub documents: BTreeMap<RecordId, String>,
    pub currency: Option<String>,
    pub postings: Vec<Posting>,
}

/// A posting with its entry. The fields are in the order of `seen.sql`.
#[derive(Clone, Debug, PartialEq, Deserialize)]
pub struct Posting {
    pub entry: EntryId,
    pub date: NaiveDate,
    pub kind: EntryKind,
    pub reverses: Option<EntryId>,
    pub account: String,
    pub amount: i64,
    customer: Option<RecordId>,
    artist: Option<RecordId>,
    pub booking: Option<RecordId>,
    pub invoice: Option<RecordId>,
    pub line: usize,
    debt: Option<EntryId>,
    is_opening_debt: bool,
    pub credit: Option<EntryId>,
    /// The kind of the credit that is named, which is `Opening` for an opening balance.
    pub credit_kind: Option<EntryKind>,
}

/// A customer, one of their debts, and its line.
pub type Item = (RecordId, Debt, usize);

impl Posting {
    pub fn holder(&self) -> Option<Holder> {
        self.customer.map(Holder::Customer).or(self.artist.map(Holder::Artist))
    }

    pub fn item(&self) -> Option<Item> {
        let debt = (self.invoice.map(Debt::Invoice))
            .or(self.booking.map(Debt::Booking))
            .or(self.debt.map(Debt::Entry))
            .or(self.is_opening_debt.then_some(Debt::Opening));
        Some((self.customer?, debt?, self.line))
    }

    pub fn is_charge(&self) -> bool {
        self.item().is_some() && self.credit_kind.is_none()
    }

    pub fn is_unused_credit(&self) -> bool {
        self.item().is_none() && self.credit_kind.is_some()
    }

    /// Whether this sets money that came in against a debt, or frees it.
    pub fn is_receipt(&self) -> bool {
        self.item().is_some()
            && matches!(self.credit_kind, Some(EntryKind::Payment | EntryKind::Opening))
    }
}

impl Seen {
    pub async fn of(store: &Store) -> Self {
        let all = async |list| {
            let records = matching(store, Filter::all(list)).await;
            records.into_iter().map(|saved| (saved.id, saved)).collect::<BTreeMap<_, _>>()
        };
        let mut holders = BTreeMap::new();
        for (id, saved) in all(List::Customers).await {
            holders.insert(Holder::Customer(id), saved);
        }
        for (id, saved) in all(List::Artists).await {
            holders.insert(Holder::Artist(id), saved);
        }
        let query = sqlx::query_scalar(include_str!("seen.sql"));
        let json: String = query.fetch_one(&mut *store.read().await.unwrap().tx).await.unwrap();
        let (revision, currency, documents, postings): (_, _, Vec<_>, _) =
            serde_json::from_str(&json).unwrap();
        Self {
            revision,
            holders,
            bookings: all(List::Bookings).await,
            invoices: all(List::Invoices).await,
            documents: documents.into_iter().collect(),
            currency,
            postings,
        }
    }

    pub fn sum(&self, counts: impl Fn(&Posting) -> bool) -> i64 {
        self.postings.iter().filter(|posting| counts(posting)).map(|posting| posting.amount).sum()
    }

    pub fn booking(&self, id: RecordId) -> &Booking {
        self.bookings[&id].record.booking().unwrap()
    }

    /// A holder's opening balance and balance.
    pub fn balances(&self, holder: Holder) -> (i64, i64) {
        match &self.holders[&holder].record {
            Record::Customer(own) => (own.opening_balance.minor(), own.balance.minor()),
            Record::Artist(own) => (own.opening_balance.minor(), own.balance.minor()),
            other => panic!("{other:?} has no balance"),
        }
    }

    pub fn has_entry(&self, id: EntryId) -> bool {
        self.postings.iter().any(|posting| posting.entry == id)
    }

    /// What is outstanding on each item that has ever been charged.
    pub fn outstanding(&self) -> BTreeMap<Item, i64> {
        let mut items = BTreeMap::new();
        for &holder in self.holders.keys() {
            if let Holder::Customer(id) = holder {
                items.insert((id, Debt::Opening, 0), self.balances(holder).0.max(0));
            }
        }
        for posting in &self.postings {
            if let Some(item) = posting.item() {
                *items.entry(item).or_default() += posting.amount;
            }
        }
        items
    }

    pub fn outstanding_on(&self, customer: RecordId, counts: impl Fn(Debt) -> bool) -> i64 {
        let items = self.outstanding().into_iter();
        let own = items.filter(|((own, debt, _), _)| *own == customer && counts(*debt));
        own.map(|(_, amount)| amount).sum()
    }

    pub fn outstanding_for(&self, booking: RecordId) -> i64 {
        self.sum(|posting| posting.booking == Some(booking) && posting.item().is_some())
    }

    pub fn came_in_for(&self, booking: RecordId) -> i64 {
        -self.sum(|posting| posting.booking == Some(booking) && posting.is_receipt())
    }

    pub fn unused_credit(&self, customer: RecordId) -> i64 {
        self.unused_credit_on(customer, NaiveDate::MAX)
    }

    pub fn unused_credit_on(&self, customer: RecordId, day: NaiveDate) -> i64 {
        let opening_credit = -self.balances(Holder::Customer(customer)).0.min(0);
        opening_credit
            - self.sum(|own| {
                own.customer == Some(customer) && own.is_unused_credit() && own.date <= day
            })
    }
}
