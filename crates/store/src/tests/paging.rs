//! Searching, sorting and paging, held against a plain sort in memory.

use std::cmp::Ordering;

use greenroom_testing::seeded;
use proptest::{collection::vec, prelude::*, sample::select};

use super::{support::strategies::*, *};

fn balance(saved: &SavedRecord) -> Option<Money> {
    match &saved.record {
        Record::Customer(customer) => Some(customer.balance),
        Record::Booking(booking) => Some(booking.outstanding),
        Record::Artist(artist) => Some(artist.balance),
        Record::Invoice(invoice) => Some(invoice.outstanding),
    }
}

fn is_match(filter: &Filter, saved: &SavedRecord) -> bool {
    let all_text: String = (filter.list.fields().iter())
        .filter_map(|&field| {
            if let Value::Text(text) = saved.record.get(field).unwrap() {
                Some(text + " ")
            } else {
                None
            }
        })
        .collect();
    let all_text = text::fold(&all_text);
    text::words(&text::fold(&filter.search))
        .all(|start| text::words(&all_text).any(|word| word.starts_with(start)))
        && match (filter.standing, balance(saved)) {
            (Some(standing), Some(amount)) if filter.list == List::Customers => {
                standing == Standing::of(amount)
            }
            _ => true,
        }
        && filter.rule.as_ref().is_none_or(|RuleFilter { rule, earlier, today }| {
            rule.matches(&saved.record, *today)
                && HighlightRule::first_match(earlier, &saved.record, *today).is_none()
        })
        && match &filter.picked {
            Some(Picked::Only(ids)) => ids.contains(&saved.id),
            Some(Picked::Except(ids)) => !ids.contains(&saved.id),
            None => true,
        }
}

fn in_order(sorts: &[Sort], a: &SavedRecord, b: &SavedRecord) -> Ordering {
    let directed =
        |ordering: Ordering, descending| if descending { ordering.reverse() } else { ordering };
    let by_field = |sort: &Sort| match (
        a.record.get(sort.field).unwrap(),
        b.record.get(sort.field).unwrap(),
    ) {
        (Value::Empty, Value::Empty) => Ordering::Equal,
        (Value::Empty, _) => Ordering::Greater,
        (_, Value::Empty) => Ordering::Less,
        (Value::Birthday(a), Value::Birthday(b)) => {
            directed(a.to_string().cmp(&b.to_string()), sort.descending)
        }
        (a, b) => directed(a.compare(&b, sort.field).unwrap(), sort.descending),
    };
    let by_age = directed(
        a.id.cmp(&b.id),
        sorts.iter().find(|sort| sort.field != Field::STATUS).is_some_and(|sort| sort.descending),
    );
    sorts.iter().map(by_field).find(|ordering| ordering.is_ne()).unwrap_or(by_age)
}

