//! A small agency's book, with bookings, payments and invoice lines to put in it.

use greenroom_model::*;
use tempfile::TempDir;

use super::book::{customer, new_book};
use crate::{Store, error::Result, sql::rows::parse_moment};

pub const INVOICED: StepId = StepId::INVOICED;
pub const PAID: StepId = StepId::PAID;

pub fn booking(customer: i64, fee: i64, start: &str, end: &str) -> Record {
    let party = |id| Party { id: RecordId(id), name: String::new() };
    let start = parse_moment(start).unwrap();
    let end = parse_moment(end).unwrap();
    let fee = Money::from_minor(fee);
    Record::Booking(Booking {
        artist: party(1),
        customer: party(customer),
        start,
        end,
        fee,
        ..Booking::default()
    })
}

/// A booking of the first artist, on one fixed evening.
pub fn gig(customer: i64, fee: i64) -> Record {
    booking(customer, fee, "2026-05-01T20:00", "2026-05-01T22:00")
}

/// A booking with a new customer and fee, as edited by someone who has seen its ticks.
pub fn edited(saved: SavedRecord, customer: i64, fee: i64) -> SavedRecord {
    let steps = saved.record.booking().unwrap().steps;
    let booking = Booking { steps, ..gig(customer, fee).booking().unwrap().clone() };
    SavedRecord { record: Record::Booking(booking), ..saved }
}

/// A book with one artist, and three customers who open at 0.00, 1.00 and 2.00.
pub async fn agency() -> (TempDir, Store) {
    let (folder, store) = new_book().await;
    let birthday = "1960-05-02".parse().ok();
    store
        .add(&Record::Artist(Artist { name: "Ada".into(), birthday, ..Artist::default() }))
        .await
        .unwrap();
    for number in 0..3 {
        store.add(&customer(&format!("Hall {number}"), number * 100)).await.unwrap();
    }
    set_agency(&store).await;
    (folder, store)
}

/// Gives a book the details that it needs to issue invoices, which are numbered R1, R2 and so on.
pub async fn set_agency(store: &Store) {
    let details = |agency: &mut Agency, _: &mut _| {
        let address = Address {
            name: "Example Artists Agency".into(),
            street: "1 Example Street".into(),
            postcode: "BS1 1AA".into(),
            city: "Bristol".into(),
            country: "United Kingdom".into(),
            tax_id: "GB000000000".into(),
            email: "accounts@example.com".into(),
            ..Address::default()
        };
        *agency = Agency {
            address,
            tax: TaxRate::percent(19),
            pattern: "R{N}".into(),
            terms: 14,
            ..Agency::default()
        };
        None::<()>
    };
    store.edit_agency(None, details).await.unwrap();
}

pub fn payment(customer: i64, amount: i64) -> NewEntry {
    let holder = Holder::Customer(RecordId(customer));
    let entry = NewEntry::new(holder, today(), EntryKind::Payment, Money::from_minor(amount));
    NewEntry { memo: "own".into(), ..entry }
}

pub fn free_line(price: i64, rate: i64) -> Line {
    Line {
        text: "Extra".into(),
        quantity: Hundredths::ONE,
        price: Money::from_minor(price),
        rate: TaxRate::percent(rate),
        ..Line::default()
    }
}

/// A draft for all that a customer has not been billed for.
pub async fn unbilled(store: &Store, customer: i64) -> Result<Draft> {
    let source = DraftSource::Unbilled { customer: RecordId(customer), until: None };
    Ok(store.propose(&source).await?.draft)
}

/// A credit of these nets, or of all that is left, that does not lower the fees.
pub fn credit_of(nets: Option<Vec<Money>>) -> CreditRequest {
    CreditRequest { date: today(), nets, ..CreditRequest::default() }
}

/// The filter for one booking.
pub fn one(id: i64) -> Filter {
    Filter::only(List::Bookings, vec![RecordId(id)])
}

pub async fn balances(store: &Store) -> Vec<i64> {
    sqlx::query_scalar("SELECT balance FROM customers ORDER BY id")
        .fetch_all(&mut *store.read().await.unwrap().tx)
        .await
        .unwrap()
}
