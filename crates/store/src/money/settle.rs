//! Working out all that follows from ticks, claims and payments. Bits 4 and 8 of `steps` are Invoiced and Paid.

use chrono::NaiveDate;
use greenroom_model::{Filter, Invoice, Money, PostedAmounts, RecordId};
use sqlx::{AssertSqlSafe, SqliteConnection};

use crate::{
    error::Result,
    sql::{Sql, filter::push_from_where, push_ids},
};

/// `moved` holds what ticks post, whose entries move no balance by themselves.
const BEGIN: &str = "CREATE TEMP TABLE IF NOT EXISTS touched (id INTEGER PRIMARY KEY);
    CREATE TEMP TABLE IF NOT EXISTS touched_invoices (id INTEGER PRIMARY KEY);
    CREATE TEMP TABLE IF NOT EXISTS moved (customer_id INTEGER, is_payment INTEGER, amount INTEGER);
    DELETE FROM touched; DELETE FROM touched_invoices; DELETE FROM moved;";

macro_rules! charged {
    () => {
        "iif(bookings.billed, (SELECT sum(charged) FROM claims WHERE claims.booking_id = bookings.id),
             fee * (steps & 4 > 0))"
    };
}

macro_rules! paid {
    () => {
        "iif(bookings.billed,
             (SELECT ifnull(sum(amount), 0) FROM claims JOIN allocations ON claim_id = claims.id
              WHERE claims.booking_id = bookings.id),
             (SELECT ifnull(sum(amount), 0) FROM allocations WHERE allocations.booking_id = bookings.id)
             - ifnull((SELECT own.amount FROM ledger AS own
                       WHERE own.booking_id = bookings.id AND own.kind = 'payment'), 0))"
    };
}

/// A booking's, from the entries themselves.
pub const OUTSTANDING: &str = concat!("(", charged!(), " - ", paid!(), ")");

/// What its artist is owed for a booking in all, or NULL: the net that is paid, less commission.
pub const SHARE: &str = concat!(
    "(SELECT net - (net * rate + 5000) / 10000 FROM (
         SELECT iif(bookings.billed,
                    (SELECT sum(iif(paid >= charged, net, CAST((net * paid + charged / 2) / charged AS INTEGER)))
                     FROM (SELECT net, charged,
                                  (SELECT ifnull(sum(amount), 0) FROM allocations WHERE claim_id = claims.id) AS paid
                           FROM claims WHERE claims.booking_id = bookings.id)), ",
    paid!(),
    ") AS net, rate
         FROM (SELECT coalesce(commission_percent, kept_commission,
                               (SELECT commission FROM artists WHERE artists.id = bookings.artist_id)) AS rate)
         WHERE rate >= 0))"
);

/// What a ledger calls a booking.
pub const MEMO: &str = "artist || ifnull(' at ' || venue, '')";

/// Starts with nothing touched.
pub async fn begin(connection: &mut SqliteConnection) -> Result<()> {
    sqlx::query(BEGIN).execute(connection).await?;
    Ok(())
}

/// Starts with the bookings that match. More conditions may follow.
pub fn touching(filter: &Filter) -> Result<Sql> {
    let mut sql = Sql::new(format!("{BEGIN} INSERT INTO touched SELECT id"));
    push_from_where(&mut sql, filter)?;
    Ok(sql)
}

pub async fn touch(
    connection: &mut SqliteConnection,
    bookings: &[RecordId],
    invoices: &[RecordId],
) -> Result<()> {
    let mut sql = Sql::new("INSERT OR IGNORE INTO touched SELECT * FROM ");
    push_ids(&mut sql, bookings)?;
    push_ids(sql.push("; INSERT OR IGNORE INTO touched_invoices SELECT * FROM "), invoices)?;
    sql.push(
        "; INSERT OR IGNORE INTO touched SELECT booking_id FROM claims
              WHERE booking_id IS NOT NULL AND invoice_id IN ",
    );
    push_ids(&mut sql, invoices)?;
    sql.build().execute(connection).await?;
    Ok(())
}

