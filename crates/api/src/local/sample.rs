//! Filling an empty book with invented records.

use chrono::TimeDelta;
use greenroom_exchange::Sample;
use greenroom_model::{
    CreditRequest, Debt, Draft, DraftSource, EntryKind, Filter, Holder, Hundredths, List, NewEntry,
    Party, Record, RecordId, StepId, today,
};
use greenroom_store::{BulkAdd, Store};

use crate::{OperationError, Result};

/// How many records are made and added at a time.
const BATCH: u64 = 1_000;
/// The share of a fee that the sample's deposit invoice bills: 30%.
const DEPOSIT_SHARE: Hundredths = Hundredths(3_000);
/// A payment or a credit note follows its invoice by this many days, but is never in the future.
const DAYS_TO_SETTLE: i64 = 9;

/// The state that a sample invoice is left in.
#[derive(Clone, Copy)]
enum InvoiceState {
    Draft,
    Issued { percent_paid: i64 },
    Deposit,
    Credited,
}

/// The sample invoices, each with its age in days.
const INVOICES: [(i64, InvoiceState); 10] = [
    (110, InvoiceState::Issued { percent_paid: 0 }),
    (80, InvoiceState::Issued { percent_paid: 100 }),
    (60, InvoiceState::Issued { percent_paid: 40 }),
    (45, InvoiceState::Credited),
    (32, InvoiceState::Issued { percent_paid: 100 }),
    (25, InvoiceState::Issued { percent_paid: 0 }),
    (12, InvoiceState::Issued { percent_paid: 50 }),
    (6, InvoiceState::Deposit),
    (2, InvoiceState::Issued { percent_paid: 0 }),
    (0, InvoiceState::Draft),
];

/// Adds the sample as one change, and gives the number of artists.
pub async fn add_sample(store: &Store, customers: u64, bookings: u64) -> Result<u64> {
    let mut bulk = store.bulk_add().await?;
    if !bulk.is_book_empty().await? {
        return Err(OperationError::BookNotEmpty.into());
    }
    let mut sample = Sample::new(today());
    let artists: Vec<Record> = (1..=Sample::ARTISTS).map(|number| sample.artist(number)).collect();
    let artists = parties(&bulk.add(List::Artists, &artists).await?, &artists);
    let bookers = add_customers(&mut bulk, &mut sample, customers, bookings).await?;
    let first_batch = add_bookings(&mut bulk, &mut sample, bookings, &artists, &bookers).await?;
    add_invoices(&mut bulk, &artists, first_batch).await?;
    Ok(bulk.commit("Add sample data".to_owned(), Sample::ARTISTS).await?)
}

/// Adds customers, the first of them with a history. Gives enough of them for so many `bookings`.
async fn add_customers(
    bulk: &mut BulkAdd,
    sample: &mut Sample,
    count: u64,
    bookings: u64,
) -> Result<Vec<Party>> {
    bulk.prepare(List::Customers, count).await?;
    let mut entries = Vec::new();
    let mut bookers = Vec::new();
    for first in (1..=count).step_by(BATCH as usize) {
        let numbers = first..=count.min(first + BATCH - 1);
        let records: Vec<Record> = numbers.clone().map(|number| sample.customer(number)).collect();
        let ids = bulk.add(List::Customers, &records).await?;
        if first <= bookings {
            bookers.extend(parties(&ids, &records));
        }
        for (number, id) in numbers.zip(ids) {
            if number <= Sample::WITH_HISTORY {
                entries.extend(sample.history(id));
            }
        }
    }
    for entry in &entries {
        bulk.post(entry).await?;
    }
    Ok(bookers)
}

