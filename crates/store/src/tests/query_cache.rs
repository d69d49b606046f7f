//! Cached results, held against what one plain statement reads after each change.

use std::sync::Arc;

use greenroom_testing::seeded;
use proptest::{collection::vec, prelude::*, sample::select};

use super::{
    support::strategies::{any_query, any_record},
    *,
};

#[derive(Clone, Debug)]
enum Operation {
    Add(Record),
    Edit(usize, Record),
    Delete(usize),
    Undo,
    Pay(usize),
    /// A change to the customer, which the book copies into its bookings.
    Rename(&'static str),
}

fn any_operation(list: List) -> impl Strategy<Value = Operation> {
    prop_oneof![
        2 => any_record(list).prop_map(Operation::Add),
        4 => (0..99_usize, any_record(list))
            .prop_map(|(at, record)| Operation::Edit(at, record)),
        2 => (0..99_usize).prop_map(Operation::Delete),
        2 => Just(Operation::Undo),
        1 => (0..99_usize).prop_map(Operation::Pay),
        1 => select(&["Emil", "Zoë"][..]).prop_map(Operation::Rename),
    ]
}

/// Returns whether the operation was carried out. A refused one must leave no trace in the cache.
async fn perform(store: &Store, list: List, operation: Operation) -> bool {
    let all = read_uncached(store, &Query::all(list)).await;
    let at = |index: usize| all[index % all.len()].clone();
    match operation {
        Operation::Add(record) => store.add(&record).await.is_ok(),
        Operation::Edit(index, record) => {
            store.update(&SavedRecord { record, ..at(index) }).await.is_ok()
        }
        Operation::Delete(index) => {
            store.delete(&Filter::only(list, vec![at(index).id]), 1).await.is_ok()
        }
        Operation::Undo => match store.undoable().await.unwrap().undo {
            Some(last) if all.len() > 12 => store.undo_or_redo(last.id).await.is_ok(),
            _ => false,
        },
        Operation::Pay(index) => {
            let filter = Filter::only(List::Bookings, vec![at(index).id]);
            store.tick(&filter, StepId::INVOICED, true, None).await.is_ok()
                && store.tick(&filter, StepId::PAID, true, None).await.is_ok()
        }
        Operation::Rename(name) => {
            let mut saved = read_uncached(store, &Query::all(List::Customers)).await.remove(0);
            saved.record.set(Field::NAME, Value::text(name)).unwrap();
            store.update(&saved).await.is_ok()
        }
    }
}

/// A query's records, read by one statement that uses no cache.
async fn read_uncached(store: &Store, query: &Query) -> Vec<SavedRecord> {
    let mut all = Vec::new();
    let take = |saved, _| {
        all.push(saved);
        Ok::<_, StoreError>(())
    };
    store.for_each(query, take).await.unwrap();
    all
}

async fn check(store: &Store, query: &Query) {
    let expected = read_uncached(store, query).await;
    let ids: Vec<_> = expected.iter().map(|saved| saved.id).collect();
    let order = store.cache.order(&mut store.read().await.unwrap(), query).await.unwrap();
    assert_eq!(*order, ids, "{query:?}");
    assert_eq!(store.ids(query, 0..3).await.unwrap(), ids[..ids.len().min(3)], "{query:?}");
    let list = query.filter.list;
    let owed = if list.has(Field::BALANCE) { Field::BALANCE } else { Field::OUTSTANDING };
    let amounts = expected.iter().map(|saved| match saved.record.get(owed).unwrap() {
        Value::Money(amount) => amount.minor(),
        _ => 0,
    });
    let summary = store.summary(&query.filter).await.unwrap();
    assert_eq!(
        (summary.count, summary.net().minor()),
        (ids.len() as u64, amounts.sum()),
        "{query:?}"
    );
}

async fn check_through(
    list: List,
    records: Vec<Record>,
    mut queries: Vec<Query>,
    operations: Vec<Operation>,
    gap: i64,
) {
    let (_folder, store) = new_book().await;
    store.add(&customer("Hall", 0)).await.unwrap();
    store.add(&Record::Artist(Artist { name: "Ada".into(), ..Artist::default() })).await.unwrap();
    for (index, record) in records.iter().enumerate() {
        if index == 9 {
            let skip = sqlx::query("UPDATE sqlite_sequence SET seq = seq + ?").bind(gap);
            skip.execute(&store.connections().writer).await.unwrap();
        }
        store.add(record).await.unwrap();
    }
    // Most filters leave too few records for anything to be cached.
    for query in queries.iter_mut().step_by(2) {
        query.filter = Filter::all(list);
    }
    let mut done = 0;
    for (turn, operation) in operations.into_iter().enumerate() {
        done += usize::from(perform(&store, list, operation).await);
        // Some queries skip turns, so that their cached results are several changes behind.
        for (_, query) in
            queries.iter().enumerate().filter(|(index, _)| turn % (index % 3 + 1) == 0)
        {
            check(&store, query).await;
        }
    }
    assert!(done > 2);
}

proptest! {
    #![proptest_config(seeded(30))]

    #[test]
    fn what_is_patched_after_each_change_equals_what_is_read_anew(
        (list, records, queries, operations) in
            select(&[List::Customers, List::Artists, List::Bookings][..]).prop_flat_map(|list| {
                let records = vec(any_record(list), 24..30);
                (Just(list), records, vec(any_query(list), 8), vec(any_operation(list), 14))
            }),
        gap in select(&[0, 3, 1_i64 << 50][..]),
    ) {
        let runtime = tokio::runtime::Runtime::new().unwrap();
        runtime.block_on(check_through(list, records, queries, operations, gap));
    }
}

async fn twenty_customers() -> (TempDir, Store, Query) {
    let (folder, store) = new_book().await;
    for number in 0..20 {
        store.add(&customer(&format!("N{}", number % 7), number)).await.unwrap();
    }
    let filter = Filter {
        search: "n".into(),
        standing: Some(Standing::Owes),
        ..Filter::all(List::Customers)
    };
    (folder, store, Query { filter, sort: vec![Sort { field: Field::NAME, descending: true }] })
}

async fn edit(store: &Store, id: i64, field: Field, text: &str) {
    let mut saved =
        matching(store, Filter::only(List::Customers, vec![RecordId(id)])).await.remove(0);
    saved.record.set(field, Value::text(text)).unwrap();
    store.update(&saved).await.unwrap();
}

#[tokio::test]
async fn a_small_change_reads_only_its_own_records_and_one_to_another_field_keeps_the_order() {
    let (_folder, store, query) = twenty_customers().await;
    let order = async || store.cache.order(&mut store.read().await.unwrap(), &query).await.unwrap();
    let before = order().await;
    // The store is not told of this write, so it shows only if the record is read again.
    let sql = "UPDATE customers SET balance = -1 WHERE id = 3";
    let mut other =
        <sqlx::SqliteConnection as sqlx::Connection>::connect(store.path().to_str().unwrap())
            .await
            .unwrap();
    sqlx::query(sql).execute(&mut other).await.unwrap();
    edit(&store, 5, Field::CITY, "Cork").await;
    assert!(Arc::ptr_eq(&before, &order().await));
    edit(&store, 5, Field::NAME, "Nz").await;
    let after = order().await;
    assert!(after[0] == RecordId(5) && after.contains(&RecordId(3)));
}

#[tokio::test]
async fn a_change_by_another_program_is_seen() {
    let (_folder, store, query) = twenty_customers().await;
    check(&store, &query).await;
    let other = open(store.path()).await.unwrap();
    edit(&other, 5, Field::NAME, "Nz").await;
    edit(&store, 6, Field::NAME, "Ny").await;
    check(&store, &query).await;
}

#[tokio::test]
async fn a_reader_who_started_before_a_change_sees_the_order_as_it_was() {
    let (_folder, store, query) = twenty_customers().await;
    let mut early = store.read().await.unwrap();
    let before = store.cache.order(&mut early, &query).await.unwrap();
    edit(&store, 5, Field::NAME, "Nz").await;
    check(&store, &query).await;
    assert_eq!(store.cache.order(&mut early, &query).await.unwrap(), before);
    check(&store, &query).await;
}
