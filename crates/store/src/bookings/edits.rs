//! What editing, importing or deleting bookings does to their money.

use greenroom_model::{
    Booking, Filter, List, Moved, RecordId, StepId, {self},
};
use sqlx::SqliteConnection;

use crate::{Result, StoreError, money};

/// Refuses a new fee or customer from someone who has not seen that the booking is now invoiced or paid.
/// A tick does not raise the version, since it conflicts with no other edit.
pub async fn check(
    connection: &mut SqliteConnection,
    id: RecordId,
    edited: &Booking,
) -> Result<()> {
    let (is_unseen, is_tied) = sqlx::query_as(
        "SELECT (steps & 12 & ~?1) > 0 AND (fee, customer_id) != (?2, ?3), billed AND customer_id != ?3 FROM bookings WHERE id = ?4",
    )
    .bind(i64::from(edited.steps.0))
    .bind(edited.fee.minor())
    .bind(edited.customer.id.0)
    .bind(id.0)
    .fetch_one(connection)
    .await?;
    match (is_unseen, is_tied) {
        (true, _) => Err(StoreError::Conflict),
        (_, true) => Err(StoreError::Refused(
            "this booking is on an invoice; credit that before you give it another customer".into(),
        )),
        _ => Ok(()),
    }
}

async fn touch(connection: &mut SqliteConnection, id: RecordId) -> Result<()> {
    money::touching(&Filter::only(List::Bookings, vec![id]))?.build().execute(connection).await?;
    Ok(())
}

pub async fn after_edit(connection: &mut SqliteConnection, id: RecordId) -> Result<()> {
    touch(connection, id).await?;
    money::settle(connection, greenroom_model::today()).await.map(drop)
}

/// For the bookings with ids above `last_old`. Those that come in paid bring their own payments.
pub async fn after_adding(connection: &mut SqliteConnection, last_old: i64) -> Result<()> {
    let mut paid = money::touching(&Filter::all(List::Bookings))?;
    paid.push(" AND steps & 8 AND id > ")
        .push_bind(last_old)
        .build()
        .execute(&mut *connection)
        .await?;
    money::pay_up(connection, greenroom_model::today(), false).await?;
    let others =
        sqlx::query("INSERT INTO touched SELECT id FROM bookings WHERE id > ? AND steps & 12 = 4");
    others.bind(last_old).execute(&mut *connection).await?;
    money::settle(connection, greenroom_model::today()).await.map(drop)
}

/// Takes over a file's ticks, as if they were made by hand.
pub async fn after_import_over(
    connection: &mut SqliteConnection,
    id: RecordId,
    old: &Booking,
    new: &Booking,
) -> Result<Moved> {
    if (old.steps, old.fee, old.commission_percent) == (new.steps, new.fee, new.commission_percent)
    {
        return Ok(Moved::default());
    }
    touch(connection, id).await?;
    let sql = sqlx::query("UPDATE bookings SET steps = ? WHERE id = ?");
    sql.bind(new.steps.0).bind(id.0).execute(&mut *connection).await?;
    match (old.steps.has(StepId::PAID), new.steps.has(StepId::PAID)) {
        (false, true) => drop(money::pay_up(connection, greenroom_model::today(), true).await?),
        (true, false) => money::take_back(connection).await?,
        _ => {}
    }
    money::settle(connection, greenroom_model::today()).await
}

/// Touches the bookings that match, and takes their charges back. Their payments stay, as credit.
pub async fn withdraw(connection: &mut SqliteConnection, filter: &Filter) -> Result<()> {
    money::touching(filter)?.build().execute(&mut *connection).await?;
    let billed = "SELECT number FROM claims JOIN invoices ON invoices.id = invoice_id WHERE booking_id IN touched LIMIT 1";
    if let Some(number) =
        sqlx::query_scalar::<_, String>(billed).fetch_optional(&mut *connection).await?
    {
        return Err(StoreError::Refused(format!(
            "the invoice {number} bills one of these; credit it first"
        )));
    }
    sqlx::query("UPDATE bookings SET steps = 0 WHERE id IN touched")
        .execute(&mut *connection)
        .await?;
    money::settle(connection, greenroom_model::today()).await.map(drop)
}
