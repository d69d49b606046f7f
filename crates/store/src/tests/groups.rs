//! Groups and their sums, and named views.

use super::*;

async fn in_cities(cities: impl IntoIterator<Item = (String, i64)>) -> (TempDir, Store) {
    let (folder, store) = new_book().await;
    let records: Vec<_> = cities
        .into_iter()
        .map(|(city, minor)| customer("A", minor).with(Field::CITY, Value::text(&city)).unwrap())
        .collect();
    let mut bulk = store.bulk_add().await.unwrap();
    bulk.add(List::Customers, &records).await.unwrap();
    bulk.commit("Add".into(), ()).await.unwrap();
    (folder, store)
}

#[tokio::test]
async fn groups_come_in_the_order_of_their_rows_whichever_way_they_are_sorted() {
    let cities =
        [("Zürich", 5), ("", -1), ("cork", 0), ("ZURICH", -7), ("Cork", 9), ("", 2), ("Accra", 0)];
    let (_folder, store) = in_cities(cities.map(|(city, minor)| (city.to_owned(), minor))).await;
    let filter = Filter::all(List::Customers);
    for (field, descending) in
        [(Field::CITY, false), (Field::CITY, true), (Field::STATUS, false), (Field::STATUS, true)]
    {
        let sort = Sort { field, descending };
        let query = Query {
            filter: filter.clone(),
            sort: vec![sort, Sort { field: Field::BALANCE, descending: false }],
        };
        let rows = store.rows(&query, 0..99).await.unwrap();
        let keys: Vec<String> = rows
            .iter()
            .map(|saved| text::fold(&saved.record.get(field).unwrap().shown(Formats::PLAIN)))
            .collect();
        let groups = store.groups(&filter, sort).await.unwrap();
        assert_eq!(
            groups
                .into_iter()
                .flat_map(|group| vec![group.key; group.count as usize])
                .collect::<Vec<_>>(),
            keys
        );
    }
    let groups =
        store.groups(&filter, Sort { field: Field::CITY, descending: false }).await.unwrap();
    let shown: Vec<_> =
        groups.iter().map(|group| (group.label.as_str(), group.amount.minor())).collect();
    assert_eq!(shown, [("Accra", 0), ("cork", 9), ("Zürich", -2), ("", 1)]);
}

#[tokio::test]
async fn groups_by_status_add_up_with_a_search_and_without() {
    let cities = [("Cork", 5), ("Cork", 9), ("Cork", -7), ("Accra", 0), ("Accra", 2)];
    let (_folder, store) = in_cities(cities.map(|(city, minor)| (city.to_owned(), minor))).await;
    let [owes, owed, settled] = [Standing::Owes, Standing::Owed, Standing::Settled];
    for (search, standing, mut expected) in [
        ("", None, vec![(owes, 3, 16), (owed, 1, -7), (settled, 1, 0)]),
        ("", Some(owed), vec![(owed, 1, -7)]),
        ("cork", None, vec![(owes, 2, 14), (owed, 1, -7)]),
        ("accra", Some(settled), vec![(settled, 1, 0)]),
        ("nowhere", None, vec![]),
    ] {
        let filter = Filter { search: search.into(), standing, ..Filter::all(List::Customers) };
        let groups =
            store.groups(&filter, Sort { field: Field::STATUS, descending: false }).await.unwrap();
        expected.sort_by_key(|(standing, ..)| standing.label());
        assert_eq!(
            Vec::from_iter(groups.iter().map(|group| (
                &*group.label,
                group.count,
                group.amount.minor()
            ))),
            Vec::from_iter(expected.iter().map(|&(standing, count, sum)| (
                standing.label(),
                count,
                sum
            ))),
        );
    }
}

#[tokio::test]
async fn too_many_groups_are_refused_and_not_cut() {
    let (_folder, store) = in_cities((0..101).map(|number| (number.to_string(), 0))).await;
    let refusal = store
        .groups(&Filter::all(List::Customers), Sort { field: Field::CITY, descending: false })
        .await
        .unwrap_err();
    assert!(refusal.to_string().contains("more than 100 groups"), "{refusal}");
}

#[tokio::test]
async fn a_view_replaces_its_namesake_and_that_can_be_undone() {
    let (_folder, store) = new_book().await;
    let view = |name: &str, query: &str| SavedView {
        name: name.into(),
        query: query.into(),
        layout: "{}".into(),
    };
    store.save_view(List::Customers, &view("Débtors", "?show=owes")).await.unwrap();
    store.save_view(List::Customers, &view("debtors", "?show=owed")).await.unwrap();
    assert!(store.save_view(List::Customers, &view(" ", "")).await.is_err());
    assert_eq!(store.views(List::Customers).await.unwrap(), [view("debtors", "?show=owed")]);
    assert_eq!(store.views(List::Artists).await.unwrap(), []);
    store.undo_or_redo(store.undoable().await.unwrap().undo.unwrap().id).await.unwrap();
    assert_eq!(store.views(List::Customers).await.unwrap(), [view("Débtors", "?show=owes")]);
}
