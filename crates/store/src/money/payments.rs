//! Payments: those that are recorded, and those that the Paid tick posts.

use chrono::NaiveDate;
use greenroom_model::{
    CustomerId, Debt, Money, NewEntry, OpenDebt, OpenItems, RecordId, errors::Refusal,
};
use sqlx::{AssertSqlSafe, SqliteConnection};

use super::{
    credit::{credit_of, use_credit},
    pairing::{Pot, Slot, Target, set_against, slots},
    settle::{MEMO, OUTSTANDING, begin, release_sql, settle},
};
use crate::{error::Result, sql::rows::parse_day, store::Store};

const DEBTS_SHOWN: i64 = 200;

impl Store {
    pub async fn open_items(&self, CustomerId(customer): CustomerId) -> Result<OpenItems> {
        let mut snapshot = self.read().await?;
        Ok(OpenItems {
            debts: debts(&mut snapshot.tx, customer, DEBTS_SHOWN).await?,
            credit: credit_of(&mut snapshot.tx, customer).await?,
        })
    }

    /// Sets a customer's unused payments against these, and says how much that was.
    pub async fn use_credit(
        &self,
        CustomerId(customer): CustomerId,
        debts: &[Debt],
    ) -> Result<Money> {
        let mut change = self.change().await?;
        begin(&mut change.tx).await?;
        let slots = slots(&mut change.tx, customer, debts).await?;
        match use_credit(&mut change.tx, customer, slots).await? {
            Money::ZERO => Err(Refusal::NoCreditToUse.into()),
            used => {
                settle(&mut change.tx, greenroom_model::today()).await?;
                change.commit("Use credit", used).await
            }
        }
    }
}

async fn debts(
    connection: &mut SqliteConnection,
    customer: RecordId,
    most: i64,
) -> Result<Vec<OpenDebt>> {
    let sql = format!(
        "SELECT 1, id, 'Invoice ' || number, date, outstanding, ''
         FROM invoices WHERE customer_id = ?1 AND outstanding > 0
         UNION ALL
         SELECT 0, bookings.id, {MEMO}, date, outstanding, starts
         FROM bookings JOIN ledger ON booking_id = bookings.id AND kind = 'charge'
         WHERE bookings.customer_id = ?1 AND outstanding > 0
         ORDER BY 4, 6, 2 LIMIT ?2"
    );
    let rows: Vec<(bool, i64, String, String, i64, String)> = sqlx::query_as(AssertSqlSafe(sql))
        .bind(customer.0)
        .bind(most)
        .fetch_all(connection)
        .await?;
    let debts = rows.into_iter().map(|(is_invoice, id, title, date, outstanding, _)| {
        let debt = if is_invoice { Debt::Invoice } else { Debt::Booking }(RecordId(id));
        Ok(OpenDebt {
            debt,
            title,
            date: parse_day(&date)?,
            outstanding: Money::from_minor(outstanding),
        })
    });
    debts.collect()
}

/// Sets a payment that has just been recorded against what it pays. The rest is credit.
pub async fn set_entry_against(
    connection: &mut SqliteConnection,
    id: i64,
    entry: &NewEntry,
) -> Result<()> {
    let customer = entry.customer.0;
    let debts = match &entry.against {
        Some(chosen) => chosen.clone(),
        None => debts(connection, customer, -1).await?.iter().map(|open| open.debt).collect(),
    };
    if !debts.is_empty() {
        begin(connection).await?;
        let slots = slots(connection, customer, &debts).await?;
        set_against(
            connection,
            vec![Pot { entry: id, left: entry.amount.minor(), home: None }],
            slots,
        )
        .await?;
        settle(connection, entry.date).await?;
    }
    Ok(())
}

/// Posts what is outstanding on the touched bookings, and says how much credit was used first.
pub async fn pay_up(
    connection: &mut SqliteConnection,
    date: NaiveDate,
    with_credit: bool,
) -> Result<Money> {
    let mut used = Money::ZERO;
    if with_credit {
        // The slots of those customers who have any payment of their own making.
        let sql = format!(
            "WITH own AS MATERIALIZED (
                 SELECT id, customer_id, billed, starts, {OUTSTANDING} AS room
                 FROM bookings WHERE id IN touched AND EXISTS (
                     SELECT 1 FROM ledger INDEXED BY ledger_by_hand WHERE ledger.customer_id = bookings.customer_id
                     AND booking_id IS NULL AND invoice_id IS NULL AND kind = 'payment'))
             SELECT customer_id, own.id, claims.id,
                    ifnull(charged - (SELECT ifnull(sum(amount), 0) FROM allocations WHERE claim_id = claims.id), room)
             FROM own LEFT JOIN claims ON booking_id = own.id ORDER BY customer_id, starts, own.id, claims.id"
        );
        let rows: Vec<(i64, i64, Option<i64>, i64)> =
            sqlx::query_as(AssertSqlSafe(sql)).fetch_all(&mut *connection).await?;
        for own in rows.chunk_by(|one, other| one.0 == other.0) {
            let slots = own.iter().map(|&(_, booking, claim, room)| Slot {
                target: claim.map_or(Target::Booking(booking), Target::Claim),
                booking: Some(booking),
                room,
            });
            used += use_credit(connection, RecordId(own[0].0), slots.collect()).await?;
        }
    }
    let sql = format!(
        "WITH due AS MATERIALIZED (
             SELECT id, customer_id, {OUTSTANDING} AS amount FROM bookings WHERE id IN touched)
         INSERT INTO ledger (booking_id, customer_id, date, kind, amount)
         SELECT id, customer_id, ?1, 'payment', -amount FROM due WHERE amount > 0;
         INSERT INTO moved SELECT customer_id, 1, sum(amount) FROM ledger
         WHERE booking_id IN touched AND kind = 'payment' GROUP BY customer_id;
         INSERT INTO allocations (entry_id, claim_id, amount)
         SELECT * FROM (SELECT ledger.id, claims.id,
                               charged - (SELECT ifnull(sum(amount), 0) FROM allocations WHERE claim_id = claims.id)
                               AS rest
                        FROM touched CROSS JOIN claims ON claims.booking_id = touched.id
                            CROSS JOIN ledger ON ledger.booking_id = touched.id AND kind = 'payment')
         WHERE rest > 0"
    );
    sqlx::query(AssertSqlSafe(sql)).bind(date.to_string()).execute(connection).await?;
    Ok(used)
}

/// Takes back what the touched bookings' Paid ticks posted, and no other payment.
pub async fn take_back(connection: &mut SqliteConnection) -> Result<()> {
    sqlx::query(
        "INSERT INTO moved SELECT customer_id, 1, -sum(amount) FROM ledger
         WHERE booking_id IN touched AND kind = 'payment' GROUP BY customer_id;
         DELETE FROM allocations
         WHERE entry_id IN (SELECT id FROM ledger WHERE booking_id IN touched AND kind = 'payment');
         DELETE FROM ledger WHERE booking_id IN touched AND kind = 'payment'",
    )
    .execute(connection)
    .await?;
    Ok(())
}

/// Makes ordinary payments of those that the touched bookings' ticks posted, before what they pay changes.
pub async fn release(connection: &mut SqliteConnection) -> Result<()> {
    sqlx::query(AssertSqlSafe(release_sql("true"))).execute(connection).await?;
    Ok(())
}
