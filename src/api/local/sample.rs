//! Filling an empty book with invented records.

use crate::{
    api::{Error, Result},
    exchange::Sample,
    model::{self, CustomerId, List, Party, Record, RecordId},
    store::Store,
};

pub async fn add_sample(store: &Store, customers: u64, bookings: u64) -> Result<u64> {
    const BATCH: u64 = 1_000;
    let mut bulk = store.bulk_add().await?;
    if !bulk.is_book_empty().await? {
        return Err(Error::Failed(
            "sample data goes only into an empty book, and this one has records".into(),
        ));
    }
    let mut sample = Sample::new(model::today());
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
    for first in (0..bookings).step_by(BATCH as usize) {
        let mut records: Vec<Record> = (first..bookings.min(first + BATCH))
            .filter_map(|_| sample.booking(&artists, &clients))
            .collect();
        records.sort_by_key(|record| record.booking().map(|booking| booking.start));
        bulk.add(List::Bookings, &records).await?;
    }
    Ok(bulk.commit("Add sample data".to_owned(), Sample::ARTISTS).await?)
}

fn parties(ids: &[RecordId], records: &[Record]) -> Vec<Party> {
    ids.iter()
        .zip(records)
        .map(|(id, record)| Party { id: *id, name: record.name().to_owned() })
        .collect()
}
