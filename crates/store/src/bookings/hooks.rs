//! What adding, editing, importing or deleting bookings does to their money.

use greenroom_model::{
    Booking, Filter, List, PostedAmounts, RecordId, StepId, errors::Refusal, today,
};
use sqlx::{AssertSqlSafe, SqliteConnection};

use crate::{
    error::{Result, StoreError},
    money,
    sql::step_bits::{INVOICED, INVOICED_AND_PAID, PAID},
};

/// Refuses to change the customer of a booking that is on an invoice.
///
/// Also fails with a conflict if the fee or customer is changed by someone who has not seen that
/// the booking is now invoiced or paid. The version cannot tell, because a tick does not raise it.
pub async fn check_edit(
    connection: &mut SqliteConnection,
    id: RecordId,
    edited: &Booking,
) -> Result<()> {
    let sql = format!(
        "SELECT (steps & {INVOICED_AND_PAID} & ~?1) > 0 AND (fee, customer_id) != (?2, ?3),
                billed AND customer_id != ?3
         FROM bookings WHERE id = ?4"
    );
    let (has_unseen_tick, leaves_billed_customer) = sqlx::query_as(AssertSqlSafe(sql))
        .bind(i64::from(edited.steps.0))
        .bind(edited.fee.minor())
        .bind(edited.customer.id.0)
        .bind(id.0)
        .fetch_one(connection)
        .await?;
    if has_unseen_tick {
        return Err(StoreError::Conflict);
    }
    if leaves_billed_customer {
        return Err(Refusal::BilledBookingMoved.into());
    }
    Ok(())
}

/// Makes one booking the only one in the temporary table `touched`, which [`money::settle`] reads.
async fn touch_only(connection: &mut SqliteConnection, id: RecordId) -> Result<()> {
    money::touching(&Filter::only(List::Bookings, vec![id]))?.build().execute(connection).await?;
    Ok(())
}

pub async fn after_edit(connection: &mut SqliteConnection, id: RecordId) -> Result<()> {
    touch_only(connection, id).await?;
    money::settle(connection, today()).await?;
    Ok(())
}

/// Posts the money of the bookings with ids above `last_old_id`. A booking that comes in ticked
/// Paid gets a payment of its own, and uses no credit.
pub async fn after_add(connection: &mut SqliteConnection, last_old_id: i64) -> Result<()> {
    let mut touch_paid = money::touching(&Filter::all(List::Bookings))?;
    touch_paid.push(format_args!(" AND steps & {PAID} AND id > ")).push_bind(last_old_id);
    touch_paid.build().execute(&mut *connection).await?;
    money::pay_up(connection, today(), false).await?;
    let touch_unpaid = format!(
        "INSERT INTO touched SELECT id FROM bookings
         WHERE id > ? AND steps & {INVOICED_AND_PAID} = {INVOICED}"
    );
    sqlx::query(AssertSqlSafe(touch_unpaid)).bind(last_old_id).execute(&mut *connection).await?;
    money::settle(connection, today()).await?;
    Ok(())
}

/// Applies an imported row's ticks to a booking, as if they were made by hand.
pub async fn after_import_update(
    connection: &mut SqliteConnection,
    id: RecordId,
    old: &Booking,
    new: &Booking,
) -> Result<PostedAmounts> {
    if old.steps == new.steps
        && old.fee == new.fee
        && old.commission_percent == new.commission_percent
    {
        return Ok(PostedAmounts::default());
    }
    touch_only(connection, id).await?;
    let sql = sqlx::query("UPDATE bookings SET steps = ? WHERE id = ?");
    sql.bind(new.steps.0).bind(id.0).execute(&mut *connection).await?;
    let was_paid = old.steps.has(StepId::PAID);
    let is_paid = new.steps.has(StepId::PAID);
    if is_paid && !was_paid {
        money::pay_up(connection, today(), true).await?;
    } else if was_paid && !is_paid {
        money::take_back(connection).await?;
    }
    money::settle(connection, today()).await
}

/// Lists the bookings that match in the temporary table `touched`, and takes their charges back.
/// Their payments stay, as credit.
pub async fn before_delete(connection: &mut SqliteConnection, filter: &Filter) -> Result<()> {
    money::touching(filter)?.build().execute(&mut *connection).await?;
    let invoice: Option<String> = sqlx::query_scalar(
        "SELECT number FROM claims JOIN invoices ON invoices.id = invoice_id
         WHERE booking_id IN touched LIMIT 1",
    )
    .fetch_optional(&mut *connection)
    .await?;
    if let Some(number) = invoice {
        return Err(Refusal::BilledBookingDeleted(number).into());
    }
    sqlx::query("UPDATE bookings SET steps = 0 WHERE id IN touched")
        .execute(&mut *connection)
        .await?;
    money::settle(connection, today()).await?;
    Ok(())
}
