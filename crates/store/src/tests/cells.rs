//! Editing cells in place, and moving records.

use super::{support::agency::agency, *};

async fn typed(store: &Store, list: List, cells: &[(i64, Field, &str)]) -> Vec<CellChange> {
    let all = matching(store, Filter::all(list)).await;
    let cell = |&(id, field, text): &(i64, Field, &str)| CellChange {
        id: RecordId(id),
        field,
        was: all[id as usize - 1].record.get(field).unwrap(),
        now: Value::typed_in_cell(field.kind(), text, Formats::PLAIN).unwrap(),
    };
    cells.iter().map(cell).collect()
}

/// Edits the cells, and gives the index and the message of one that is refused.
async fn edit(store: &Store, list: List, cells: &[CellChange]) -> Option<(usize, String)> {
    let refused = store.edit_cells(list, cells).await.unwrap();
    refused.map(|(index, error)| (index, error.to_string()))
}

async fn column(store: &Store, list: List, field: Field) -> Vec<String> {
    let rows = store.rows(&Query::shown(list), 0..100).await.unwrap();
    rows.iter().map(|saved| saved.record.get(field).unwrap().plain()).collect()
}

async fn undo(store: &Store) -> String {
    let change = store.undoable().await.unwrap().undo.unwrap();
    store.undo_or_redo(change.id).await.unwrap();
    change.label
}

#[tokio::test]
async fn a_block_is_one_change_and_a_bad_cell_is_named_and_stops_it_all() {
    let (_folder, store) = new_book().await;
    for name in ["Mill", "Quay"] {
        store.add(&customer(name, 0)).await.unwrap();
    }
    let list = List::Customers;
    let bad = typed(
        &store,
        list,
        &[(1, Field::CITY, "Cork"), (2, Field::CITY, "Lyon"), (2, Field::NAME, "")],
    )
    .await;
    assert_eq!(edit(&store, list, &bad).await, Some((2, "a name is needed".into())));
    assert_eq!(column(&store, list, Field::CITY).await, ["", ""]);

    assert_eq!(edit(&store, list, &bad[..2]).await, None);
    assert_eq!(column(&store, list, Field::CITY).await, ["Cork", "Lyon"]);
    let stale = CellChange { now: Value::text("Oslo"), ..bad[0].clone() };
    assert!(edit(&store, list, &[stale]).await.unwrap().1.contains("“Cork”"));
    let gone = CellChange { id: RecordId(9), ..bad[0].clone() };
    assert_eq!(edit(&store, list, &[bad[1].clone(), gone]).await.unwrap().0, 1);
    let balance = typed(&store, list, &[(1, Field::BALANCE, "5")]).await;
    assert!(store.edit_cells(list, &balance).await.is_err());

    assert_eq!(undo(&store).await, "Edit 2 customers");
    assert_eq!(column(&store, list, Field::CITY).await, ["", ""]);
}

#[tokio::test]
async fn a_new_day_keeps_the_time_and_takes_the_end_along() {
    let (_folder, store) = agency().await;
    let list = List::Bookings;
    let at = |text: &str| text.parse().unwrap();
    let party = || Party { id: RecordId(1), name: "x".into() };
    let booking = Booking {
        artist: party(),
        customer: party(),
        start: at("2031-03-04T22:00:00"),
        end: at("2031-03-05T01:00:00"),
        ..Booking::default()
    };
    let RecordId(id) = store.add(&Record::Booking(booking)).await.unwrap();
    let after = async |cells: &[(i64, Field, &str)]| {
        let objection = edit(&store, list, &typed(&store, list, cells).await).await;
        let record = matching(&store, Filter::all(list)).await.pop().unwrap().record;
        objection.map_or(
            [Field::START, Field::END].map(|field| record.get(field).unwrap().plain()).join(" to "),
            |(_, reason)| reason,
        )
    };
    assert_eq!(
        after(&[(id, Field::START, "31 Mar 2031")]).await,
        "2031-03-31 22:00 to 2031-04-01 01:00"
    );
    assert_eq!(
        after(&[(id, Field::START, "2031-03-31 8:30 PM")]).await,
        "2031-03-31 20:30 to 2031-03-31 23:30"
    );
    assert_eq!(
        after(&[(id, Field::END, "2031-05-02 10:00"), (id, Field::START, "2031-05-01")]).await,
        "2031-05-01 20:30 to 2031-05-02 10:00"
    );
    assert_eq!(
        after(&[(id, Field::END, "2031-04-30")]).await,
        "the end cannot be before the start"
    );
}

#[tokio::test]
async fn a_move_keeps_the_roster_numbered_and_is_undone() {
    let (_folder, store) = new_book().await;
    let list = List::Artists;
    for name in ["A", "B", "C", "D"] {
        store
            .add(&Record::from_values(list, [(Field::NAME, Value::text(name))]).unwrap())
            .await
            .unwrap();
    }
    store.move_to(list, RecordId(1), RecordId(3)).await.unwrap();
    assert_eq!(column(&store, list, Field::NAME).await, ["B", "C", "A", "D"]);
    store.move_to(list, RecordId(4), RecordId(2)).await.unwrap();
    assert_eq!(column(&store, list, Field::NAME).await, ["D", "B", "C", "A"]);
    assert_eq!(column(&store, list, Field::POSITION).await, ["1", "2", "3", "4"]);
    assert_eq!(undo(&store).await, "Move D");
    assert_eq!(column(&store, list, Field::NAME).await, ["B", "C", "A", "D"]);
    assert_eq!(store.check().await.unwrap(), [""; 0]);
}