async fn check_against_memory(list: List, records: Vec<Record>, queries: Vec<Query>, page: u64) {
    let (_folder, store) = new_book().await;
    let mut bulk = store.bulk_add().await.unwrap();
    // No two invoices may have the same number.
    let mut numbers = std::collections::HashSet::new();
    let records: Vec<_> = records
        .into_iter()
        .map(|record| match record.invoice() {
            Some(invoice) if !numbers.insert(invoice.number.clone()) => {
                record.with(Field::NUMBER, Value::Empty).unwrap()
            }
            _ => record,
        })
        .collect();
    if !list.description().references.is_empty() {
        bulk.add(List::Customers, &[customer("Hall", 0)]).await.unwrap();
        bulk.add(
            List::Artists,
            &[Record::Artist(Artist { name: "Ada".into(), ..Artist::default() })],
        )
        .await
        .unwrap();
    }
    bulk.prepare(list, 40).await.unwrap();
    let ids = bulk.add(list, &records).await.unwrap();
    bulk.commit("Import".into(), ()).await.unwrap();
    let live = |record: &Record| {
        record.booking().filter(|own| !own.cancelled).map(|own| Period::new(own.start, own.end))
    };
    let periods: Vec<_> = records.iter().filter_map(live).collect();
    let table: Vec<SavedRecord> = (1..)
        .zip(ids.into_iter().zip(records))
        .map(|(position, (id, mut record))| {
            let overlaps = live(&record)
                .map(|own| periods.iter().filter(|other| own.overlaps(**other)).count());
            if record.list().has(Field::CLASH) {
                record.set(Field::CLASH, Value::Flag(overlaps > Some(1))).unwrap();
            }
            match &mut record {
                Record::Customer(customer) => customer.balance = customer.opening_balance,
                Record::Artist(artist) => {
                    artist.position = position;
                    artist.balance = artist.opening_balance;
                }
                Record::Booking(booking)
                    if booking.steps.has(StepId::INVOICED) && !booking.is_history =>
                {
                    booking.billed = booking.fee;
                    if booking.steps.has(StepId::PAID) {
                        booking.amount_paid = booking.fee;
                    } else {
                        booking.outstanding = booking.fee;
                    }
                }
                Record::Booking(_) | Record::Invoice(_) => {}
            }
            SavedRecord { id, version: 1, has_history: false, record }
        })
        .collect();

    for query in queries {
        let mut expected: Vec<SavedRecord> =
            table.iter().filter(|saved| is_match(&query.filter, saved)).cloned().collect();
        expected.sort_by(|a, b| in_order(&query.sort, a, b));
        let mut paged = Vec::new();
        for start in (0..expected.len() as u64 + page).step_by(page as usize) {
            paged.extend(store.rows(&query, start..start + page).await.unwrap());
        }
        assert_eq!(paged, expected, "{query:?}");
        if let Some(first) = store.rows_at_hand(&query, page).await.unwrap() {
            assert_eq!(first, expected[..expected.len().min(page as usize)], "{query:?}");
        }

        // The first rows came from an index, and must be the same from the whole order.
        for start in 0..expected.len() {
            let end = expected.len().min(start + page as usize);
            let ids = store.ids(&query, start as u64..start as u64 + page).await.unwrap();
            assert!(
                ids.iter().eq(expected[start..end].iter().map(|saved| &saved.id)),
                "{query:?} from {start}"
            );
        }
        assert_eq!(store.count(&query.filter).await.unwrap(), expected.len() as u64);
        let summary = store.summary(&query.filter).await.unwrap();
        let balances = || expected.iter().filter_map(balance).map(Money::minor);
        assert_eq!(summary.count, expected.len() as u64);
        assert_eq!(summary.owed_to_us.minor(), balances().filter(|minor| *minor > 0).sum::<i64>());
        assert_eq!(summary.net().minor(), balances().sum::<i64>());

        let place = |found: Option<usize>| found.map(|index| index as u64);
        let third = place(expected.iter().position(|saved| saved.id == RecordId(3)));
        assert_eq!(store.position(&query, RecordId(3)).await.unwrap(), third);
        let from = expected.len() / 2;
        let emil = (from..expected.len())
            .chain(0..from)
            .find(|&at| text::fold(expected[at].record.name()).starts_with("emi"));
        assert_eq!(
            store.find(&query, list.description().primary, "ÉMI", from as u64).await.unwrap(),
            place(emil)
        );
    }
}

proptest! {
    #![proptest_config(seeded(48))]

    #[test]
    fn sql_paging_equals_a_plain_sort_in_memory(
        (list, records, queries) in select(&List::ALL[..])
            .prop_flat_map(|list| {
                (Just(list), vec(any_record(list), 0..40), vec(any_query(list), 25))
            }),
        page in 2_u64..9,
    ) {
        let runtime = tokio::runtime::Runtime::new().unwrap();
        runtime.block_on(check_against_memory(list, records, queries, page));
    }
}

#[tokio::test]
async fn search_ignores_case_and_accents_and_matches_the_start_of_any_word() {
    let (_folder, store) = new_book().await;
    for name in ["Luís Gonçalves", "Søren Größe", "Jean-Luc O’Neill"] {
        store.add(&customer(name, 0)).await.unwrap();
    }
    assert_eq!(search(&store, "GONCA").await, ["Luís Gonçalves"]);
    assert_eq!(search(&store, "gross sor").await, ["Søren Größe"]);
    assert_eq!(search(&store, "lü").await, ["Luís Gonçalves", "Jean-Luc O’Neill"]);
    assert!(search(&store, "alves").await.is_empty());
    assert!(search(&store, "luis\" OR \"soren").await.is_empty());
}

#[tokio::test]
async fn names_sort_as_people_expect() {
    let (_folder, store) = new_book().await;
    for name in ["zoe", "Émile", "Fay", "Emil", "adam", "Øst"] {
        store.add(&customer(name, 0)).await.unwrap();
    }
    let query = Query {
        filter: Filter::all(List::Customers),
        sort: vec![Sort { field: Field::NAME, descending: false }],
    };
    let rows = store.rows(&query, 0..10).await.unwrap();
    let names: Vec<_> = rows.iter().map(|saved| saved.record.name()).collect();
    assert_eq!(names, ["adam", "Emil", "Émile", "Fay", "Øst", "zoe"]);
}
