//! Each operation, written once.

use std::{ops::Range, time::Duration};

use tokio::time::timeout;

use super::{Api, Overview, Result, overview::ListOverview, transfer};
use crate::model::{
    self, CustomerId, EntryId, Field, Filter, HighlightRule, HistoryLine, List, NewEntry, Query,
    Record, RecordId, Saved, Settings, Summary,
};

/// Makes each `read` or `write` a method of [`Api`], with the store under the name between the bars.
macro_rules! operations {
    ($($(#[$doc:meta])* $access:ident fn $name:ident($($argument:ident: $type:ty),*) -> $answer:ty
        = |$store:ident| $body:expr;)*) => {
        impl Api {
            $($(#[$doc])*
            pub async fn $name(&self, $($argument: $type),*) -> Result<$answer> {
                let $store = self.store.clone();
                super::$access(async move { Ok($body) }).await
            })*
        }
    };
}

operations! {
    /// With `after`, waits up to twenty seconds for the book to be at another revision.
    read fn overview(after: Option<i64>) -> Overview = |store| {
        if let Some(known) = after {
            timeout(Duration::from_secs(20), store.changed_since(known)).await.unwrap_or(Ok(()))?;
        }
        // Read first, so that a change made meanwhile is noticed by the next call.
        let revision = store.revision().await?;
        let mut lists = Vec::new();
        for list in List::ALL {
            let count = store.summary(&Filter::all(list)).await?.count;
            lists.push(ListOverview { list, count, rules: store.rules(list).await? });
        }
        let location = store.path().display().to_string();
        Overview { revision, location, settings: store.settings().await?, lists }
    };

    read fn summary(filter: Filter) -> Summary = |store| store.summary(&filter).await?;

    read fn rows(query: Query, range: Range<u64>) -> Vec<Saved> = |store| store.rows(&query, range).await?;

    read fn ids(query: Query, range: Range<u64>) -> Vec<RecordId> = |store| store.ids(&query, range).await?;

    read fn position(query: Query, id: RecordId) -> Option<u64> = |store| store.position(&query, id).await?;

    read fn find(query: Query, field: Field, prefix: String, from: u64) -> Option<u64>
        = |store| store.find(&query, field, &prefix, from).await?;

    read fn record(list: List, id: RecordId) -> Option<Saved> = |store| {
        let query = Query { filter: Filter::only(list, vec![id]), sort: Vec::new() };
        store.rows(&query, 0..1).await?.pop()
    };

    write fn add(record: Record) -> RecordId = |store| store.add(&record.checked(model::today())?).await?;

    write fn update(saved: Saved) -> () = |store| {
        store.update(&Saved { record: saved.record.checked(model::today())?, ..saved }).await?
    };

    /// Deletes what matches, if that is still `expected` records.
    write fn delete(filter: Filter, expected: u64) -> () = |store| store.delete(&filter, expected).await?;

    read fn history_length(customer: CustomerId) -> u64 = |store| store.history_length(customer).await?;

    read fn history(customer: CustomerId, range: Range<u64>) -> Vec<HistoryLine>
        = |store| store.history(customer, range).await?;

    write fn post(entry: NewEntry) -> () = |store| store.post(&entry).await?;

    write fn delete_entry(id: EntryId) -> () = |store| store.delete_entry(id).await?;

    write fn save_rules(list: List, known: Vec<HighlightRule>, rules: Vec<HighlightRule>) -> ()
        = |store| store.save_rules(list, &known, &rules).await?;

    write fn save_settings(known: Settings, settings: Settings) -> ()
        = |store| store.save_settings(known, settings).await?;

    /// Fills an empty book with invented customers and artists, and returns how many artists.
    write fn add_sample(customers: u64) -> u64 = |store| transfer::add_sample(&store, customers).await?;
}
