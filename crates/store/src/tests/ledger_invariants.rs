//! What must hold of the ledger after any sequence of actions.

use greenroom_testing::seeded;
use proptest::{collection::vec, prelude::*};

use super::{
    support::{actions::*, agency::*},
    *,
};

/// Every payment, and every document, as text.
async fn payments_and_documents(store: &Store) -> [Vec<String>; 2] {
    let all = async |sql: &'static str| {
        sqlx::query_scalar(sql).fetch_all(&store.connections().writer).await.unwrap()
    };
    [
        all("SELECT json_array(id, customer_id, date, amount) FROM ledger WHERE kind = 'payment'")
            .await,
        all("SELECT content FROM documents").await,
    ]
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn after_any_actions_each_balance_is_its_opening_plus_its_ledger(
        actions in vec(any_action(), 60),
    ) {
        tokio::runtime::Runtime::new().unwrap().block_on(async {
            let (_folder, store) = agency().await;
            for action in actions {
                let may_remove = matches!(
                    action,
                    Action::Tick(_, 3, false)
                        | Action::TickAll(3, false)
                        | Action::DeleteEntry(_)
                        | Action::DeleteCustomer(_)
                );
                let before = payments_and_documents(&store).await;
                let outcome = attempt(&store, action).await;
                let after = payments_and_documents(&store).await;
                assert!(may_remove || before[0].iter().all(|payment| after[0].contains(payment)));
                assert!(after[1].starts_with(&before[1]));
                assert_no_fault(&outcome);
                check_ledger(&store).await;
            }
        });
    }
}
