//! Adding, editing and deleting records, ledger entries, rules and settings.

use greenroom_testing::day;

use super::*;

fn entry(customer: RecordId, date: &str, kind: EntryKind, minor: i64) -> NewEntry {
    NewEntry::new(Holder::Customer(customer), day(date), kind, Money::from_minor(minor))
}

async fn only_customer(store: &Store) -> SavedRecord {
    matching(store, Filter::all(List::Customers)).await.remove(0)
}

async fn totals(store: &Store) -> (u64, i64, i64) {
    let summary = store.summary(&Filter::all(List::Customers)).await.unwrap();
    (summary.count, summary.owed_to_us.minor(), summary.owed_by_us.minor())
}

#[tokio::test]
async fn the_history_runs_by_date_from_the_opening_balance() {
    let (_folder, store) = new_book().await;
    let id = store.add(&customer("Harbour", 1000)).await.unwrap();
    store.post(&entry(id, "2026-03-01", EntryKind::Payment, 4000)).await.unwrap();
    store.post(&entry(id, "2026-02-01", EntryKind::Charge, 500)).await.unwrap();

    let history = store.history(Holder::Customer(id), false, 0..10).await.unwrap();
    let lines: Vec<_> =
        history.iter().map(|line| (line.change.minor(), line.balance.minor())).collect();
    assert_eq!(lines, [(-4000, -2500), (500, 1500)]);
    assert_eq!(store.history(Holder::Customer(id), false, 1..2).await.unwrap(), history[1..]);
    assert_eq!(totals(&store).await, (1, 0, 2500));

    store.reverse(history[0].id, today()).await.unwrap();
    assert_eq!(totals(&store).await, (1, 1500, 0));
}

#[tokio::test]
async fn an_edit_keeps_the_ledger_and_moves_the_search() {
    let (_folder, store) = new_book().await;
    let id = store.add(&customer("Harbour", 1000)).await.unwrap();
    let opened = only_customer(&store).await;
    store.post(&entry(id, "2026-02-01", EntryKind::Charge, 500)).await.unwrap();
    store.update(&SavedRecord { record: customer("Mill Lane", -700), ..opened }).await.unwrap();

    assert_eq!(
        only_customer(&store).await.record.get(Field::BALANCE).unwrap(),
        Value::Money(Money::from_minor(-200))
    );
    assert_eq!(totals(&store).await, (1, 0, 200));
    assert!(search(&store, "harb").await.is_empty());
    assert_eq!(search(&store, "lan").await, ["Mill Lane"]);
}

#[tokio::test]
async fn an_edit_of_an_older_version_is_refused() {
    let (_folder, store) = new_book().await;
    store.add(&customer("Harbour", 0)).await.unwrap();
    let opened = only_customer(&store).await;
    store.update(&SavedRecord { record: customer("First", 0), ..opened }).await.unwrap();
    let second = store.update(&SavedRecord { record: customer("Second", 0), ..opened }).await;
    assert!(matches!(second, Err(StoreError::Conflict)));
    assert_eq!(search(&store, "").await, ["First"]);
}

#[tokio::test]
async fn a_balance_cannot_overflow() {
    let (_folder, store) = new_book().await;
    let id = store.add(&customer("Harbour", Money::MAX.minor())).await.unwrap();
    let posted = store.post(&entry(id, "2026-02-01", EntryKind::Charge, 1)).await;
    assert!(matches!(posted, Err(StoreError::BalanceOutOfRange)));
    assert_eq!(store.history_length(Holder::Customer(id), false).await.unwrap(), 0);
}

#[tokio::test]
async fn deleting_takes_only_the_number_agreed_and_no_one_who_has_entries() {
    let (_folder, store) = new_book().await;
    let id = store.add(&customer("Harbour", 100)).await.unwrap();
    store.add(&customer("Mill Lane", -30)).await.unwrap();
    store.post(&entry(id, "2026-02-01", EntryKind::Charge, 500)).await.unwrap();

    let refusal = store.delete(&Filter::all(List::Customers), 2).await.unwrap_err();
    assert!(refusal.to_string().contains("\"Harbour\" has entries"), "{refusal}");
    assert_eq!(totals(&store).await, (2, 600, 30));
    store.reverse(EntryId(1), today()).await.unwrap();
    assert!(matches!(
        store.delete(&Filter::all(List::Customers), 1).await,
        Err(StoreError::Conflict)
    ));
    assert_eq!(totals(&store).await, (2, 100, 30));

    let all_that_match = Filter {
        search: "harb".into(),
        picked: Some(Picked::Except(vec![])),
        ..Filter::all(List::Customers)
    };
    store.delete(&all_that_match, 1).await.unwrap();
    assert_eq!(totals(&store).await, (1, 0, 30));
    assert_eq!(store.history_length(Holder::Customer(id), false).await.unwrap(), 0);
    assert!(matches!(
        store.post(&entry(id, "2026-02-01", EntryKind::Charge, 1)).await,
        Err(StoreError::Gone)
    ));
}

#[tokio::test]
async fn positions_close_up_after_a_removal() {
    let (_folder, store) = new_book().await;
    let artist = |name: &str| Record::Artist(Artist { name: name.into(), ..Artist::default() });
    let mut ids = Vec::new();
    for name in ["A", "B", "C", "D"] {
        ids.push(store.add(&artist(name)).await.unwrap());
    }
    store.delete(&Filter::only(List::Artists, vec![ids[0], ids[2]]), 2).await.unwrap();
    store.add(&artist("E")).await.unwrap();
    let roster = matching(&store, Filter::all(List::Artists)).await;
    let places: Vec<_> = roster
        .iter()
        .map(|saved| (saved.record.name(), saved.record.get(Field::POSITION).unwrap()))
        .collect();
    assert_eq!(places, [("B", Value::Number(1)), ("D", Value::Number(2)), ("E", Value::Number(3))]);
}

