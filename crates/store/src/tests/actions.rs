//! Random changes to bookings and money, and what must hold after any of them.

use std::collections::BTreeMap;

use greenroom_testing::{day, seeded};
use proptest::{collection::vec, prelude::*};

use super::{bookings::*, *};

#[derive(Clone, Debug)]
pub enum Action {
    Book(i64, i64),
    Edit(i64, i64, i64),
    Tick(i64, u8, bool),
    TickAll(u8, bool),
    Delete(i64),
    Post(i64, i64),
    DeleteEntry(i64),
    DeleteCustomer(i64),
    Pay(i64, i64),
    /// A customer's bookings, so many percent of them, and whether with their credit and a discount.
    Issue(i64, i64, bool),
    Credit(i64, i64),
    Commission(Option<i64>),
    PayOut(i64),
}

pub fn any_action() -> impl Strategy<Value = Action> {
    let (id, customer, fee, step, on) =
        (1_i64..7, 1_i64..4, 0_i64..4, 1_u8..4, proptest::bool::weighted(0.7));
    prop_oneof![
        4 => (customer.clone(), fee.clone()).prop_map(|(customer, fee)| Action::Book(customer, fee * 1_001)),
        3 => (id.clone(), customer.clone(), fee).prop_map(|(id, customer, fee)| Action::Edit(id, customer, fee * 707)),
        8 => (id.clone(), step.clone(), on).prop_map(|(id, step, value)| Action::Tick(id, step, value)),
        3 => (step, on).prop_map(|(step, value)| Action::TickAll(step, value)),
        1 => id.clone().prop_map(Action::Delete),
        1 => (customer.clone(), 1_i64..500).prop_map(|(customer, amount)| Action::Post(customer, amount)),
        2 => (1_i64..14).prop_map(Action::DeleteEntry),
        4 => (customer.clone(), 1_i64..2_500).prop_map(|(customer, amount)| Action::Pay(customer, amount)),
        4 => (customer.clone(), proptest::sample::select(vec![33, 100]), any::<bool>()).prop_map(|(customer, percent, more)| Action::Issue(customer, percent, more)),
        3 => (id, proptest::sample::select(vec![37, 100])).prop_map(|(id, percent)| Action::Credit(id, percent)),
        2 => proptest::option::weighted(0.8, 0_i64..3_000).prop_map(Action::Commission),
        1 => (1_i64..900).prop_map(Action::PayOut),
        1 => customer.prop_map(Action::DeleteCustomer),
    ]
}

/// Many of these are refused, and must then change nothing.
pub async fn attempt(store: &Store, action: Action) -> Result<()> {
    let all = Filter::all(List::Bookings);
    match action {
        Action::Book(customer, fee) => store.add(&gig(customer, fee)).await.map(drop),
        Action::Edit(id, customer, fee) => match matching(store, one(id)).await.pop() {
            Some(saved) => store.update(&edited(saved, customer, fee)).await,
            None => Ok(()),
        },
        Action::Tick(id, step, value) => {
            store.tick(&one(id), step.try_into().unwrap(), value, None).await.map(drop)
        }
        Action::TickAll(step, value) => {
            let step = step.try_into().unwrap();
            let plan = store.tick_plan(&all, step, value).await?;
            store.tick(&all, step, value, Some(plan)).await.map(drop)
        }
        Action::Delete(id) => store.delete(&one(id), 1).await,
        Action::Post(customer, amount) => {
            let (customer, amount) = (CustomerId(RecordId(customer)), Money::from_minor(amount));
            store
                .post(&NewEntry {
                    customer,
                    date: day("2026-01-01"),
                    kind: EntryKind::Charge,
                    amount,
                    memo: "own".into(),
                    against: None,
                })
                .await
        }
        Action::Pay(customer, amount) => store.post(&payment(customer, amount)).await,
        Action::Issue(customer, percent, more) => {
            let mut draft = store.draft(&Outline::Customer(RecordId(customer))).await?;
            draft.bill_share(Hundredths(percent * 100));
            draft.lines.extend(more.then(|| free_line(-55, 700)));
            store.issue(None, &draft, more).await.map(drop)
        }
        Action::Credit(id, percent) => {
            let nets: Vec<_> = store
                .creditable(RecordId(id))
                .await?
                .1
                .into_iter()
                .map(|net| Hundredths(percent * 100).percent_of(net))
                .collect();
            store.credit(RecordId(id), today(), Some(&nets), "").await.map(drop)
        }
        Action::Commission(percent) => {
            let saved = matching(store, Filter::all(List::Artists)).await.remove(0);
            let record = saved.record.with(
                Field::COMMISSION,
                percent.map_or(Value::Empty, |percent| Value::Percent(Hundredths(percent))),
            );
            store.update(&Saved { record, ..saved }).await
        }
        Action::PayOut(amount) => {
            store
                .pay_out(&Payout {
                    artist: RecordId(1),
                    date: today(),
                    amount: Money::from_minor(amount),
                    memo: String::new(),
                })
                .await
        }
        Action::DeleteEntry(id) => store.delete_entry(EntryId(id)).await,
        Action::DeleteCustomer(id) => {
            store.delete(&Filter::only(List::Customers, vec![RecordId(id)]), 1).await
        }
    }
}

