//! Undo and redo, by one person and by two.

use greenroom_testing::seeded;
use proptest::{collection::vec, prelude::*};

use super::{
    support::{actions::*, agency::*},
    *,
};
use crate::sql::undo_journal;

/// Every row of the book's content, without the versions that an undo raises.
async fn content(store: &Store) -> Vec<String> {
    let mut snapshot = store.read().await.unwrap();
    let mut rows = Vec::new();
    for table in &undo_journal::TABLES {
        let mut columns = table.image_columns(&mut snapshot.tx).await.unwrap();
        columns.extend(
            table.derived.iter().skip(1).chain(table.sums).map(|(column, _)| column.to_string()),
        );
        let sql =
            format!("SELECT json_array({}) FROM {} ORDER BY 1", columns.join(", "), table.name);
        rows.extend(
            sqlx::query_scalar::<_, String>(sqlx::AssertSqlSafe(sql))
                .fetch_all(&mut *snapshot.tx)
                .await
                .unwrap(),
        );
    }
    rows
}

/// Undoes or redoes one change, and returns whether there was one.
async fn step(store: &Store, is_redo: bool) -> Result<bool> {
    match store.undoable().await?.pick(is_redo) {
        Some(change) => store.undo_or_redo(change.id).await.map(|()| true),
        None => Ok(false),
    }
}

proptest! {
    #![proptest_config(seeded(8))]

    #[test]
    fn undo_and_redo_walk_through_every_state_there_was(actions in vec(any_action(), 30)) {
        tokio::runtime::Runtime::new().unwrap().block_on(async {
            let (_folder, store) = agency().await;
            let store = store.for_author("me");
            let mut states = vec![content(&store).await];
            for action in actions {
                let revision = store.revision().await.unwrap();
                let _ = attempt(&store, action).await;
                if store.revision().await.unwrap() > revision {
                    states.push(content(&store).await);
                }
            }
            let back = states.iter().rev().skip(1).map(|state| (false, state));
            for (is_redo, state) in back.chain(states.iter().skip(1).map(|state| (true, state))) {
                assert!(step(&store, is_redo).await.unwrap());
                assert_eq!(content(&store).await, *state);
            }
            assert!(!step(&store, true).await.unwrap());
            assert_eq!(store.check().await.unwrap(), [""; 0]);
        });
    }

    #[test]
    fn two_people_undoing_at_random_never_unbalance_the_book(
        turns in vec((any_action(), 0..2_usize, 0..6_u8), 70),
    ) {
        tokio::runtime::Runtime::new().unwrap().block_on(async {
            let (_folder, store) = agency().await;
            for (action, who, kind) in turns {
                let store = store.for_author(["me", "you"][who]);
                let outcome = if kind < 3 {
                    step(&store, kind == 0).await.map(drop)
                } else {
                    attempt(&store, action).await
                };
                assert_no_fault(&outcome);
                check_ledger(&store).await;
            }
        });
    }
}

#[tokio::test]
async fn an_undo_is_refused_only_while_it_would_overwrite_a_later_change() {
    let (_folder, store) = agency().await;
    let me = store.for_author("me");
    let you = store.for_author("you");
    for (mine, yours, is_refused) in [
        (Action::Book(1, 500), Action::Tick(1, 2, true), true),
        (Action::Post(1, 7), Action::Post(1, 9), false),
        (Action::Post(1, 7), Action::Pay(1, 7), true),
    ] {
        let start = content(&store).await;
        attempt(&me, mine).await.unwrap();
        attempt(&you, yours).await.unwrap();
        let both = content(&store).await;
        if is_refused {
            assert!(
                step(&me, false)
                    .await
                    .unwrap_err()
                    .to_string()
                    .contains("would overwrite a change made since")
            );
            assert_eq!(content(&store).await, both);
        }
        for who in if is_refused { [&you, &me] } else { [&me, &you] } {
            assert!(step(who, false).await.unwrap());
        }
        assert_eq!(content(&store).await, start);
    }
}

#[tokio::test]
async fn an_import_is_not_undone_from_under_a_later_entry_or_booking() {
    let (_folder, store) = agency().await;
    let me = store.for_author("me");
    let you = store.for_author("you");
    let mut bulk = me.bulk_add().await.unwrap();
    bulk.prepare(List::Customers, 1).await.unwrap();
    bulk.add(List::Customers, &[customer("Newcomer", 5)]).await.unwrap();
    bulk.commit("Import".into(), ()).await.unwrap();
    for later in [Action::Post(4, 7), Action::Book(4, 0)] {
        attempt(&you, later).await.unwrap();
        assert!(matches!(step(&me, false).await, Err(StoreError::Refused(_))));
        step(&you, false).await.unwrap();
    }
    for (is_redo, found) in [(false, 0), (true, 1)] {
        step(&me, is_redo).await.unwrap();
        assert_eq!(search(&store, "newcomer").await.len(), found);
    }
}

#[tokio::test]
async fn settings_rules_steps_links_and_the_roster_come_back_too() {
    let (_folder, store) = agency().await;
    store.add(&Record::Artist(Artist { name: "Last".into(), ..Artist::default() })).await.unwrap();
    store.add(&gig(1, 5)).await.unwrap();
    store.link("/contract", List::Bookings, RecordId(1)).await.unwrap();
    store.tick(&one(1), 0.try_into().unwrap(), true, None).await.unwrap();
    let start = content(&store).await;
    let store = store.for_author("me");
    let settings = store.settings().await.unwrap();
    let steps = store.steps().await.unwrap();
    for theme in [Theme::Dark, Theme::Light] {
        store.save_settings(settings, Settings { theme, ..settings }).await.unwrap();
    }
    store
        .save_rules(List::Customers, &store.rules(List::Customers).await.unwrap(), &[])
        .await
        .unwrap();
    store.save_steps(&steps, &Steps(steps.0[1..].to_vec())).await.unwrap();
    store.delete(&one(1), 1).await.unwrap();
    store.delete(&Filter::only(List::Artists, vec![RecordId(1)]), 1).await.unwrap();
    while step(&store, false).await.unwrap() {}
    assert_eq!(content(&store).await, start);
    store.add(&customer("Another", 0)).await.unwrap();
    assert_eq!(store.undoable().await.unwrap().redo, None);
}
