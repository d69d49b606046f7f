//! Bookings' steps, and the ledger entries that follow from them.
//!
//! A booking has a charge of its fee while it is invoiced, and a payment of it while it is paid.
//! Each change names the bookings that it touches and then calls [`settle`], which makes that true
//! again for all of them with a few statements, and moves each customer's balance once.

use std::sync::Arc;

use sqlx::SqliteConnection;

use super::{
    Result, Sql, Store, StoreError,
    dropped::{Dropped, is_large},
    filter::push_source,
    steps,
};
use crate::model::{
    Booking, Filter, List, Money, Party, Record, RecordId, StepId, TickGroup, TickPlan, Ticks,
    text::{counted, quoted},
};

/// So many are quickly moved, whatever the size of the book.
const FEW_CUSTOMERS: i64 = if cfg!(test) { 2 } else { 2_000 };

impl Store {
    /// The bookings that match, by their ticks.
    pub async fn tick_groups(&self, filter: &Filter) -> Result<Arc<Vec<TickGroup>>> {
        let mut reading = self.read().await?;
        let revision = reading.revision;
        self.shared
            .tick_groups
            .get(revision, filter, async { groups(&mut reading.tx, filter).await.map(Arc::new) })
            .await
    }

    /// Sets a step in the bookings that match and whose other steps allow it.
    ///
    /// It is refused if it does not come to the plan that the user `agreed` to, or with no plan, if
    /// any booking is held back.
    pub async fn tick(
        &self,
        filter: &Filter,
        step: StepId,
        value: bool,
        agreed: Option<TickPlan>,
    ) -> Result<TickPlan> {
        let mut change = self.change().await?;
        let steps = steps::load(&mut change.tx).await?;
        let name = &steps
            .get(step)
            .ok_or_else(|| StoreError::Refused("this step has been removed".into()))?
            .name;
        let groups = groups(&mut change.tx, filter).await?;
        let plan = steps.plan(&groups, step, value);
        match agreed {
            Some(agreed) if agreed != plan => return Err(StoreError::Conflict),
            None if groups.is_empty() => return Err(StoreError::Gone),
            None if plan.held > 0 => {
                return Err(StoreError::Refused(format!(
                    "another step now keeps {} as it is",
                    quoted(name)
                )));
            }
            _ => {}
        }
        let (Ticks(blockers), bit) = (steps.blockers(step, value), 1_i64 << step.bit());
        let mut sql = touching(filter)?;
        sql.push(" AND steps & ").push_bind(i64::from(blockers) | bit);
        sql.push(" = ").push_bind(if value { i64::from(blockers) } else { bit });
        sql.build().execute(&mut *change.tx).await?;
        sqlx::query("UPDATE bookings SET steps = steps + ? WHERE id IN touched")
            .bind(if value { bit } else { -bit })
            .execute(&mut *change.tx)
            .await?;
        if step.posts_money() {
            settle(&mut change.tx).await?;
        }
        let verb = if value { "Tick" } else { "Untick" };
        change.commit(format!("{verb} {name} for {}", counted(plan.changed, "booking")), plan).await
    }
}

async fn groups(connection: &mut SqliteConnection, filter: &Filter) -> Result<Vec<TickGroup>> {
    let mut sql = Sql::new("SELECT steps, count(*), sum(fee)");
    push_source(&mut sql, &Filter { list: List::Bookings, ..filter.clone() })?;
    let rows: Vec<(u32, u64, i64)> =
        sql.push(" GROUP BY steps").build_query_as().fetch_all(connection).await?;
    Ok(rows
        .into_iter()
        .map(|(ticks, count, fees)| TickGroup {
            ticks: Ticks(ticks),
            count,
            fees: Money::from_minor(fees),
        })
        .collect())
}

/// Names the bookings that match as those that are touched. More conditions may follow.
pub(super) fn touching(filter: &Filter) -> Result<Sql> {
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
pub(super) async fn settle(connection: &mut SqliteConnection) -> Result<()> {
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
pub(super) async fn check_money_was_seen(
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
pub(super) async fn withdraw(connection: &mut SqliteConnection) -> Result<()> {
    sqlx::query("UPDATE bookings SET steps = 0 WHERE id IN touched")
        .execute(&mut *connection)
        .await?;
    settle(connection).await
}

/// Refuses to delete customers or artists while they have bookings.
pub(super) async fn check_none_depend(
    connection: &mut SqliteConnection,
    filter: &Filter,
) -> Result<()> {
    let mut sql = Sql::new("SELECT count(*)");
    push_source(&mut sql, &Filter::bookings_of(filter.clone()))?;
    match sql.build_query_scalar().fetch_one(connection).await? {
        0 => Ok(()),
        count => Err(StoreError::Refused(format!(
            "they still have {}; delete or reassign those first",
            counted(count, "booking")
        ))),
    }
}

/// The record, and if it is a booking, with the names that the book has for its artist and customer.
pub(super) async fn named(connection: &mut SqliteConnection, record: &Record) -> Result<Record> {
    let mut record = record.clone();
    if let Record::Booking(booking) = &mut record {
        for (list, Party { id, name }) in
            [(List::Artists, &mut booking.artist), (List::Customers, &mut booking.customer)]
        {
            let mut sql = Sql::new(format!("SELECT name FROM {} WHERE id = ", list.name()));
            let found =
                sql.push_bind(id.0).build_query_scalar().fetch_optional(&mut *connection).await?;
            *name = found.ok_or_else(|| {
                StoreError::Refused(format!("that {} is no longer in the book", list.noun()))
            })?;
        }
    }
    Ok(record)
}
