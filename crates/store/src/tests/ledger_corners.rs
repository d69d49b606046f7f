//! Actions that meet in the ledger in an awkward order: dated before each other, or undone late.

use chrono::NaiveDate;
use greenroom_model::errors::Refusal;

use super::{support::agency::*, *};

const HALL: RecordId = RecordId(1);
const ADA: RecordId = RecordId(1);
const BIX: RecordId = RecordId(2);

fn march(day: u32) -> NaiveDate {
    NaiveDate::from_ymd_opt(2026, 3, day).unwrap()
}

/// The book as it is used on a day in March.
fn on(store: &Store, day: u32) -> Store {
    Store { fixed_day: Some(march(day)), ..store.clone() }
}

/// A book with two artists, and a booking of Ada's for 1,000 at 10%, ticked Invoiced on 1 March.
async fn charged_booking() -> (TempDir, Store) {
    let (folder, store) = agency().await;
    store.add(&Record::Artist(Artist { name: "Bix".into(), ..Artist::default() })).await.unwrap();
    let Record::Booking(booking) = gig(1, 1_000) else { panic!() };
    let commission_percent = Some(Hundredths(1_000));
    store.add(&Record::Booking(Booking { commission_percent, ..booking })).await.unwrap();
    on(&store, 1).tick(&one(1), INVOICED, true, None).await.unwrap();
    (folder, store)
}

/// Invoices the booking on 1 March, with no tax.
async fn invoice(store: &Store, edit: impl FnOnce(&mut Draft)) -> RecordId {
    let source = DraftSource::Bookings { picked: one(1), customer: HALL };
    let mut draft = on(store, 1).propose(&source).await.unwrap().draft;
    draft.treatment = TaxTreatment::OutsideScope;
    edit(&mut draft);
    on(store, 1).issue(None, &draft, false).await.unwrap().0
}

async fn pay(store: &Store, day: u32, amount: i64) -> EntryId {
    store.post(&NewEntry { date: march(day), ..payment(1, amount) }).await.unwrap();
    let history = store.history(Holder::Customer(HALL), true, 0..100).await.unwrap();
    history.iter().map(|line| line.id).max().unwrap()
}

async fn give_to_bix(store: &Store) {
    let mut saved = matching(store, one(1)).await.remove(0);
    let Record::Booking(booking) = &mut saved.record else { panic!() };
    booking.artist.id = BIX;
    store.update(&saved).await.unwrap();
}

fn cents(cell: &Value) -> i64 {
    if let Value::Money(amount) = cell { amount.minor() } else { 0 }
}

/// What the ageing of a day shows as invoiced and not yet due.
async fn not_due(store: &Store, day: u32) -> i64 {
    cents(&store.report(Report::Ageing(Some(march(day)))).await.unwrap().totals[1])
}

/// What we owe Ada and Bix on a day.
async fn owed(store: &Store, day: u32) -> [i64; 2] {
    let owed_to = async |artist| {
        let days = Days { from: None, to: Some(march(day)) };
        let statement = store.report(Report::Statement(Holder::Artist(artist), days)).await;
        -cents(statement.unwrap().totals.last().unwrap())
    };
    [owed_to(ADA).await, owed_to(BIX).await]
}

#[tokio::test]
async fn a_credit_note_dated_before_a_reversal_frees_the_payment_from_its_own_day() {
    let (_folder, store) = charged_booking().await;
    let invoice = invoice(&store, |_| {}).await;
    let payment = pay(&on(&store, 2), 2, 1_000).await;
    on(&store, 9).reverse(payment, march(9)).await.unwrap();
    let request = CreditRequest { date: march(5), ..credit_of(None) };
    on(&store, 10).credit(invoice, &request).await.unwrap();
    assert_eq!(not_due(&store, 6).await, 0);
    assert_eq!(owed(&store, 4).await, [900, 0]);
    assert_eq!(owed(&store, 6).await, [0, 0]);
}

#[tokio::test]
async fn a_reversal_dated_before_a_credit_note_reopens_the_invoice_for_the_days_between() {
    let (_folder, store) = charged_booking().await;
    let invoice = invoice(&store, |_| {}).await;
    let payment = pay(&on(&store, 2), 2, 1_000).await;
    let request = CreditRequest { date: march(9), ..credit_of(None) };
    on(&store, 9).credit(invoice, &request).await.unwrap();
    on(&store, 10).reverse(payment, march(5)).await.unwrap();
    assert_eq!(not_due(&store, 6).await, 1_000);
    assert_eq!(owed(&store, 6).await, [0, 0]);
    assert_eq!(not_due(&store, 9).await, 0);
}

#[tokio::test]
async fn a_new_artist_earns_from_a_future_payment_only_on_its_day() {
    let (_folder, store) = charged_booking().await;
    pay(&on(&store, 2), 2, 400).await;
    pay(&on(&store, 2), 20, 600).await;
    give_to_bix(&on(&store, 5)).await;
    assert_eq!(owed(&store, 4).await, [360, 0]);
    assert_eq!(owed(&store, 5).await, [0, 360]);
    assert_eq!(owed(&store, 20).await, [0, 900]);
}

