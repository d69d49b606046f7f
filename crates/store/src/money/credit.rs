//! Payments that have been set against nothing yet.

use greenroom_model::{Money, RecordId};
use sqlx::SqliteConnection;

use super::pairing::{Pot, Slot, set_against};
use crate::error::Result;

/// What the opening balance and the charges made by hand have taken of them is no credit.
/// Those take the oldest, so the newest come first.
async fn pots(connection: &mut SqliteConnection, customer: RecordId) -> Result<Vec<Pot>> {
    let rows: Vec<(i64, i64)> = sqlx::query_as(
        "WITH loose AS MATERIALIZED (
             SELECT id, date, kind,
                    -amount - (SELECT ifnull(sum(amount), 0) FROM allocations WHERE entry_id = ledger.id) AS unused
             FROM ledger INDEXED BY ledger_by_hand
             WHERE customer_id = ?1 AND booking_id IS NULL AND invoice_id IS NULL)
         SELECT * FROM (
             SELECT id, min(unused, (SELECT sum(unused) FROM loose)
                                    - (SELECT opening_balance FROM customers WHERE id = ?1)
                                    + unused - sum(unused) OVER (ORDER BY date DESC, id DESC)) AS usable
             FROM loose WHERE kind = 'payment' AND unused > 0)
         WHERE usable > 0 ORDER BY id",
    )
    .bind(customer.0)
    .fetch_all(connection)
    .await?;
    Ok(rows.into_iter().map(|(entry, left)| Pot { entry, left, home: None }).collect())
}

pub async fn credit_of(connection: &mut SqliteConnection, customer: RecordId) -> Result<Money> {
    Ok(pots(connection, customer).await?.iter().map(|pot| Money::from_minor(pot.left)).sum())
}

/// Says how much was used.
pub async fn use_credit(
    connection: &mut SqliteConnection,
    customer: RecordId,
    slots: Vec<Slot>,
) -> Result<Money> {
    let pots = pots(connection, customer).await?;
    set_against(connection, pots, slots).await.map(Money::from_minor)
}
