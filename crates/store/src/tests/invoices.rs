//! Payments, invoices and artists' shares, each with its right figures.

use greenroom_testing::day;

use super::{
    support::{actions::*, agency::*},
    *,
};

async fn tick(store: &Store, id: i64, step: StepId, value: bool) -> Result<TickPlan> {
    store.tick(&one(id), step, value, None).await
}

/// Whether a booking is ticked Paid, and what is outstanding on it.
async fn standing(store: &Store, id: i64) -> (bool, i64) {
    assert_eq!(store.check().await.unwrap(), [""; 0]);
    let booking = matching(store, one(id)).await.remove(0).record.booking().unwrap().clone();
    (booking.steps.has(StepId::PAID), booking.outstanding.minor())
}

async fn payments(store: &Store) -> Vec<i64> {
    sqlx::query_scalar("SELECT -amount FROM ledger WHERE kind = 'payment' ORDER BY id")
        .fetch_all(&store.connections().writer)
        .await
        .unwrap()
}

async fn invoices(store: &Store) -> Vec<String> {
    assert_eq!(store.check().await.unwrap(), [""; 0]);
    let all = matching(store, Filter::all(List::Invoices)).await;
    all.iter()
        .filter_map(|saved| saved.record.invoice())
        .map(|own| format!("{} {} {} {}", own.number, own.total, own.outstanding, own.stage))
        .collect()
}

async fn artists_balance(store: &Store) -> Value {
    matching(store, Filter::all(List::Artists)).await[0].record.get(Field::BALANCE).unwrap()
}

async fn act(store: &Store, actions: impl IntoIterator<Item = Action>) {
    for action in actions {
        attempt(store, action).await.unwrap();
    }
}

fn money(minor: i64) -> Value {
    Value::Money(Money::from_minor(minor))
}

#[tokio::test]
async fn paid_posts_only_the_rest_and_takes_back_only_that() {
    let (_folder, store) = agency().await;
    act(&store, [Action::Book(1, 100_000), Action::Tick(1, 2, true), Action::Pay(1, 30_000)]).await;
    assert_eq!(standing(&store, 1).await, (false, 70_000));
    tick(&store, 1, StepId::PAID, true).await.unwrap();
    assert_eq!(
        (standing(&store, 1).await, payments(&store).await),
        ((true, 0), vec![30_000, 70_000])
    );
    tick(&store, 1, StepId::PAID, false).await.unwrap();
    assert_eq!(
        (standing(&store, 1).await, payments(&store).await),
        ((false, 70_000), vec![30_000])
    );
    act(&store, [Action::Pay(1, 70_000)]).await;
    assert_eq!(standing(&store, 1).await, (true, 0));
    assert!(
        tick(&store, 1, StepId::PAID, false)
            .await
            .unwrap_err()
            .to_string()
            .contains("recorded payments keep")
    );
}

#[tokio::test]
async fn no_edit_of_a_paid_booking_changes_its_payment() {
    let (_folder, store) = agency().await;
    act(
        &store,
        [
            Action::Book(1, 100_000),
            Action::Tick(1, 2, true),
            Action::Tick(1, 3, true),
            Action::Edit(1, 1, 120_000),
        ],
    )
    .await;
    assert_eq!((standing(&store, 1).await, balances(&store).await[0]), ((false, 20_000), 20_000));
    act(&store, [Action::Tick(1, 3, true), Action::Tick(1, 3, false), Action::Edit(1, 1, 90_000)])
        .await;
    assert_eq!(
        (standing(&store, 1).await, store.open_items(RecordId(1)).await.unwrap().credit.minor()),
        ((true, 0), 10_000)
    );
    act(&store, [Action::Edit(1, 2, 90_000)]).await;
    assert_eq!(
        (standing(&store, 1).await, balances(&store).await),
        ((false, 90_000), vec![-100_000, 90_100, 200])
    );
    act(&store, [Action::Tick(1, 3, true), Action::Delete(1)]).await;
    assert_eq!(payments(&store).await, [100_000, 90_000]);
}