#[tokio::test]
async fn undoing_a_payment_takes_back_the_share_that_was_since_moved_to_another_artist() {
    let (_folder, store) = charged_booking().await;
    let payer = store.for_author("payer");
    pay(&on(&payer, 2), 2, 400).await;
    give_to_bix(&on(&store, 5)).await;
    let change = payer.undoable().await.unwrap().undo.unwrap();
    on(&payer, 9).undo_or_redo(change.id).await.unwrap();
    assert_eq!(owed(&store, 6).await, [0, 0]);
    assert_eq!(owed(&store, 9).await, [0, 0]);
}

#[tokio::test]
async fn a_bookings_write_off_does_not_pass_to_the_other_lines_of_its_invoice() {
    let (_folder, store) = charged_booking().await;
    let write_off = NewEntry { date: march(1), kind: EntryKind::WriteOff, ..payment(1, 1_000) };
    on(&store, 1).post(&write_off).await.unwrap();
    invoice(&store, |draft| {
        draft.lines[0].price = Money::from_minor(300);
        draft.lines.push(free_line(500, 0));
    })
    .await;
    assert_eq!(not_due(&store, 1).await, 500);
    assert_eq!(balances(&store).await[0], 500);
}

#[tokio::test]
async fn an_imported_row_may_change_the_fee_and_take_a_tick_away_at_once() {
    let (_folder, store) = charged_booking().await;
    on(&store, 1).tick(&one(1), PAID, true, None).await.unwrap();
    let old = matching(&store, one(1)).await.remove(0);
    let new = Record::Booking(Booking {
        fee: Money::from_minor(1_200),
        steps: Ticks::default().with(INVOICED, true),
        ..old.record.booking().unwrap().clone()
    });
    let mut import = on(&store, 2).bulk_add().await.unwrap();
    import.update(&old, &new, "", TickDates::default()).await.unwrap();
    import.commit("Import".into(), ()).await.unwrap();
    assert_eq!(balances(&store).await[0], 1_200);
}

#[tokio::test]
async fn a_payment_for_a_deleted_booking_takes_its_share_along_when_it_is_reversed() {
    for (reversed_on, owed_before) in [(5, 0), (9, 900)] {
        let (_folder, store) = charged_booking().await;
        let payment = pay(&on(&store, 5), 2, 1_000).await;
        on(&store, 5).delete(&one(1), 1).await.unwrap();
        // On the day on which the payment was recorded, this erases it.
        on(&store, reversed_on).reverse(payment, march(4)).await.unwrap();
        assert_eq!(owed(&store, 3).await, [owed_before, 0]);
        assert_eq!(owed(&store, 4).await, [0, 0]);
        assert_eq!(store.check().await.unwrap(), [""; 0]);
    }
}

async fn assert_undo_is_refused(store: &Store) {
    let change = store.undoable().await.unwrap().undo.unwrap();
    let outcome = store.undo_or_redo(change.id).await;
    let Err(StoreError::Refused(refusal)) = outcome else { panic!("{outcome:?}") };
    assert!(matches!(refusal, Refusal::UndoWouldOverwrite { .. }), "{refusal:?}");
}

#[tokio::test]
async fn adding_a_booking_cannot_be_undone_once_someone_has_paid_part_of_it() {
    let (_folder, store) = agency().await;
    let Record::Booking(booking) = gig(1, 1_000) else { panic!() };
    let steps = Ticks::default().with(INVOICED, true);
    let booker = on(&store, 1).for_author("booker");
    booker.add(&Record::Booking(Booking { steps, ..booking })).await.unwrap();
    pay(&on(&store, 1), 1, 400).await;
    assert_undo_is_refused(&booker).await;
}

#[tokio::test]
async fn a_tick_cannot_be_undone_once_someone_has_taken_its_charge_back_and_charged_anew() {
    let (_folder, store) = agency().await;
    store.add(&gig(1, 1_000)).await.unwrap();
    let booker = store.for_author("booker");
    on(&booker, 1).tick(&one(1), INVOICED, true, None).await.unwrap();
    on(&store, 3).tick(&one(1), INVOICED, false, None).await.unwrap();
    on(&store, 5).tick(&one(1), INVOICED, true, None).await.unwrap();
    assert_undo_is_refused(&on(&booker, 6)).await;
}

#[tokio::test]
async fn a_credit_note_cannot_be_dated_before_one_that_it_builds_on() {
    let (_folder, store) = charged_booking().await;
    let invoice =
        invoice(&store, |draft| draft.lines.extend([free_line(1_000, 0), free_line(-200, 0)]))
            .await;
    let credit = async |day, nets: [i64; 3]| {
        let nets = Some(nets.map(Money::from_minor).to_vec());
        on(&store, 10).credit(invoice, &CreditRequest { date: march(day), ..credit_of(nets) }).await
    };
    // With the discount gone, the booking's line rises from 900 to 1,000.
    credit(9, [0, 500, -200]).await.unwrap();
    let too_early = Refusal::Ledger(LedgerError::CreditedTooEarly { date: march(9) });
    let outcome = credit(5, [1_000, 0, 0]).await;
    assert!(matches!(outcome, Err(StoreError::Refused(refusal)) if refusal == too_early));
    credit(9, [1_000, 0, 0]).await.unwrap();
    assert_eq!(not_due(&store, 9).await, 500);
}