/// Adds bookings, and gives the first batch of them.
async fn add_bookings(
    bulk: &mut BulkAdd,
    sample: &mut Sample,
    count: u64,
    artists: &[Party],
    customers: &[Party],
) -> Result<Vec<(RecordId, Record)>> {
    bulk.prepare(List::Bookings, count).await?;
    let mut first_batch = Vec::new();
    for first in (0..count).step_by(BATCH as usize) {
        let mut records: Vec<Record> = (first..count.min(first + BATCH))
            .filter_map(|_| sample.booking(artists, customers))
            .collect();
        records.sort_by_key(|record| record.booking().map(|booking| booking.start));
        let ids = bulk.add(List::Bookings, &records).await?;
        if first == 0 {
            first_batch.extend(ids.into_iter().zip(records));
        }
    }
    Ok(first_batch)
}

/// Adds invoices in every state, for some of the bookings that are not paid.
async fn add_invoices(
    bulk: &mut BulkAdd,
    artists: &[Party],
    mut bookings: Vec<(RecordId, Record)>,
) -> Result<()> {
    bookings.retain(|(_, record)| {
        record.booking().is_some_and(|booking| !booking.steps.has(StepId::PAID))
    });
    if !bookings.is_empty() {
        bulk.set_agency_if_incomplete(&Sample::agency()).await?;
    }
    for (age, state) in INVOICES {
        let suits = |record: &Record| match state {
            InvoiceState::Issued { percent_paid: 100 } => !books_a_band(record, artists),
            InvoiceState::Issued { percent_paid: 1.. } => books_a_band(record, artists),
            _ => true,
        };
        let Some(index) = bookings.iter().position(|(_, record)| suits(record)) else { continue };
        let (id, record) = bookings.remove(index);
        let Record::Booking(booking) = record else { continue };
        let picked = Filter::only(List::Bookings, vec![id]);
        let source = DraftSource::Bookings { picked, customer: booking.customer.id };
        let draft = bulk.draft(&source).await?;
        add_invoice(bulk, draft, age, state).await?;
    }
    Ok(())
}

/// Dates a draft `age` days back, and brings it into a state.
async fn add_invoice(
    bulk: &mut BulkAdd,
    mut draft: Draft,
    age: i64,
    state: InvoiceState,
) -> Result<()> {
    draft.date -= TimeDelta::days(age);
    let settled_on = draft.date + TimeDelta::days(age.min(DAYS_TO_SETTLE));
    match state {
        InvoiceState::Draft => {
            bulk.save_draft(&draft).await?;
        }
        InvoiceState::Deposit => {
            draft.bill_deposit(DEPOSIT_SHARE);
            bulk.issue(&draft).await?;
        }
        InvoiceState::Credited => {
            let id = bulk.issue(&draft).await?;
            let note = "The show did not take place.".to_owned();
            bulk.credit(id, &CreditRequest { date: settled_on, note, ..Default::default() })
                .await?;
        }
        InvoiceState::Issued { percent_paid } => {
            let id = bulk.issue(&draft).await?;
            if percent_paid > 0 {
                let total = draft.taxes().iter().map(|part| part.net + part.tax).sum();
                let payment = NewEntry {
                    holder: Holder::Customer(draft.customer.id),
                    seen_balance: None,
                    date: settled_on,
                    kind: EntryKind::Payment,
                    amount: Hundredths(percent_paid * 100).percent_of(total),
                    memo: "Bank transfer".into(),
                    against: Some(vec![Debt::Invoice(id)]),
                };
                bulk.post(&payment).await?;
            }
        }
    }
    Ok(())
}

/// Whether a booking's artist is one of the sample's bands. `artists` are in the sample's order.
fn books_a_band(record: &Record, artists: &[Party]) -> bool {
    let Some(booking) = record.booking() else { return false };
    (1..).zip(artists).any(|(number, artist)| Sample::is_band(number) && booking.artist == *artist)
}

/// Records that were just added, as a booking names them.
fn parties(ids: &[RecordId], records: &[Record]) -> Vec<Party> {
    ids.iter()
        .zip(records)
        .map(|(id, record)| Party { id: *id, name: record.name().to_owned() })
        .collect()
}
