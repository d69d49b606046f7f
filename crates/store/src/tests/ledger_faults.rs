//! Ordinary work that is easily booked wrongly, each with figures that were worked out by hand.

use greenroom_model::{
    EntryKind::{Adjustment, Payment, Payout, Refund, Reversal, WriteOff},
    GeneralAccount::Bank,
    Reservation::{Cancelled, InvoicedElsewhere, NotConfirmed},
};
use greenroom_testing::day;

use super::{
    support::{agency::*, office::*},
    *,
};

const NOTHING: Money = Money::ZERO;

#[tokio::test]
async fn a_paid_deposit_leaves_the_booking_unpaid_with_the_rest_to_bill() {
    let office = Office::with_tax(0).await;
    let id = office.book(2_000).await;
    office.issue(|draft| draft.bill_deposit(Hundredths(3_000))).await;
    office.pay(600).await;
    let booking = office.booking(id).await;
    assert!(!booking.steps.has(PAID));
    assert_eq!(
        [booking.billed, booking.amount_paid, booking.outstanding, booking.to_bill()],
        [600, 600, 0, 1_400].map(units)
    );
    assert!(refusal(office.tick(id, PAID, true).await).contains("1,400.00 of this booking’s fee"));

    office.issue(|_| {}).await;
    office.tick(id, PAID, true).await.unwrap();
    assert_eq!(office.owed_to(ADA).await, units(1_800));
}

#[tokio::test]
async fn nothing_that_is_done_in_july_changes_the_reports_for_may() {
    let mut office = Office::with_tax(19).await;
    let billed = office.book(1_000).await;
    let invoice = office.issue(|_| {}).await;
    office.pay(1_190).await;
    let ticked = [office.book(500).await, office.book(300).await, office.book(200).await];
    for id in ticked {
        office.tick(id, INVOICED, true).await.unwrap();
    }
    office.tick(ticked[1], PAID, true).await.unwrap();
    let open = office.issue(|draft| draft.lines = vec![free_line(40_000, 0)]).await;
    let may = office.reports("2031-05-31").await;
    assert_eq!(
        may[0].rows[0][1..],
        [0, 0, 0, 0, 400, 700, 1_100].map(|sum| Value::Money(units(sum)))
    );

    office.on("2031-07-15");
    office.credit(invoice, None, false).await;
    office.set_fee(ticked[0], 650).await.unwrap();
    let plan = office.store.tick_plan(&one(ticked[1].0), PAID, false).await.unwrap();
    office.store.tick(&one(ticked[1].0), PAID, false, Some(plan)).await.unwrap();
    office.tick(ticked[1], INVOICED, false).await.unwrap();
    office.issue(|draft| draft.lines.retain(|line| line.booking == Some(ticked[2]))).await;
    office.store.use_credit(HALL, &[Debt::Invoice(open)]).await.unwrap();
    office.store.delete(&one(billed.0), 1).await.unwrap();

    assert_eq!(office.reports("2031-05-31").await, may);
    // The invoices of 400 and 238 and the tick of 650, less the payment of 1,190.
    assert_eq!(office.hall_owes().await, units(98));
}

#[tokio::test]
async fn a_slip_that_is_put_right_on_its_day_leaves_no_trace() {
    let office = Office::with_tax(0).await;
    let before = office.ledger().await;
    let id = office.book(1_000).await;
    office.tick(id, INVOICED, true).await.unwrap();
    office.set_fee(id, 100).await.unwrap();
    assert_eq!(office.history(true).await.len(), 1);
    office.pay(60).await;
    office.store.reverse(office.history(false).await[0].id, office.store.today()).await.unwrap();
    for (step, value) in [(PAID, true), (PAID, false), (INVOICED, false)] {
        office.tick(id, step, value).await.unwrap();
    }
    office.post(Payout, 5).await.unwrap();
    let payout = office.store.history(Holder::Artist(ADA), false, 0..1).await.unwrap()[0].id;
    office.store.reverse(payout, office.store.today()).await.unwrap();
    assert_eq!(office.ledger().await, before);
}

