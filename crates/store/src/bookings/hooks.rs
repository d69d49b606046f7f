//! What adding, editing, importing or deleting bookings does to their money.

use std::collections::HashMap;

use greenroom_model::{
    Booking, CreditUse, Filter, Hundredths, KeptCommission, Ledger, PostedAmounts, RecordId,
    StepId, TickDates, errors::Refusal,
};
use sqlx::{AssertSqlSafe, SqliteConnection};

use super::tick_payments::tick_payments;
use crate::{
    error::{Result, StoreError},
    ledger::{self, Scope},
    sql::{
        Sql,
        filter::push_from_where,
        push_ids,
        select::fetch_ids,
        step_bits::{INVOICED, INVOICED_AND_PAID, PAID},
    },
    store::Change,
};

/// Refuses to give a booking that is on an invoice another customer, or to make it history.
///
/// Also fails with a conflict if the fee or customer is changed by someone who has not seen that
/// the booking is now invoiced or paid. The version cannot tell, because a tick does not raise it.
pub async fn before_edit(
    connection: &mut SqliteConnection,
    id: RecordId,
    edited: &Booking,
) -> Result<()> {
    let sql = format!(
        "SELECT (steps & {INVOICED_AND_PAID} & ~?1) > 0 AND (fee, customer_id) != (?2, ?3),
                on_invoice, customer_id != ?3, kept_commission NOTNULL AND artist_id != ?4
         FROM bookings WHERE id = ?5"
    );
    let (has_unseen_tick, is_on_invoice, has_new_customer, keeps_others_commission): (
        bool,
        bool,
        bool,
        bool,
    ) = sqlx::query_as(AssertSqlSafe(sql))
        .bind(i64::from(edited.steps.0))
        .bind(edited.fee.minor())
        .bind(edited.customer.id.0)
        .bind(edited.artist.id.0)
        .bind(id.0)
        .fetch_one(&mut *connection)
        .await?;
    if has_unseen_tick {
        return Err(StoreError::Conflict);
    }
    if is_on_invoice && has_new_customer {
        return Err(Refusal::BilledBookingMoved.into());
    }
    if is_on_invoice && edited.is_history {
        return Err(Refusal::BilledBookingAsHistory.into());
    }
    if keeps_others_commission {
        let sql = sqlx::query("UPDATE bookings SET kept_commission = NULL WHERE id = ?");
        sql.bind(id.0).execute(connection).await?;
    }
    Ok(())
}

/// Has the bookings that are paid in full keep an artist's commission, before it becomes `new`.
/// Returns the others that money has come in for, whose shares follow the new one.
pub async fn before_new_commission(
    connection: &mut SqliteConnection,
    artist: RecordId,
    new: Option<Hundredths>,
) -> Result<Vec<RecordId>> {
    let sql = sqlx::query_scalar("SELECT commission FROM artists WHERE id = ?").bind(artist.0);
    let old: Option<i64> = sql.fetch_one(&mut *connection).await?;
    let old = old.map(Hundredths);
    if old == new {
        return Ok(Vec::new());
    }
    let unkept = "amount_paid > 0 AND kept_commission IS NULL AND artist_id = ";
    let mut sql = Sql::new("UPDATE bookings SET kept_commission = ");
    sql.push_bind(ledger::kept_commission_column(Some(KeptCommission(old))));
    sql.push(format_args!(" WHERE steps & {PAID} AND {unkept}")).push_bind(artist.0);
    sql.build().execute(&mut *connection).await?;
    let mut sql = Sql::new(format!("SELECT group_concat(id) FROM bookings WHERE {unkept}"));
    sql.push_bind(artist.0);
    fetch_ids(connection, sql).await
}

/// Posts the ticks of the bookings with ids above `last_old_id`, on their `dates` or else today.
/// A booking that comes in ticked Paid gets a payment of its own, and uses no credit.
pub async fn after_add(
    change: &mut Change,
    last_old_id: i64,
    dates: &HashMap<RecordId, TickDates>,
) -> Result<PostedAmounts> {
    let mut sql = Sql::new(format!(
        "SELECT group_concat(id) FROM bookings WHERE steps & {INVOICED} AND NOT is_history AND id > "
    ));
    sql.push_bind(last_old_id);
    let ticked = Scope::of_bookings(fetch_ids(&mut change.tx, sql).await?);
    let mut posted = PostedAmounts::default();
    for scope in ticked.parts(change.limits().ledger_batch) {
        let post_ticks = |ledger: &mut Ledger| {
            for id in &scope.bookings {
                let pay_with = ledger.is_ticked_paid(*id).then_some(CreditUse::Nothing);
                ledger.post_ticks(*id, dates.get(id).copied().unwrap_or_default(), pay_with);
            }
            Ok(())
        };
        posted += ledger::post(change, &scope, change.today, post_ticks).await?.1;
    }
    Ok(posted)
}

/// Applies an imported row's ticks to a booking, as if they were made by hand.
pub async fn after_import_update(
    change: &mut Change,
    id: RecordId,
    old: &Booking,
    new: &Booking,
    dates: TickDates,
) -> Result<PostedAmounts> {
    let terms = |own: &Booking| (own.steps, own.fee, own.commission_percent, own.is_history);
    if terms(old) == terms(new) {
        return Ok(PostedAmounts::default());
    }
    let sql = sqlx::query("UPDATE bookings SET steps = ? WHERE id = ?");
    sql.bind(new.steps.0).bind(id.0).execute(&mut *change.tx).await?;
    let was_paid = old.steps.has(StepId::PAID);
    let is_paid = new.steps.has(StepId::PAID);
    let is_unticked = was_paid && !is_paid;
    let mut payments = Vec::new();
    if is_unticked {
        payments = tick_payments(&mut change.tx, &[id]).await?.remove(&id).unwrap_or_default();
    }
    let apply = |ledger: &mut Ledger| {
        if is_unticked {
            // A booking that is held back is counted, and the rest of its file goes on.
            let _ = ledger.untick_paid(id, &payments);
        }
        ledger.post_ticks(id, dates, (is_paid && !was_paid).then_some(CreditUse::Payments));
        Ok(())
    };
    Ok(ledger::post(change, &Scope::of_bookings(vec![id]), change.today, apply).await?.1)
}

/// Takes back the charges of the bookings that match, and returns their ids. Their payments stay,
/// as credit.
pub async fn before_delete(change: &mut Change, filter: &Filter) -> Result<Vec<RecordId>> {
    let mut sql = Sql::new("SELECT group_concat(id)");
    push_from_where(&mut sql, filter)?;
    let ids = fetch_ids(&mut change.tx, sql).await?;

    let mut sql = Sql::new(
        "SELECT number FROM invoice_lines JOIN invoices ON invoices.id = invoice_id
         WHERE printed != 0 AND booking_id IN ",
    );
    push_ids(&mut sql, &ids)?;
    if let Some(number) =
        sql.push(" LIMIT 1").build_query_scalar().fetch_optional(&mut *change.tx).await?
    {
        return Err(Refusal::BilledBookingDeleted(number).into());
    }

    let mut sql = Sql::new("SELECT group_concat(id) FROM bookings WHERE billed > 0 AND id IN ");
    push_ids(&mut sql, &ids)?;
    let charged = fetch_ids(&mut change.tx, sql).await?;
    let mut sql = Sql::new("UPDATE bookings SET steps = 0 WHERE id IN ");
    push_ids(&mut sql, &charged)?;
    sql.build().execute(&mut *change.tx).await?;
    ledger::follow(change, &Scope::of_bookings(charged)).await?;
    Ok(ids)
}