/// Makes ordinary payments of those that the touched bookings' ticks posted, where `condition` holds.
pub(super) fn release_sql(condition: &str) -> String {
    format!(
        "CREATE TEMP TABLE IF NOT EXISTS released (
             id INTEGER PRIMARY KEY, booking_id INTEGER, amount INTEGER, memo TEXT);
         DELETE FROM released;
         INSERT INTO released SELECT ledger.id, iif(billed, NULL, bookings.id), -amount, {MEMO}
         FROM touched CROSS JOIN ledger ON ledger.booking_id = touched.id AND kind = 'payment'
             CROSS JOIN bookings ON bookings.id = touched.id
         WHERE {condition};
         INSERT INTO allocations (entry_id, booking_id, amount)
         SELECT id, booking_id, amount FROM released WHERE booking_id IS NOT NULL;
         UPDATE ledger SET booking_id = NULL, memo = (SELECT memo FROM released WHERE released.id = ledger.id)
         WHERE id IN (SELECT id FROM released);"
    )
}

/// An invoice ticks Invoiced, and the credit note that frees a booking unticks it.
const BILLED: &str =
    "UPDATE bookings SET billed = now.net, steps = iif(now.net, steps | 4, steps & ~12)
    FROM (SELECT id, (SELECT ifnull(sum(net), 0) FROM claims WHERE booking_id = touched.id) AS net
          FROM touched) AS now
    WHERE bookings.id = now.id AND (billed != now.net OR now.net AND NOT steps & 4);";

/// What is set against a booking beyond its charge, or by another customer, becomes credit again.
const TRIM: &str = "UPDATE allocations SET amount = kept.amount
    FROM (SELECT allocations.id, max(0, min(allocations.amount,
                     iif(billed = 0 AND ledger.customer_id = bookings.customer_id, fee * (steps & 4 > 0), 0)
                     + allocations.amount
                     - sum(allocations.amount) OVER (PARTITION BY bookings.id ORDER BY allocations.id))) AS amount
          FROM touched CROSS JOIN allocations ON allocations.booking_id = touched.id
              CROSS JOIN bookings ON bookings.id = touched.id CROSS JOIN ledger ON ledger.id = entry_id) AS kept
    WHERE allocations.id = kept.id AND allocations.amount != kept.amount;
    DELETE FROM allocations WHERE booking_id IN touched AND amount = 0;";

/// A charge that stays keeps its date.
const CHARGES: &str = "INSERT INTO moved
    SELECT customer_id, 0, sum(amount)
    FROM (SELECT customer_id, fee AS amount FROM bookings WHERE id IN touched AND steps & 4 AND billed = 0
          UNION ALL SELECT customer_id, -amount FROM ledger WHERE booking_id IN touched AND kind = 'charge')
    GROUP BY customer_id;
    DELETE FROM ledger WHERE booking_id IN touched AND kind = 'charge'
        AND NOT EXISTS (SELECT 1 FROM bookings WHERE id = booking_id AND fee > 0 AND steps & 4 AND billed = 0);
    INSERT INTO ledger (booking_id, customer_id, date, kind, amount)
    SELECT id, customer_id, ?1, 'charge', fee FROM bookings WHERE id IN touched AND fee > 0 AND steps & 4 AND billed = 0
    ON CONFLICT (booking_id, kind) WHERE booking_id IS NOT NULL
    DO UPDATE SET customer_id = excluded.customer_id, amount = excluded.amount
    WHERE customer_id != excluded.customer_id OR amount != excluded.amount;";

/// Paid follows what is outstanding. Where nothing is charged, it is a tick like any other.
const PAID: &str = concat!(
    "WITH figures AS MATERIALIZED (SELECT id, ", charged!(), " AS charged, ", paid!(), " AS paid
                                   FROM bookings WHERE id IN touched)
     UPDATE bookings SET (steps, relief, kept_commission) = (now.steps, now.relief, now.kept)
     FROM (SELECT id, CASE WHEN charged > paid THEN steps & ~8
                           WHEN charged OR billed THEN steps | 8 ELSE steps END AS steps,
                  iif(charged > paid, fee - charged + paid, 0) AS relief, iif(paid, kept_commission, NULL) AS kept
           FROM figures CROSS JOIN bookings USING (id)) AS now
     WHERE bookings.id = now.id
         AND (bookings.steps, bookings.relief, kept_commission) IS NOT (now.steps, now.relief, now.kept);"
);

