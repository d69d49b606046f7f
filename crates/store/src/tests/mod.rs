mod actions;
mod alphabets;
mod bookings;
mod cells;
mod changes;
mod groups;
mod invoices;
mod known;
mod opening;
mod paging;
mod replacing;
mod undo;

use greenroom_model::*;
use tempfile::TempDir;

use super::*;

async fn new_book() -> (TempDir, Store) {
    let folder = tempfile::tempdir().unwrap();
    let store = Store::open(&folder.path().join("book.db")).await.unwrap();
    (folder, store)
}

fn customer(name: &str, minor: i64) -> Record {
    let amount = Money::from_minor(minor);
    Record::Customer(Customer {
        name: name.into(),
        opening_balance: amount,
        balance: amount,
        ..Customer::default()
    })
}

async fn matching(store: &Store, filter: Filter) -> Vec<Saved> {
    store.rows(&Query { filter, sort: vec![] }, 0..1000).await.unwrap()
}

async fn search(store: &Store, text: &str) -> Vec<String> {
    let filter = Filter { search: text.into(), ..Filter::all(List::Customers) };
    matching(store, filter).await.iter().map(|saved| saved.record.name().to_owned()).collect()
}
