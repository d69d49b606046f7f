//! Random changes to bookings and money, and what must hold after any of them.

use std::collections::BTreeMap;

use greenroom_model::*;
use greenroom_testing::day;
use proptest::{prelude::*, sample::select};

use super::{agency::*, book::matching};
use crate::{Store, StoreError, error::Result};

#[derive(Clone, Debug)]
pub enum Action {
    /// Adds a booking: its customer and fee.
    Book(i64, i64),
    /// Edits a booking: its id, new customer and new fee.
    Edit(i64, i64, i64),
    /// Sets a tick: the booking, the step's bit and the value.
    Tick(i64, u8, bool),
    TickAll(u8, bool),
    Delete(i64),
    /// Records a charge: its customer and amount.
    Post(i64, i64),
    DeleteEntry(i64),
    DeleteCustomer(i64),
    /// Records a payment: its customer and amount.
    Pay(i64, i64),
    /// Invoices a customer's bookings: the customer, how many percent of the fees, and whether to
    /// use credit and add a discount.
    Issue(i64, i64, bool),
    /// Issues a credit note: the invoice, and how many percent of it.
    Credit(i64, i64),
    Commission(Option<i64>),
    PayOut(i64),
}

pub fn any_action() -> impl Strategy<Value = Action> {
    let id = 1_i64..7;
    let customer = 1_i64..4;
    let fee = 0_i64..4;
    let step = 1_u8..4;
    let is_ticked = proptest::bool::weighted(0.7);
    prop_oneof![
        4 => (customer.clone(), fee.clone())
            .prop_map(|(customer, fee)| Action::Book(customer, fee * 1_001)),
        3 => (id.clone(), customer.clone(), fee)
            .prop_map(|(id, customer, fee)| Action::Edit(id, customer, fee * 707)),
        8 => (id.clone(), step.clone(), is_ticked)
            .prop_map(|(id, step, value)| Action::Tick(id, step, value)),
        3 => (step, is_ticked).prop_map(|(step, value)| Action::TickAll(step, value)),
        1 => id.clone().prop_map(Action::Delete),
        1 => (customer.clone(), 1_i64..500)
            .prop_map(|(customer, amount)| Action::Post(customer, amount)),
        2 => (1_i64..14).prop_map(Action::DeleteEntry),
        4 => (customer.clone(), 1_i64..2_500)
            .prop_map(|(customer, amount)| Action::Pay(customer, amount)),
        4 => (customer.clone(), select(vec![33, 100]), any::<bool>())
            .prop_map(|(customer, percent, more)| Action::Issue(customer, percent, more)),
        3 => (id, select(vec![37, 100])).prop_map(|(id, percent)| Action::Credit(id, percent)),
        2 => proptest::option::weighted(0.8, 0_i64..3_000).prop_map(Action::Commission),
        1 => (1_i64..900).prop_map(Action::PayOut),
        1 => customer.prop_map(Action::DeleteCustomer),
    ]
}

/// Carries an action out. Many actions are refused, and must then change nothing.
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
            let date = day("2026-01-01");
            store
                .post(&NewEntry { date, kind: EntryKind::Charge, ..payment(customer, amount) })
                .await
        }
        Action::Pay(customer, amount) => store.post(&payment(customer, amount)).await,
        Action::Issue(customer, percent, more) => {
            let mut draft = unbilled(store, customer).await?;
            draft.bill_deposit(Hundredths(percent * 100));
            if more {
                draft.lines.push(free_line(-55, 7));
            }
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
            store.credit(RecordId(id), &credit_of(Some(nets))).await.map(drop)
        }
        Action::Commission(percent) => {
            let saved = matching(store, Filter::all(List::Artists)).await.remove(0);
            let record = saved.record.with(
                Field::COMMISSION,
                percent.map_or(Value::Empty, |percent| Value::Percent(Hundredths(percent))),
            );
            store.update(&SavedRecord { record: record.unwrap(), ..saved }).await
        }
        Action::PayOut(amount) => {
            let artist = Holder::Artist(RecordId(1));
            store
                .post(&NewEntry::new(artist, today(), EntryKind::Payout, Money::from_minor(amount)))
                .await
        }
        Action::DeleteEntry(id) => store.reverse(EntryId(id), today()).await,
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
            !is_charged || steps.has(PAID) == (booking.outstanding == Money::ZERO && billed >= fee),
            "{booking:?}"
        );
        let charges = expected.entry(booking.customer.id).or_default();
        if is_charged && !booking.on_invoice {
            charges.push(fee.minor());
        }
    }
    for saved in matching(store, Filter::all(List::Invoices)).await {
        let invoice = saved.record.invoice().unwrap();
        assert!((Money::ZERO..=invoice.total.max(Money::ZERO)).contains(&invoice.outstanding));
        expected.entry(invoice.customer.id).or_default().push(invoice.total.minor());
    }
    let mut net = 0;
    for saved in matching(store, Filter::all(List::Customers)).await {
        let Record::Customer(customer) = saved.record else { panic!() };
        let history = store.history(Holder::Customer(saved.id), false, 0..1_000).await.unwrap();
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

/// Fails unless an action was either carried out or turned down by one of the book's rules.
pub fn assert_no_fault(outcome: &Result<()>) {
    assert!(
        matches!(
            outcome,
            Ok(()) | Err(StoreError::Refused(_) | StoreError::Gone | StoreError::Conflict)
        ),
        "{outcome:?}"
    );
}
