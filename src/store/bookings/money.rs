//! The ledger entries that follow from bookings' steps.
//!
//! A booking has a charge of its fee while it is invoiced, and a payment of it while it is paid.
//! Each change names the bookings that it touches and then calls [`settle`], which makes that true
//! again for all of them with a few statements, and moves each customer's balance once.

use sqlx::SqliteConnection;

use crate::{
    model::{Booking, Filter, List, RecordId},
    store::{
        Result, Sql, StoreError,
        dropped::{Dropped, is_large},
        filter::push_source,
    },
};

/// So many are quickly moved, whatever the size of the book.
const FEW_CUSTOMERS: i64 = if cfg!(test) { 2 } else { 2_000 };

/// Names the bookings that match as those that are touched. More conditions may follow.
pub fn touching(filter: &Filter) -> Result<Sql> {
    let mut sql = Sql::new(
        "CREATE TEMP TABLE IF NOT EXISTS touched (id INTEGER PRIMARY KEY);
         DELETE FROM touched;
         INSERT INTO touched SELECT id",
    );
    push_source(&mut sql, &Filter { list: List::Bookings, ..filter.clone() })?;
    Ok(sql)
}

/// Brings the ledger and the balances into line with the touched bookings.
///
/// An entry that stays keeps its date. Bits 4 and 8 are Invoiced and Paid.
pub async fn settle(connection: &mut SqliteConnection) -> Result<()> {
    let (moving, customers): (i64, i64) = sqlx::query_as(
        "SELECT count(DISTINCT customer_id), (SELECT sum(customers) FROM customer_totals)
         FROM bookings WHERE id IN touched",
    )
    .fetch_one(&mut *connection)
    .await?;
    let mut dropped = Dropped::default();
    // Each of their indexes holds the balance.
    if moving > FEW_CUSTOMERS && is_large(moving, customers) {
        dropped.sort_indexes(connection, List::Customers.name()).await?;
    }
    sqlx::query(
        "UPDATE customers SET balance = balance + moved.amount
         FROM (SELECT customer_id, sum(amount) AS amount
               FROM (SELECT customer_id, fee * ((steps & 4 > 0) - (steps & 8 > 0)) AS amount FROM bookings WHERE id IN touched
                     UNION ALL
                     SELECT customer_id, -amount FROM ledger WHERE booking_id IN touched)
               GROUP BY customer_id) AS moved
         WHERE customers.id = moved.customer_id AND moved.amount != 0;

         DELETE FROM ledger WHERE booking_id IN touched AND NOT EXISTS (
             SELECT 1 FROM bookings WHERE id = booking_id AND fee > 0 AND steps & iif(kind = 'charge', 4, 8));

         INSERT INTO ledger (booking_id, customer_id, date, kind, amount)
         SELECT id, customer_id, ?, kind, fee * sign
         FROM bookings CROSS JOIN (SELECT 4 AS bit, 'charge' AS kind, 1 AS sign UNION ALL SELECT 8, 'payment', -1)
         WHERE id IN touched AND fee > 0 AND steps & bit
         ON CONFLICT (booking_id, kind) WHERE booking_id IS NOT NULL
         DO UPDATE SET customer_id = excluded.customer_id, amount = excluded.amount
         WHERE customer_id != excluded.customer_id OR amount != excluded.amount",
    )
    .bind(crate::model::today().to_string())
    .execute(&mut *connection)
    .await?;
    dropped.restore(connection).await
}

/// Refuses a new fee or customer from someone who has not seen that the booking is now invoiced or paid.
///
/// A tick does not raise the version, since it conflicts with no other edit.
pub async fn check_money_was_seen(
    connection: &mut SqliteConnection,
    id: RecordId,
    edited: &Booking,
) -> Result<()> {
    let is_unseen = sqlx::query_scalar(
        "SELECT (steps & 12 & ~?) > 0 AND (fee, customer_id) != (?, ?) FROM bookings WHERE id = ?",
    )
    .bind(i64::from(edited.steps.0))
    .bind(edited.fee.minor())
    .bind(edited.customer.id.0)
    .bind(id.0)
    .fetch_one(connection)
    .await?;
    if is_unseen { Err(StoreError::Conflict) } else { Ok(()) }
}

/// Takes the touched bookings' entries out of the ledger, before the bookings are deleted.
pub async fn withdraw(connection: &mut SqliteConnection) -> Result<()> {
    sqlx::query("UPDATE bookings SET steps = 0 WHERE id IN touched")
        .execute(&mut *connection)
        .await?;
    settle(connection).await
}

/// Settles the bookings that match.
pub async fn settle_all(connection: &mut SqliteConnection, mut touching: Sql) -> Result<()> {
    touching.build().execute(&mut *connection).await?;
    settle(connection).await
}
