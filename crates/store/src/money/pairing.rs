//! Setting money against what it pays.

use std::collections::HashMap;

use greenroom_model::{Debt, RecordId};
use serde::Serialize;
use sqlx::SqliteConnection;

use super::settle::touch;
use crate::{
    error::Result,
    sql::{Sql, push_ids},
};

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub enum Target {
    Claim(i64),
    Booking(i64),
}

/// What is still to be paid of a claim or a booking.
#[derive(Clone, Copy)]
pub struct Slot {
    pub target: Target,
    pub booking: Option<i64>,
    pub room: i64,
}

/// Part of a payment.
#[derive(Clone, Copy)]
pub struct Pot {
    pub entry: i64,
    pub left: i64,
    /// The booking that it goes to before any other.
    pub home: Option<i64>,
}

/// Those of these debts that are this customer's, in their order.
pub async fn slots(
    connection: &mut SqliteConnection,
    customer: RecordId,
    debts: &[Debt],
) -> Result<Vec<Slot>> {
    let rows: Vec<(Option<i64>, Option<i64>, i64)> = sqlx::query_as(
        "WITH debts AS MATERIALIZED (
             SELECT min(key) AS place, value ->> 'Invoice' AS invoice, value ->> 'Booking' AS booking
             FROM json_each(?1) GROUP BY value)
         SELECT claim, booking, room FROM (
             SELECT place, line, claims.id AS claim, booking_id AS booking,
                    charged - (SELECT ifnull(sum(amount), 0) FROM allocations WHERE claim_id = claims.id) AS room
             FROM debts CROSS JOIN invoices ON invoices.id = invoice CROSS JOIN claims ON invoice_id = invoice
             WHERE customer_id = ?2
             UNION ALL
             SELECT place, 0, NULL, id, outstanding
             FROM debts CROSS JOIN bookings ON id = booking WHERE customer_id = ?2 AND billed = 0)
         WHERE room > 0 ORDER BY place, line",
    )
    .bind(serde_json::to_string(debts)?)
    .bind(customer.0)
    .fetch_all(connection)
    .await?;
    let slot = |(claim, booking, room): (Option<i64>, Option<i64>, i64)| {
        Some(Slot {
            target: claim.map(Target::Claim).or(booking.map(Target::Booking))?,
            booking,
            room,
        })
    };
    Ok(rows.into_iter().filter_map(slot).collect())
}

/// Frees what is set against an invoice, or against bookings by themselves, so that it can be set anew.
pub async fn detach(
    connection: &mut SqliteConnection,
    invoice: Option<RecordId>,
    bookings: &[RecordId],
) -> Result<Vec<Pot>> {
    let mut sql = Sql::new(
        "DELETE FROM allocations WHERE claim_id IN (SELECT id FROM claims WHERE invoice_id = ",
    );
    push_ids(sql.push_bind(invoice.map(|id| id.0)).push(") OR booking_id IN "), bookings)?;
    sql.push(" RETURNING entry_id, amount,
                  ifnull(booking_id, (SELECT claims.booking_id FROM claims WHERE claims.id = claim_id))");
    let mut rows: Vec<(i64, i64, Option<i64>)> = sql.build_query_as().fetch_all(connection).await?;
    rows.sort_unstable();
    Ok(rows.into_iter().map(|(entry, left, home)| Pot { entry, left, home }).collect())
}

fn pair(mut pots: Vec<Pot>, mut slots: Vec<Slot>) -> Vec<(i64, Target, i64)> {
    let mut pairs = Vec::new();
    let mut pour = |pot: &mut Pot, slot: &mut Slot| {
        let amount = pot.left.min(slot.room);
        if amount > 0 {
            (pot.left, slot.room) = (pot.left - amount, slot.room - amount);
            pairs.push((pot.entry, slot.target, amount));
        }
    };
    let homes: HashMap<i64, usize> =
        slots.iter().enumerate().filter_map(|(index, slot)| Some((slot.booking?, index))).collect();
    for pot in &mut pots {
        if let Some(slot) = pot.home.and_then(|home| slots.get_mut(*homes.get(&home)?)) {
            pour(pot, slot);
        }
    }
    let mut open = slots.iter_mut().peekable();
    for pot in &mut pots {
        while let Some(slot) = open.peek_mut().filter(|_| pot.left > 0) {
            pour(pot, slot);
            open.next_if(|slot| slot.room <= 0);
        }
    }
    pairs
}

/// Fills the slots in their order, touches what they belong to, and says how much that took.
pub async fn set_against(
    connection: &mut SqliteConnection,
    pots: Vec<Pot>,
    slots: Vec<Slot>,
) -> Result<i64> {
    let pairs = pair(pots, slots);
    if pairs.is_empty() {
        return Ok(0);
    }
    sqlx::query(
        "INSERT INTO allocations (entry_id, claim_id, booking_id, amount)
         SELECT value ->> 0, value ->> '$[1].Claim', value ->> '$[1].Booking', value ->> 2
         FROM json_each(?1) ORDER BY key;
         INSERT OR IGNORE INTO touched_invoices
         SELECT invoice_id FROM json_each(?1) CROSS JOIN claims ON claims.id = value ->> '$[1].Claim';
         INSERT OR IGNORE INTO touched
         SELECT booking_id FROM json_each(?1) CROSS JOIN claims ON claims.id = value ->> '$[1].Claim'
         WHERE booking_id NOTNULL",
    )
    .bind(serde_json::to_string(&pairs)?)
    .execute(&mut *connection)
    .await?;
    let booking = |(_, target, _): &(i64, Target, i64)| {
        if let Target::Booking(id) = target { Some(RecordId(*id)) } else { None }
    };
    touch(connection, &pairs.iter().filter_map(booking).collect::<Vec<_>>(), &[]).await?;
    Ok(pairs.iter().map(|(.., amount)| amount).sum())
}
