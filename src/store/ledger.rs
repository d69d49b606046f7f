//! Customers' ledgers. Triggers keep each balance equal to its opening balance plus its ledger.

use std::ops::Range;

use sqlx::SqliteConnection;

use super::{Result, Store, StoreError, columns::signed};
use crate::model::{CustomerId, EntryId, EntryKind, HistoryLine, Money, NewEntry};

impl Store {
    pub async fn post(&self, entry: &NewEntry) -> Result<()> {
        let mut change = self.change().await?;
        insert(&mut change.tx, entry).await?;
        change.commit(format!("Record {}", entry.kind.name()), ()).await
    }

    pub async fn delete_entry(&self, id: EntryId) -> Result<()> {
        let mut change = self.change().await?;
        let deleted =
            sqlx::query_scalar("DELETE FROM ledger WHERE id = ? RETURNING booking_id IS NOT NULL")
                .bind(id.0);
        match deleted.fetch_all(&mut *change.tx).await?.pop() {
            None => Err(StoreError::Gone),
            Some(true) => Err(StoreError::Refused(
                "a booking posted this entry; untick its step to take it back".into(),
            )),
            Some(false) => change.commit("Delete ledger entry", ()).await,
        }
    }

    pub async fn opening_balance(&self, customer: CustomerId) -> Result<Money> {
        let sql = sqlx::query_scalar("SELECT opening_balance FROM customers WHERE id = ?");
        let found = sql.bind(customer.0.0).fetch_optional(&mut *self.read().await?.tx).await?;
        found.map(Money::from_minor).ok_or(StoreError::Gone)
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
        type Line = (i64, String, String, i64, Option<String>, bool, i64);
        let rows: Vec<Line> = sqlx::query_as(
            "SELECT ledger.id, date, kind, amount, coalesce(memo, artist || coalesce(' at ' || venue, '')),
                    booking_id IS NOT NULL, opening_balance + sum(amount) OVER (ORDER BY date, ledger.id)
             FROM ledger JOIN customers ON customers.id = ledger.customer_id
                 LEFT JOIN bookings ON bookings.id = booking_id
             WHERE ledger.customer_id = ? ORDER BY date DESC, ledger.id DESC LIMIT ? OFFSET ?",
        )
        .bind(customer.0.0)
        .bind(signed(range.end.saturating_sub(range.start)))
        .bind(signed(range.start))
        .fetch_all(&mut *self.read().await?.tx)
        .await?;
        let lines =
            rows.into_iter().map(|(id, date, kind, change, memo, from_booking, balance)| {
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
                })
            });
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
    .execute(connection)
    .await?;
    if inserted.rows_affected() == 0 { Err(StoreError::Gone) } else { Ok(()) }
}