#[tokio::test]
async fn a_refund_lowers_the_bank_and_is_no_income() {
    let office = Office::with_tax(0).await;
    office.book(1_000).await;
    let invoice = office.issue(|_| {}).await;
    office.pay(1_000).await;
    assert!(refusal(office.post(Refund, 1).await).contains("unused credit, which is 0.00"));
    office.credit(invoice, Some(&[400]), true).await;
    office.post(Refund, 400).await.unwrap();
    assert_eq!(office.sum_of(Bank).await, units(600));
    assert_eq!(office.sum_of(GeneralAccount::Fees).await, units(-600));
    assert_eq!(office.sum_of(GeneralAccount::Adjustments).await, NOTHING);
    assert_eq!(office.store.open_items(HALL).await.unwrap(), OpenItems::default());
    assert_eq!(office.owed_to(ADA).await, units(540));
}

#[tokio::test]
async fn a_discount_lowers_the_artists_share_and_a_credit_of_the_total_frees_the_booking() {
    let office = Office::with_tax(0).await;
    let id = office.book(1_000).await;
    let invoice = office.issue(|draft| draft.lines.push(free_line(-20_000, 0))).await;
    office.pay(800).await;
    assert_eq!(office.owed_to(ADA).await, units(720));

    office.credit(invoice, Some(&[800, 0]), false).await;
    assert_eq!(office.owed_to(ADA).await, NOTHING);
    let booking = office.booking(id).await;
    assert_eq!((booking.steps, booking.to_bill()), (Ticks(0), units(1_000)));
    office.store.delete(&one(id.0), 1).await.unwrap();
    assert_eq!((office.hall_owes().await, office.sum_of(Bank).await), (units(-800), units(800)));
}

#[tokio::test]
async fn goodwill_is_billed_again_only_if_the_fee_was_not_reduced() {
    for (reduces_fee, fee, to_bill) in [(true, 900, 0), (false, 1_000, 100)] {
        let office = Office::with_tax(19).await;
        let id = office.book(1_000).await;
        let invoice = office.issue(|_| {}).await;
        office.credit(invoice, Some(&[100]), reduces_fee).await;
        office.pay(1_071).await;
        let booking = office.booking(id).await;
        assert_eq!((booking.fee, booking.to_bill()), (units(fee), units(to_bill)));
        assert_eq!(booking.steps.has(PAID), reduces_fee);
        let next = unbilled(&office.store, HALL.0).await.unwrap();
        assert_eq!(next.lines.iter().map(Line::net).sum::<Money>(), units(to_bill));
    }
}

#[tokio::test]
async fn a_paid_booking_that_goes_to_another_artist_earns_at_that_artists_commission() {
    let office = Office::with_tax(0).await;
    let bo = Artist { name: "Bo".into(), commission: Some(Hundredths(2_000)), ..Artist::default() };
    let bo = office.store.add(&Record::Artist(bo)).await.unwrap();
    // Ada had no commission when the booking was paid.
    office.set(List::Artists, ADA, Field::COMMISSION, Value::Empty).await.unwrap();
    let id = office.book(1_000).await;
    for step in [INVOICED, PAID] {
        office.tick(id, step, true).await.unwrap();
    }
    office.set_commission(ADA, 15).await;
    office.set(List::Bookings, id, Field::ARTIST_ID, Value::Number(bo.0)).await.unwrap();
    assert_eq!([office.owed_to(ADA).await, office.owed_to(bo).await], [NOTHING, units(800)]);
}

async fn with_opening_balance(amount: i64) -> (Office, RecordId) {
    let office = Office::with_tax(0).await;
    let opening = Value::Money(units(amount));
    office.set(List::Customers, HALL, Field::OPENING_BALANCE, opening).await.unwrap();
    office.book(1_000).await;
    let invoice = office.issue(|_| {}).await;
    (office, invoice)
}

#[tokio::test]
async fn an_opening_credit_settles_an_invoice() {
    let (office, invoice) = with_opening_balance(-200).await;
    office.pay(800).await;
    assert_eq!(office.invoice(invoice).await, (NOTHING, "Paid".into()));
    assert_eq!((office.hall_owes().await, office.owed_to(ADA).await), (NOTHING, units(900)));
}