#[tokio::test]
async fn a_bulk_add_is_all_or_nothing_and_leaves_the_schema_as_it_was() {
    let (_folder, store) = new_book().await;
    let schema =
        || sqlx::query_scalar::<_, Option<String>>("SELECT sql FROM sqlite_schema ORDER BY name");
    let before = schema().fetch_all(&store.connections().writer).await.unwrap();
    store.add(&customer("Harbour", 100)).await.unwrap();
    let records = [customer("Mill Lane", -30), customer("HARBOUR", 5)];

    for (commit, expected) in [(false, (1, 100, 0)), (true, (3, 105, 30))] {
        let mut bulk = store.bulk_add().await.unwrap();
        bulk.prepare(List::Customers, 2).await.unwrap();
        bulk.add(List::Customers, &records).await.unwrap();

        if commit {
            bulk.commit("Import".into(), ()).await.unwrap()
        } else {
            drop(bulk)
        }
        assert_eq!(schema().fetch_all(&store.connections().writer).await.unwrap(), before);
        assert_eq!(totals(&store).await, expected);
    }
    assert_eq!(search(&store, "harbour").await, ["Harbour", "HARBOUR"]);
    let check =
        "INSERT INTO customers_search (customers_search, rank) VALUES ('integrity-check', 1)";
    sqlx::query(check).execute(&store.connections().writer).await.unwrap();
}

#[tokio::test]
async fn a_large_load_leaves_the_word_index_in_one_segment_and_merging_as_usual() {
    let (_folder, store) = new_book().await;
    let number = async |sql: &'static str| -> i64 {
        sqlx::query_scalar(sql).fetch_one(&store.connections().writer).await.unwrap()
    };
    for (expected, segments) in [(1, 1), (0, 2), (1, 1)] {
        let mut bulk = store.bulk_add().await.unwrap();
        bulk.prepare(List::Customers, expected).await.unwrap();
        bulk.add(List::Customers, &[customer("Harbour", 0)]).await.unwrap();
        bulk.commit("Import".into(), ()).await.unwrap();
        assert_eq!(
            number("SELECT count(DISTINCT segid) FROM customers_search_idx").await,
            segments
        );
    }
    assert_eq!(number("SELECT v FROM customers_search_config WHERE k = 'automerge'").await, 4);
    assert_eq!(number("SELECT v FROM customers_search_config WHERE k = 'crisismerge'").await, 16);
}

#[tokio::test]
async fn green_and_red_are_ordinary_rules_that_can_be_replaced() {
    let (_folder, store) = new_book().await;
    let defaults = store.rules(List::Customers).await.unwrap();
    let colour = |minor| {
        HighlightRule::first_match(&defaults, &customer("A", minor), today())
            .map(|rule| rule.colour)
    };
    assert_eq!([1, 0, -1].map(colour), [Some(Colour::Green), None, Some(Colour::Red)]);

    let swapped = [defaults[1].clone(), defaults[0].clone()];
    store.save_rules(List::Customers, &defaults, &swapped).await.unwrap();
    assert!(matches!(
        store.save_rules(List::Customers, &defaults, &[]).await,
        Err(StoreError::Conflict)
    ));
    assert_eq!(store.rules(List::Customers).await.unwrap(), swapped);
    assert_eq!(store.rules(List::Artists).await.unwrap()[0].conditions[0].test, Test::Within(30));
}

#[tokio::test]
async fn two_people_can_change_different_settings() {
    let (_folder, store) = new_book().await;
    let known = store.settings().await.unwrap();
    store.save_settings(known, Settings { theme: Theme::Dark, ..known }).await.unwrap();
    store
        .save_settings(known, Settings { date_format: DateFormat::Dotted, ..known })
        .await
        .unwrap();
    let settings = store.settings().await.unwrap();
    assert_eq!((settings.theme, settings.date_format), (Theme::Dark, DateFormat::Dotted));
}

#[tokio::test]
async fn a_request_that_is_sent_again_is_carried_out_once() {
    let (_folder, store) = new_book().await;
    let id = store.add(&customer("Harbour", 0)).await.unwrap();
    let asked = |id: &str, fingerprint: &str| {
        store.for_request(Request { id: id.into(), fingerprint: fingerprint.into() })
    };
    let payment = entry(id, "2026-02-01", EntryKind::Payment, 500);

    assert!(asked("a", "bad").post(&entry(id, "2026-02-01", EntryKind::Payment, 0)).await.is_err());
    asked("a", "500").post(&payment).await.unwrap();
    assert!(matches!(asked("a", "500").post(&payment).await, Err(StoreError::Repeated(_))));
    assert!(matches!(asked("a", "600").post(&payment).await, Err(StoreError::RepeatedDifferently)));
    asked("b", "500").post(&payment).await.unwrap();
    assert_eq!(totals(&store).await, (1, 0, 1000));
}

#[tokio::test]
async fn a_book_that_has_changed_since_it_was_last_checked_is_still_sound() {
    let (_folder, store) = new_book().await;
    for number in 0..40 {
        store.add(&customer(&format!("N{number}"), 0)).await.unwrap();
        assert_eq!(store.check().await.unwrap(), [""; 0]);
    }
}