#[tokio::test]
async fn credit_is_offered_and_what_paid_an_opening_balance_or_a_charge_is_none() {
    let (_folder, store) = agency().await;
    act(
        &store,
        [
            Action::Post(3, 500),
            Action::Pay(3, 1_000),
            Action::Book(3, 5_000),
            Action::Tick(1, 2, true),
        ],
    )
    .await;
    let offered = store.tick_plan(&one(1), StepId::PAID, true).await.unwrap();
    assert_eq!((offered.credit.minor(), offered.fees.minor()), (300, 4_700));
    let declined = TickPlan { fees: Money::from_minor(5_000), credit: Money::ZERO, ..offered };
    for (plan, posted) in [(declined, 5_000), (offered, 4_700)] {
        store.tick(&one(1), StepId::PAID, true, Some(plan)).await.unwrap();
        assert_eq!(payments(&store).await, [1_000, posted]);
        tick(&store, 1, StepId::PAID, false).await.unwrap();
    }
}

#[tokio::test]
async fn a_payment_pays_the_oldest_first_unless_another_is_chosen() {
    let (_folder, store) = agency().await;
    for date in ["2026-03-01", "2026-01-01", "2026-02-01"] {
        let draft = unbilled(&store, 1).await.unwrap();
        store
            .issue(
                None,
                &Draft { date: day(date), lines: vec![free_line(10_000, 0)], ..draft },
                false,
            )
            .await
            .unwrap();
    }
    act(&store, [Action::Pay(1, 12_000)]).await;
    store
        .post(&NewEntry { against: Some(vec![Debt::Invoice(RecordId(1))]), ..payment(1, 10_500) })
        .await
        .unwrap();
    assert_eq!(
        invoices(&store).await,
        ["R1 100.00 0.00 Paid", "R2 100.00 0.00 Paid", "R3 100.00 80.00 Part paid"]
    );
    assert_eq!(
        store.use_credit(RecordId(1), &[Debt::Invoice(RecordId(3))]).await.unwrap().minor(),
        500
    );
    assert!(store.use_credit(RecordId(1), &[Debt::Invoice(RecordId(3))]).await.is_err());
}

#[tokio::test]
async fn an_invoice_replaces_the_ticks_charge_and_takes_over_its_payments() {
    let (_folder, store) = agency().await;
    act(
        &store,
        [
            Action::Book(1, 100_000),
            Action::Book(1, 50_000),
            Action::Tick(2, 2, true),
            Action::Pay(1, 30_000),
            Action::Issue(1, 100, false),
        ],
    )
    .await;
    assert_eq!(
        (invoices(&store).await, balances(&store).await[0]),
        (vec!["R1 1785.00 1485.00 Part paid".into()], 148_500)
    );
    assert_eq!(store.document(RecordId(1)).await.unwrap().prepaid.minor(), 30_000);
    assert_eq!(
        [standing(&store, 1).await, standing(&store, 2).await],
        [(false, 119_000), (false, 29_500)]
    );
    let charge = sqlx::query_scalar("SELECT id FROM ledger WHERE invoice_id = 1");
    let charge = charge.fetch_one(&store.connections().readers).await.unwrap();
    for refused in [
        Action::Tick(1, 2, false),
        Action::Delete(1),
        Action::Edit(1, 2, 100_000),
        Action::Issue(1, 100, false),
        Action::DeleteEntry(charge),
    ] {
        assert!(
            matches!(attempt(&store, refused.clone()).await, Err(StoreError::Refused(_))),
            "{refused:?}"
        );
    }
    assert!(store.delete(&Filter::all(List::Invoices), 1).await.is_err());
    tick(&store, 2, StepId::PAID, true).await.unwrap();
    assert_eq!(invoices(&store).await, ["R1 1785.00 1190.00 Part paid"]);
}