pub async fn check_ledger(store: &Store) {
    let mut expected = BTreeMap::<RecordId, Vec<i64>>::new();
    for saved in matching(store, Filter::all(List::Bookings)).await {
        let Record::Booking(booking @ Booking { fee, steps, billed, .. }) = &saved.record else {
            panic!()
        };
        assert!(steps.has(INVOICED) || !steps.has(PAID));
        let is_charged = steps.has(INVOICED) && *fee + *billed > Money::ZERO;
        assert!(
            !is_charged || steps.has(PAID) == (booking.outstanding() == Money::ZERO),
            "{booking:?}"
        );
        expected
            .entry(booking.customer.id)
            .or_default()
            .extend((is_charged && *billed == Money::ZERO).then_some(fee.minor()));
    }
    for saved in matching(store, Filter::all(List::Invoices)).await {
        let invoice = saved.record.invoice().unwrap();
        assert!((Money::ZERO..=invoice.total.max(Money::ZERO)).contains(&invoice.outstanding));
        expected.entry(invoice.customer.id).or_default().push(invoice.total.minor());
    }
    let mut net = 0;
    for saved in matching(store, Filter::all(List::Customers)).await {
        let Record::Customer(customer) = saved.record else { panic!() };
        let history = store.history(CustomerId(saved.id), 0..1_000).await.unwrap();
        let ledger: i64 = history.iter().map(|line| line.change.minor()).sum();
        assert_eq!(customer.balance.minor(), customer.opening_balance.minor() + ledger);
        let mut from_bookings: Vec<i64> = history
            .iter()
            .filter(|line| line.memo != "own" && line.kind != EntryKind::Payment)
            .map(|line| line.change.minor())
            .collect();
        let mut wanted = expected.remove(&saved.id).unwrap_or_default();
        from_bookings.sort();
        wanted.sort();
        assert_eq!(from_bookings, wanted);
        net += customer.balance.minor();
    }
    assert!(expected.is_empty(), "a booking has lost its customer");
    assert_eq!(store.summary(&Filter::all(List::Customers)).await.unwrap().net().minor(), net);
    assert_eq!(
        store.report(Report::Ageing(None)).await.unwrap().totals.last(),
        Some(&Value::Money(Money::from_minor(net)))
    );
    assert_eq!(store.check().await.unwrap(), [""; 0]);
}

/// Each payment, and each issued document.
async fn facts(store: &Store) -> [Vec<String>; 2] {
    let all = async |sql: &'static str| {
        sqlx::query_scalar(sql).fetch_all(&store.connections().readers).await.unwrap()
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
    fn after_any_actions_each_balance_is_its_opening_plus_its_ledger(actions in vec(any_action(), 60)) {
        tokio::runtime::Runtime::new().unwrap().block_on(async {
            let (_folder, store) = agency().await;
            for action in actions {
                let may_remove = matches!(action, Action::Tick(_, 3, false) | Action::TickAll(3, false) | Action::DeleteEntry(_) | Action::DeleteCustomer(_));
                let before = facts(&store).await;
                let outcome = attempt(&store, action).await;
                let after = facts(&store).await;
                assert!(may_remove || before[0].iter().all(|payment| after[0].contains(payment)));
                assert!(after[1].starts_with(&before[1]));
                assert!(matches!(outcome, Ok(()) | Err(StoreError::Refused(_) | StoreError::Gone | StoreError::Conflict)), "{outcome:?}");
                check_ledger(&store).await;
            }
        });
    }
}