#[tokio::test]
async fn a_bank_fee_that_is_written_off_settles_an_invoice_and_earns_the_artist_nothing() {
    for (kind, amount) in [(WriteOff, 20), (Adjustment, -20)] {
        let (office, invoice) = with_opening_balance(0).await;
        office.pay(980).await;
        office.post(kind, amount).await.unwrap();
        assert_eq!(office.invoice(invoice).await, (NOTHING, "Paid".into()));
        assert_eq!(
            (office.owed_to(ADA).await, office.sum_of(Bank).await),
            (units(882), units(980))
        );
    }
}

#[tokio::test]
async fn a_write_off_never_becomes_credit() {
    let (office, invoice) = with_opening_balance(0).await;
    assert!(refusal(office.post(WriteOff, 1_001).await).contains("only 1,000.00 is outstanding"));
    office.post(WriteOff, 1_000).await.unwrap();
    assert_eq!(office.invoice(invoice).await, (NOTHING, "Written off".into()));
    office.credit(invoice, Some(&[300]), true).await;
    assert_eq!(office.hall_owes().await, NOTHING);
    assert_eq!(office.sum_of(GeneralAccount::WriteOffs).await, units(700));
}

#[tokio::test]
async fn the_oldest_debt_is_the_opening_balance() {
    let (office, invoice) = with_opening_balance(300).await;
    office.pay(1_000).await;
    assert_eq!(office.invoice(invoice).await, (units(300), "Part paid".into()));
}

#[tokio::test]
async fn a_tick_of_many_bookings_leaves_the_cancelled_ones_out_and_says_so() {
    let office = Office::with_tax(0).await;
    office.book(100).await;
    let cancelled = office.book(20).await;
    office.set(List::Bookings, cancelled, Field::CANCELLED, Value::Flag(true)).await.unwrap();
    let all = Filter::all(List::Bookings);
    let plan = office.store.tick_plan(&all, INVOICED, true).await.unwrap();
    assert_eq!((plan.changed, plan.cancelled, plan.fees), (1, 1, units(100)));
    office.store.tick(&all, INVOICED, true, Some(plan)).await.unwrap();
    assert_eq!(office.hall_owes().await, units(100));

    office.tick(cancelled, INVOICED, true).await.unwrap();
    let plan = office.store.tick_plan(&all, PAID, true).await.unwrap();
    assert_eq!((plan.cancelled, plan.fees), (1, units(100)));
}

#[tokio::test]
async fn a_draft_proposes_no_enquiry_and_nothing_cancelled_or_billed_elsewhere() {
    let office = Office::with_tax(0).await;
    let [confirmed, enquiry, cancelled, ticked, history] = [
        office.book(1).await,
        office.book(2).await,
        office.book(3).await,
        office.book(4).await,
        office.book(5).await,
    ];
    for id in [confirmed, cancelled, ticked, history] {
        office.tick(id, StepId::CONFIRMED, true).await.unwrap();
    }
    office.set(List::Bookings, cancelled, Field::CANCELLED, Value::Flag(true)).await.unwrap();
    office.set(List::Bookings, history, Field::IS_HISTORY, Value::Flag(true)).await.unwrap();
    office.tick(ticked, INVOICED, true).await.unwrap();

    let proposal = office.store.propose(&DraftSource::Customer(HALL)).await.unwrap();
    assert_eq!(proposal.draft.booking_ids(), [confirmed]);
    let reservations: Vec<_> = proposal.billable.iter().map(|own| own.reservation).collect();
    assert_eq!(reservations, [None, Some(NotConfirmed), Some(Cancelled), Some(InvoicedElsewhere)]);

    let picked = DraftSource::Bookings { picked: Filter::all(List::Bookings), customer: HALL };
    assert_eq!(
        office.store.propose(&picked).await.unwrap().draft.booking_ids(),
        [confirmed, enquiry]
    );
}