#[tokio::test]
async fn a_deposit_and_the_rest_charge_a_booking_once_and_the_artists_share_follows_the_money() {
    let (_folder, store) = agency().await;
    act(
        &store,
        [
            Action::Commission(Some(1_500)),
            Action::Book(1, 100_000),
            Action::Issue(1, 30, false),
            Action::Pay(1, 35_700),
        ],
    )
    .await;
    assert_eq!(
        (standing(&store, 1).await, artists_balance(&store).await),
        ((false, 0), money(-25_500))
    );
    act(&store, [Action::Issue(1, 100, false)]).await;
    let last = store.document(RecordId(2)).await.unwrap();
    assert_eq!(
        (last.kind, &*last.earlier[0].0, standing(&store, 1).await),
        (DocumentKind::Final, "R1", (false, 83_300))
    );
    act(&store, [Action::Pay(1, 41_650)]).await;
    assert_eq!(artists_balance(&store).await, money(-55_250));
    act(&store, [Action::Pay(1, 41_650), Action::PayOut(80_000), Action::Commission(Some(5_000))])
        .await;
    assert_eq!((artists_balance(&store).await, balances(&store).await[0]), (money(-5_000), 0));
}

#[tokio::test]
async fn a_first_commission_makes_no_debt_of_what_was_paid_before_it() {
    let (_folder, store) = agency().await;
    act(
        &store,
        [
            Action::Book(1, 100_000),
            Action::Book(1, 10_000),
            Action::TickAll(2, true),
            Action::Tick(1, 3, true),
            Action::Commission(Some(1_000)),
        ],
    )
    .await;
    assert_eq!(artists_balance(&store).await, money(0));
    let saved = matching(&store, one(2)).await.remove(0);
    let record =
        saved.record.with(Field::COMMISSION_PERCENT, Value::Percent(Hundredths(2_500))).unwrap();
    store.update(&SavedRecord { record, ..saved }).await.unwrap();
    act(&store, [Action::Tick(2, 3, true)]).await;
    assert_eq!(artists_balance(&store).await, money(-7_500));
}

#[tokio::test]
async fn credit_notes_cancel_an_invoice_to_the_cent_and_free_its_booking_and_its_payment() {
    let (_folder, store) = agency().await;
    act(
        &store,
        [
            Action::Commission(Some(0)),
            Action::Book(1, 10_006),
            Action::Issue(1, 100, false),
            Action::Tick(1, 3, true),
        ],
    )
    .await;
    let credit =
        async |net| store.credit(RecordId(1), &credit_of(Some(vec![Money::from_minor(net)]))).await;
    assert!(credit(10_007).await.unwrap_err().to_string().contains("more than was billed"));
    credit(5_003).await.unwrap();
    assert_eq!(artists_balance(&store).await, money(-5_003));
    credit(5_003).await.unwrap();
    assert_eq!(
        invoices(&store).await,
        ["R1 119.07 0.00 Credited", "R2 -59.54 0.00 Credit note", "R3 -59.53 0.00 Credit note"]
    );
    assert!(credit(1).await.is_err());
    assert_eq!((payments(&store).await, artists_balance(&store).await), (vec![11_907], money(0)));
    assert_eq!(
        matching(&store, one(1)).await[0].record.get(Field::STEPS).unwrap(),
        Value::Number(0)
    );
    let draft = unbilled(&store, 1).await.unwrap();
    store.issue(None, &draft, true).await.unwrap();
    assert_eq!(standing(&store, 1).await, (true, 0));
}

#[tokio::test]
async fn issuing_is_undone_only_while_its_number_is_the_newest() {
    let (_folder, store) = agency().await;
    act(&store, [Action::Book(1, 100), Action::Book(2, 100)]).await;
    let me = store.for_author("me");
    let you = store.for_author("you");
    let undo =
        async |who: &Store| who.undo_or_redo(who.undoable().await.unwrap().undo.unwrap().id).await;
    act(&me, [Action::Issue(1, 100, false)]).await;
    act(&you, [Action::Issue(2, 100, false)]).await;
    assert!(undo(&me).await.unwrap_err().to_string().contains("gap"));
    undo(&you).await.unwrap();
    undo(&me).await.unwrap();
    assert!(you.undo_or_redo(you.undoable().await.unwrap().redo.unwrap().id).await.is_err());
    act(&you, [Action::Issue(2, 100, false)]).await;
    assert_eq!(invoices(&store).await, ["R1 1.19 1.19 Open"]);
}