/// What an issued invoice's claims come to, and how much of that is paid.
pub const INVOICE_FIGURES: &str =
    "(SELECT ifnull(sum(charged), 0) FROM claims WHERE invoice_id = invoices.id) AS charged,
    (SELECT ifnull(sum(amount), 0) FROM claims JOIN allocations ON claim_id = claims.id
     WHERE invoice_id = invoices.id) AS paid";

fn invoices_sql() -> String {
    let (credited, paid, part_paid, open) =
        (Invoice::CREDITED, Invoice::PAID, Invoice::PART_PAID, Invoice::OPEN);
    format!(
        "INSERT OR IGNORE INTO touched_invoices SELECT invoice_id FROM claims WHERE booking_id IN touched;
         WITH figures AS MATERIALIZED (SELECT id, {INVOICE_FIGURES} FROM invoices
                                       WHERE id IN touched_invoices AND NOT draft AND credits_id IS NULL)
         UPDATE invoices SET (outstanding, stage, stage_key) = (now.outstanding, now.stage, lower(now.stage))
         FROM (SELECT id, charged - paid AS outstanding,
                      CASE WHEN charged = 0 THEN '{credited}' WHEN paid >= charged THEN '{paid}'
                           WHEN paid THEN '{part_paid}' ELSE '{open}' END AS stage
               FROM figures) AS now
         WHERE invoices.id = now.id AND (invoices.outstanding, invoices.stage) != (now.outstanding, now.stage);"
    )
}

/// An artist's entries are never changed, so that a statement stays true. A difference is a new one.
fn shares_sql() -> String {
    format!(
        "INSERT INTO artist_ledger (artist_id, booking_id, date, kind, amount, memo)
         SELECT artist_id, booking_id, ?1, 'share', sum(amount),
                (SELECT customer || ifnull(' at ' || venue, '') || ', ' || date(starts)
                 FROM bookings WHERE id = booking_id)
         FROM (SELECT artist_id, id AS booking_id, -{SHARE} AS amount FROM bookings
               WHERE id IN touched AND (commission_percent NOTNULL OR kept_commission NOTNULL
                                        OR (SELECT commission FROM artists WHERE artists.id = artist_id) NOTNULL)
               UNION ALL SELECT artist_id, booking_id, -amount FROM artist_ledger WHERE booking_id IN touched)
         GROUP BY booking_id, artist_id HAVING sum(amount) != 0"
    )
}

/// Brings the ledgers, ticks and invoices into line. New entries get this date.
pub async fn settle(connection: &mut SqliteConnection, date: NaiveDate) -> Result<PostedAmounts> {
    let release =
        release_sql(&format!("ledger.customer_id != bookings.customer_id OR {OUTSTANDING} != 0"));
    let sql = [BILLED, &release, TRIM, CHARGES, PAID, &invoices_sql(), &shares_sql()].concat();
    sqlx::query(AssertSqlSafe(sql)).bind(date.to_string()).execute(&mut *connection).await?;
    move_balances(connection).await
}

/// Each customer's once, however many entries their bookings have posted.
async fn move_balances(connection: &mut SqliteConnection) -> Result<PostedAmounts> {
    let (charged, uncharged, paid, unpaid): (i64, i64, i64, i64) = sqlx::query_as(
        "SELECT ifnull(sum(max(amount, 0) * (1 - is_payment)), 0),
                ifnull(sum(max(-amount, 0) * (1 - is_payment)), 0),
                ifnull(sum(max(-amount, 0) * is_payment), 0), ifnull(sum(max(amount, 0) * is_payment), 0)
         FROM moved WHERE amount != 0",
    )
    .fetch_one(&mut *connection)
    .await?;
    sqlx::query(
        "UPDATE customers SET balance = balance + sums.amount
         FROM (SELECT customer_id, sum(amount) AS amount FROM moved GROUP BY customer_id) AS sums
         WHERE customers.id = sums.customer_id AND sums.amount != 0;
         DELETE FROM moved",
    )
    .execute(&mut *connection)
    .await?;

    let [charged, uncharged, paid, unpaid] =
        [charged, uncharged, paid, unpaid].map(Money::from_minor);
    Ok(PostedAmounts { charged, uncharged, paid, unpaid })
}