#[tokio::test]
async fn the_next_number_can_be_set_until_its_series_has_begun() {
    let mut office = Office::with_tax(0).await;
    let set_next = async |office: &Office, next| {
        office.set_agency(|agency, _| agency.next_number = Some(next)).await
    };
    let issue = async |office: &Office| {
        let id = office.issue(|draft| draft.lines.push(free_line(100, 0))).await;
        office.store.document(id).await.unwrap().number
    };
    office.set_agency(|agency, _| agency.pattern = "{YYYY}-{NNNN}".into()).await.unwrap();
    set_next(&office, 188).await.unwrap();
    assert_eq!([issue(&office).await, issue(&office).await], ["2031-0188", "2031-0189"]);
    assert!(refusal(set_next(&office, 200).await).contains("the next number is 190"));
    office.on("2032-01-02");
    assert_eq!(issue(&office).await, "2032-0001");

    office.set_agency(|agency, _| agency.credit_pattern = "R-{NN}".into()).await.unwrap();
    let credit_note = office.credit(RecordId(1), None, false).await;
    assert_eq!(office.store.document(credit_note).await.unwrap().number, "R-01");
    assert_eq!((issue(&office).await, office.hall_owes().await), ("2032-0002".into(), units(3)));
}

#[tokio::test]
async fn no_deletion_takes_money_out_of_the_bank() {
    let office = Office::with_tax(0).await;
    office.pay(500).await;
    office.post(Payout, 200).await.unwrap();
    for (list, id) in [(List::Customers, HALL), (List::Artists, ADA)] {
        let deleted = office.store.delete(&Filter::only(list, vec![id]), 1).await;
        assert!(refusal(deleted).contains("has entries in the ledger"));
    }
    assert_eq!(office.sum_of(Bank).await, units(300));
}

#[tokio::test]
async fn the_currency_stays_once_an_invoice_has_been_issued_in_it() {
    let office = Office::with_tax(0).await;
    for currency in [Currency::Gbp, Currency::Eur] {
        office.set_agency(|_, own| *own = Some(currency)).await.unwrap();
    }
    office.issue(|draft| draft.lines.push(free_line(100, 0))).await;
    let known = office.store.settings().await.unwrap();
    for currency in [Some(Currency::Gbp), None] {
        assert!(
            refusal(office.set_agency(|_, own| *own = currency).await).contains("issued in EUR")
        );
        let saved = office.store.save_settings(known, Settings { currency, ..known }).await;
        assert!(refusal(saved).contains("issued in EUR"));
    }
}

#[tokio::test]
async fn a_lowered_price_lowers_the_fee_and_is_no_deposit() {
    let office = Office::with_tax(0).await;
    let id = office.book(1_000).await;
    let invoice = office.issue(|draft| draft.lines[0].price = units(900)).await;
    assert_eq!(office.store.document(invoice).await.unwrap().kind, DocumentKind::Invoice);
    office.pay(900).await;
    let booking = office.booking(id).await;
    assert_eq!((booking.fee, booking.steps.has(PAID)), (units(900), true));
}

#[tokio::test]
async fn an_old_draft_does_not_undo_a_new_fee() {
    let office = Office::with_tax(0).await;
    let id = office.book(1_000).await;
    let draft = unbilled(&office.store, HALL.0).await.unwrap();
    let saved = office.store.save_draft(None, &draft).await.unwrap();
    office.set_fee(id, 1_200).await.unwrap();
    assert!(refusal(office.store.issue(None, &draft, false).await).contains("has been changed"));
    let reopened = office.store.propose(&DraftSource::Saved(saved)).await.unwrap().draft;
    assert_eq!(reopened.lines[0].price, units(1_200));
}

#[tokio::test]
async fn the_second_of_two_people_who_record_one_payout_is_told() {
    let (office, _) = with_opening_balance(0).await;
    office.pay(1_000).await;
    let payout = NewEntry { seen_balance: Some(units(-900)), ..office.entry(Payout, 900) };
    office.store.for_author("one").post(&payout).await.unwrap();
    assert!(
        refusal(office.store.for_author("two").post(&payout).await).contains("has moved to 0.00")
    );
    assert_eq!(office.owed_to(ADA).await, NOTHING);
}

