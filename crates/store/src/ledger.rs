//! Customers' ledgers. Triggers keep each balance equal to its opening balance plus its ledger.

use std::ops::Range;

use greenroom_model::{
    CustomerId, EntryId, EntryKind, HistoryLine, Money, NewEntry, RecordId, {self},
};
use sqlx::SqliteConnection;

use super::{
    Result, Store, StoreError,
    columns::signed,
    money::{
        MEMO, {self},
    },
};

impl Store {
    pub async fn post(&self, entry: &NewEntry) -> Result<()> {
        let mut change = self.change().await?;
        insert(&mut change.tx, entry).await?;
        change.commit(format!("Record {}", entry.kind.name()), ()).await
    }

    pub async fn delete_entry(&self, id: EntryId) -> Result<()> {
        let mut change = self.change().await?;
        let source = sqlx::query_as(
            "SELECT booking_id NOTNULL, invoice_id NOTNULL FROM ledger WHERE id = ?",
        )
        .bind(id.0);
        match source.fetch_optional(&mut *change.tx).await?.ok_or(StoreError::Gone)? {
            (true, _) => {
                return Err(StoreError::Refused(
                    "a booking posted this entry; untick its step to take it back".into(),
                ));
            }
            (_, true) => {
                return Err(StoreError::Refused(
                    "an invoice posted this entry; a credit note puts a mistake right".into(),
                ));
            }
            (false, false) => money::begin(&mut change.tx).await?,
        }
        sqlx::query(
            "INSERT OR IGNORE INTO touched_invoices SELECT invoice_id FROM allocations JOIN claims ON claims.id = claim_id WHERE entry_id = ?1;
             INSERT OR IGNORE INTO touched SELECT ifnull(allocations.booking_id, claims.booking_id) AS booking
             FROM allocations LEFT JOIN claims ON claims.id = claim_id WHERE entry_id = ?1 AND booking NOTNULL;
             DELETE FROM allocations WHERE entry_id = ?1;
             DELETE FROM ledger WHERE id = ?1",
        )
        .bind(id.0)
        .execute(&mut *change.tx)
        .await?;
        money::settle(&mut change.tx, greenroom_model::today()).await?;
        change.commit("Delete ledger entry", ()).await
    }

    pub async fn history_length(&self, customer: CustomerId) -> Result<u64> {
        let sql = sqlx::query_scalar("SELECT count(*) FROM ledger WHERE customer_id = ?");
        Ok(sql.bind(customer.0.0).fetch_one(&mut *self.read().await?.tx).await?)
    }

    /// Part of a customer's ledger, newest first, with the balance after each entry.
    pub async fn history(
        &self,
        customer: CustomerId,
        range: Range<u64>,
    ) -> Result<Vec<HistoryLine>> {
        type Line = (i64, String, String, i64, Option<String>, bool, Option<i64>, i64);
        let rows: Vec<Line> = sqlx::query_as(sqlx::AssertSqlSafe(format!(
            "SELECT ledger.id, date, kind, amount, coalesce(memo, {MEMO}),
                    booking_id IS NOT NULL, invoice_id, opening_balance + sum(amount) OVER (ORDER BY date, ledger.id)
             FROM ledger JOIN customers ON customers.id = ledger.customer_id
                 LEFT JOIN bookings ON bookings.id = booking_id
             WHERE ledger.customer_id = ? ORDER BY date DESC, ledger.id DESC LIMIT ? OFFSET ?")))
        .bind(customer.0.0)
        .bind(signed(range.end.saturating_sub(range.start)))
        .bind(signed(range.start))
        .fetch_all(&mut *self.read().await?.tx)
        .await?;
        let lines = rows.into_iter().map(
            |(id, date, kind, change, memo, from_booking, invoice, balance)| {
                let damaged = || StoreError::Damaged(format!("ledger entry {id} cannot be read"));
                Ok(HistoryLine {
                    id: EntryId(id),
                    date: date.parse().map_err(|_| damaged())?,
                    kind: EntryKind::ALL
                        .into_iter()
                        .find(|known| known.name() == kind)
                        .ok_or_else(damaged)?,
                    change: Money::from_minor(change),
                    memo: memo.unwrap_or_default(),
                    balance: Money::from_minor(balance),
                    from_booking,
                    invoice: invoice.map(RecordId),
                })
            },
        );
        lines.collect()
    }
}

pub(super) async fn insert(connection: &mut SqliteConnection, entry: &NewEntry) -> Result<()> {
    let inserted = sqlx::query(
        "INSERT INTO ledger (customer_id, date, kind, amount, memo)
         SELECT id, ?, ?, ?, nullif(?, '') FROM customers WHERE id = ?",
    )
    .bind(entry.date.to_string())
    .bind(entry.kind.name())
    .bind(entry.change().map_err(StoreError::Refused)?.minor())
    .bind(entry.memo.trim())
    .bind(entry.customer.0.0)
    .execute(&mut *connection)
    .await?;
    match entry.kind {
        _ if inserted.rows_affected() == 0 => Err(StoreError::Gone),
        EntryKind::Payment => {
            money::set_entry_against(connection, inserted.last_insert_rowid(), entry).await
        }
        _ => Ok(()),
    }
}
