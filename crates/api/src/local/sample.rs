//! Filling an empty book with invented records.

use chrono::TimeDelta;
use greenroom_exchange::Sample;
use greenroom_model::{
    CustomerId, Debt, EntryKind, Filter, Hundredths, List, NewEntry, Outline, Party, Record,
    RecordId, StepId, {self},
};
use greenroom_store::{BulkAdd, Store};

use crate::{Error, Result};

pub async fn add_sample(store: &Store, customers: u64, bookings: u64) -> Result<u64> {
    const BATCH: u64 = 1_000;
    let mut bulk = store.bulk_add().await?;
    if !bulk.is_book_empty().await? {
        return Err(Error::Failed(
            "sample data goes only into an empty book, and this one has records".into(),
        ));
    }
    let mut sample = Sample::new(greenroom_model::today());
    let artists: Vec<Record> = (1..=Sample::ARTISTS).map(|number| sample.artist(number)).collect();
    let artists = parties(&bulk.add(List::Artists, &artists).await?, &artists);

    bulk.prepare(List::Customers, customers).await?;
    let (mut entries, mut clients) = (Vec::new(), Vec::new());
    for first in (1..=customers).step_by(BATCH as usize) {
        let numbers = first..=customers.min(first + BATCH - 1);
        let records: Vec<Record> = numbers.clone().map(|number| sample.customer(number)).collect();
        let ids = bulk.add(List::Customers, &records).await?;
        if first <= bookings {
            clients.extend(parties(&ids, &records));
        }
        for (number, id) in numbers.zip(ids) {
            if number <= Sample::WITH_HISTORY {
                entries.extend(sample.history(CustomerId(id)));
            }
        }
    }
    for entry in &entries {
        bulk.post(entry).await?;
    }
    bulk.prepare(List::Bookings, bookings).await?;
    let mut booked = Vec::new();
    for first in (0..bookings).step_by(BATCH as usize) {
        let mut records: Vec<Record> = (first..bookings.min(first + BATCH))
            .filter_map(|_| sample.booking(&artists, &clients))
            .collect();
        records.sort_by_key(|record| record.booking().map(|booking| booking.start));
        let ids = bulk.add(List::Bookings, &records).await?;
        if first == 0 {
            booked.extend(ids.into_iter().zip(records));
        }
    }
    add_invoices(&mut bulk, &artists, booked).await?;
    Ok(bulk.commit("Add sample data".to_owned(), Sample::ARTISTS).await?)
}

/// What becomes of a sample invoice.
#[derive(Clone, Copy)]
enum Fate {
    Draft,
    /// With so many percent of it paid.
    Issued(i64),
    Deposit,
    Credited,
}

/// Invoices in every state, for some of the bookings that are not paid.
async fn add_invoices(
    bulk: &mut BulkAdd,
    artists: &[Party],
    mut booked: Vec<(RecordId, Record)>,
) -> Result<()> {
    use Fate::*;

    booked.retain(|(_, record)| {
        record.booking().is_some_and(|booking| !booking.steps.has(StepId::PAID))
    });
    if !booked.is_empty() {
        bulk.supply_agency(&Sample::agency()).await?;
    }
    let ages = [
        (110, Issued(0)),
        (80, Issued(100)),
        (60, Issued(40)),
        (45, Credited),
        (32, Issued(100)),
        (25, Issued(0)),
        (12, Issued(50)),
        (6, Deposit),
        (2, Issued(0)),
        (0, Draft),
    ];
    let is_bands = |record: &Record| {
        (1..).zip(artists).any(|(number, artist)| {
            Sample::is_band(number)
                && record.booking().is_some_and(|booking| booking.artist == *artist)
        })
    };
    for (age, fate) in ages {
        let suits = |(_, record): &(RecordId, Record)| match fate {
            Issued(100) => !is_bands(record),
            Issued(1..) => is_bands(record),
            _ => true,
        };
        let Some(place) = booked.iter().position(suits) else { continue };
        let mut draft = bulk
            .draft(&Outline::Bookings(Filter::only(List::Bookings, vec![booked.remove(place).0])))
            .await?;
        draft.date -= TimeDelta::days(age);
        let (later, customer) =
            (draft.date + TimeDelta::days(age.min(9)), CustomerId(draft.customer.id));
        match fate {
            Draft => drop(bulk.save_draft(&draft).await?),
            Deposit => {
                draft.bill_share(Hundredths(3_000));
                bulk.issue(&draft).await?;
            }
            Credited => {
                let id = bulk.issue(&draft).await?;
                bulk.credit(id, later, "The show did not take place.").await?;
            }
            Issued(percent) => {
                let (id, total) = (
                    bulk.issue(&draft).await?,
                    draft.taxes().iter().map(|part| part.net + part.tax).sum(),
                );
                if percent > 0 {
                    let (amount, against) = (
                        Hundredths(percent * 100).percent_of(total),
                        Some(vec![Debt::Invoice(id)]),
                    );
                    bulk.post(&NewEntry {
                        customer,
                        date: later,
                        kind: EntryKind::Payment,
                        amount,
                        memo: "Bank transfer".into(),
                        against,
                    })
                    .await?;
                }
            }
        }
    }
    Ok(())
}

fn parties(ids: &[RecordId], records: &[Record]) -> Vec<Party> {
    ids.iter()
        .zip(records)
        .map(|(id, record)| Party { id: *id, name: record.name().to_owned() })
        .collect()
}