#[tokio::test]
async fn unticking_paid_asks_before_it_reverses_an_old_payment_and_the_history_hides_the_pair() {
    let mut office = Office::with_tax(0).await;
    let id = office.book(1_000).await;
    for step in [INVOICED, PAID] {
        office.tick(id, step, true).await.unwrap();
    }
    office.on("2031-03-01");
    assert!(refusal(office.tick(id, PAID, false).await).contains("must be confirmed"));
    let plan = office.store.tick_plan(&one(id.0), PAID, false).await.unwrap();
    assert_eq!((plan.old_payments, plan.fees), (1, units(1_000)));
    office.store.tick(&one(id.0), PAID, false, Some(plan)).await.unwrap();

    let lines = async |with_reversed| -> Vec<_> {
        let history = office.history(with_reversed).await;
        history.iter().map(|line| (line.kind, line.date.to_string(), line.balance)).collect()
    };
    let charge = (EntryKind::Charge, "2031-01-10".to_owned(), units(1_000));
    assert_eq!(lines(false).await, std::slice::from_ref(&charge));
    let payment = (Payment, "2031-01-10".into(), NOTHING);
    assert_eq!(lines(true).await, [(Reversal, "2031-03-01".into(), units(1_000)), payment, charge]);
    assert_eq!((office.owed_to(ADA).await, office.sum_of(Bank).await), (NOTHING, NOTHING));
}

#[tokio::test]
async fn nothing_changes_a_closed_period_until_it_is_reopened() {
    let mut office = Office::with_tax(0).await;
    let id = office.book(1_000).await;
    office.tick(id, INVOICED, true).await.unwrap();
    office.pay(400).await;
    office.on("2031-02-05");
    let accountant = office.store.for_author("accountant");
    accountant.close_period(Some(day("2031-01-31"))).await.unwrap();
    let january = office.reports("2031-01-31").await;

    let late = NewEntry { date: day("2031-01-31"), ..office.entry(Payment, 1) };
    let opening = Value::Money(units(5));
    for outcome in [
        office.store.post(&late).await,
        office.try_issue(|draft| draft.date = day("2031-01-20")).await.map(drop),
        office.set(List::Customers, HALL, Field::OPENING_BALANCE, opening).await,
        office.store.add(&customer("New", 5)).await.map(drop),
        office.store.delete(&Filter::only(List::Customers, vec![RecordId(2)]), 1).await,
        office.undo().await,
    ] {
        assert!(refusal(outcome).contains("closed up to 2031-01-31"));
    }
    office.set_fee(id, 300).await.unwrap();
    assert_eq!(office.reports("2031-01-31").await, january);

    accountant.close_period(Some(day("2030-12-31"))).await.unwrap();
    office.store.post(&late).await.unwrap();
    assert_eq!(office.hall_owes().await, units(-101));
}

#[tokio::test]
async fn a_credit_for_one_booking_leaves_the_others_share_of_a_discount_alone() {
    let office = Office::with_tax(19).await;
    office.book(800).await;
    let other = office.book(1_000).await;
    let invoice = office.issue(|draft| draft.lines.push(free_line(-18_000, 19))).await;
    office.pay(2_000).await;
    assert_eq!(office.owed_to(ADA).await, units(648 + 810));

    office.credit(invoice, Some(&[100, 0, 0]), true).await;
    assert_eq!(office.booking(other).await.amount_paid, units(1_071));
    assert_eq!(office.owed_to(ADA).await, units(558 + 810));
}

#[tokio::test]
async fn a_credit_note_takes_a_write_off_back_whichever_line_it_is_on() {
    let office = Office::with_tax(19).await;
    office.book(800).await;
    office.book(1_000).await;
    let invoice = office.issue(|_| {}).await;
    office.pay(2_130).await;
    office.post(WriteOff, 12).await.unwrap();

    office.credit(invoice, Some(&[100, 0]), true).await;
    assert_eq!(office.hall_owes().await, units(2_023 - 2_130));
    assert_eq!(office.sum_of(GeneralAccount::WriteOffs).await, NOTHING);
    assert_eq!(office.owed_to(ADA).await, units(1_530));
}

#[tokio::test]
async fn a_refund_cannot_be_dated_before_there_was_credit() {
    let office = Office::with_tax(0).await;
    office.pay(58).await;
    let early = NewEntry { date: day("2031-01-09"), ..office.entry(Refund, 58) };
    assert!(refusal(office.store.post(&early).await).contains("their unused credit was 0.00"));
    office.post(Refund, 58).await.unwrap();
}