#[tokio::test]
async fn a_draft_posts_nothing_and_is_issued_once_however_often_it_is_sent() {
    let (_folder, store) = agency().await;
    act(&store, [Action::Book(1, 10_000)]).await;
    let draft = unbilled(&store, 1).await.unwrap();
    let id = store.save_draft(None, &draft).await.unwrap();
    assert_eq!(
        (
            balances(&store).await[0],
            store.summary(&Filter::all(List::Invoices)).await.unwrap().fees
        ),
        (0, Money::ZERO)
    );
    store.save_draft(Some((id, 1)), &draft).await.unwrap();
    assert!(matches!(store.issue(Some((id, 1)), &draft, false).await, Err(StoreError::Conflict)));
    let once = store.for_request(Request { id: "a".into(), fingerprint: "b".into() });
    once.issue(Some((id, 2)), &draft, false).await.unwrap();
    assert!(matches!(once.issue(Some((id, 2)), &draft, false).await, Err(StoreError::Repeated(_))));
    assert!(store.issue(None, &draft, false).await.is_err());
    assert_eq!(invoices(&store).await, ["R1 119.00 119.00 Open"]);
}

#[tokio::test]
async fn ageing_puts_each_invoice_in_its_column_as_the_book_stood_on_the_day() {
    let (_folder, store) = agency().await;
    let on = day("2026-06-30");
    let draft = unbilled(&store, 2).await.unwrap();
    for (bit, late) in [0, 1, 30, 31, 60, 61, 90, 91, -15].into_iter().enumerate() {
        let date = on - chrono::TimeDelta::days(late + 14);
        store
            .issue(
                None,
                &Draft { date, lines: vec![free_line(1 << bit, 0)], ..draft.clone() },
                false,
            )
            .await
            .unwrap();
    }
    store.post(&NewEntry { date: day("2026-07-01"), ..payment(2, 129) }).await.unwrap();
    store
        .credit(RecordId(2), &CreditRequest { date: day("2026-07-01"), ..credit_of(None) })
        .await
        .unwrap();
    let table = store.report(Report::Ageing(Some(on))).await.unwrap();
    assert_eq!(table.rows[0][1..], [1, 2 + 4, 8 + 16, 32 + 64, 128, 100, 355].map(money));
    assert_eq!(table.totals[7], money(555));
}

#[tokio::test]
async fn the_check_finds_each_kind_of_fault() {
    for (damage, fault) in [
        ("UPDATE artists SET balance = 1", "The balance of Ada"),
        ("UPDATE postings SET amount = amount + 1 WHERE account = 'bank'", "does not balance"),
        ("UPDATE postings SET amount = -20000 WHERE credit_id", "more than it holds"),
        ("UPDATE invoice_lines SET net = 20000", "a net above what it bills"),
        ("UPDATE invoices SET outstanding = 1", "outstanding on the invoice R1"),
        ("UPDATE bookings SET outstanding = 1", "outstanding amount"),
        ("UPDATE invoices SET date = '2020-01-01'", "not as it was issued"),
        ("UPDATE invoices SET serial = 2", "have a gap"),
        ("UPDATE invoice_lines SET printed = 0", "does not match the steps"),
        ("UPDATE artists SET commission = 1", "artist’s ledger"),
    ] {
        let (_folder, store) = agency().await;
        act(
            &store,
            [
                Action::Commission(Some(1_500)),
                Action::Book(1, 10_000),
                Action::Issue(1, 100, false),
                Action::Pay(1, 500),
            ],
        )
        .await;
        sqlx::query(damage).execute(&store.connections().writer).await.unwrap();
        assert!(store.check().await.unwrap().concat().contains(fault), "{damage}");
    }
}
