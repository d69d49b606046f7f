//! Customers' ledgers. Triggers keep each balance equal to its opening balance plus its ledger.

use std::ops::Range;

use greenroom_model::{
    CustomerId, EntryId, EntryKind, HistoryLine, Money, NewEntry, RecordId, errors::Refusal,
};
use sqlx::{AssertSqlSafe, SqliteConnection};

use super::{
    payments::set_entry_against,
    settle::{MEMO, begin, settle},
};
use crate::{
    error::{Result, StoreError},
    sql::signed,
    store::Store,
};

impl Store {
    pub async fn post(&self, entry: &NewEntry) -> Result<()> {
        let mut change = self.change().await?;
        insert_entry(&mut change.tx, entry).await?;
        change.commit(format!("Record {}", entry.kind.name()), ()).await
    }

    /// Deletes an entry that was recorded by hand.
    pub async fn delete_entry(&self, id: EntryId) -> Result<()> {
        let mut change = self.change().await?;
        let (is_from_booking, is_from_invoice) = sqlx::query_as(
            "SELECT booking_id NOTNULL, invoice_id NOTNULL FROM ledger WHERE id = ?",
        )
        .bind(id.0)
        .fetch_optional(&mut *change.tx)
        .await?
        .ok_or(StoreError::Gone)?;
        if is_from_booking {
            return Err(Refusal::EntryPostedByBooking.into());
        }
        if is_from_invoice {
            return Err(Refusal::EntryPostedByInvoice.into());
        }
        begin(&mut change.tx).await?;
        sqlx::query(include_str!("delete_entry.sql")).bind(id.0).execute(&mut *change.tx).await?;
        settle(&mut change.tx, greenroom_model::today()).await?;
        change.commit("Delete ledger entry", ()).await
    }

    pub async fn history_length(&self, CustomerId(customer): CustomerId) -> Result<u64> {
        let sql = sqlx::query_scalar("SELECT count(*) FROM ledger WHERE customer_id = ?");
        Ok(sql.bind(customer.0).fetch_one(&mut *self.read().await?.tx).await?)
    }

    /// Part of a customer's ledger, newest first, with the balance after each entry.
    pub async fn history(
        &self,
        CustomerId(customer): CustomerId,
        range: Range<u64>,
    ) -> Result<Vec<HistoryLine>> {
        let sql = format!(include_str!("history.sql"), booking_memo = MEMO);
        let rows: Vec<HistoryRow> = sqlx::query_as(AssertSqlSafe(sql))
            .bind(customer.0)
            .bind(signed(range.end.saturating_sub(range.start)))
            .bind(signed(range.start))
            .fetch_all(&mut *self.read().await?.tx)
            .await?;
        rows.into_iter().map(history_line).collect()
    }
}

type HistoryRow = (i64, String, String, i64, Option<String>, bool, Option<i64>, i64);

fn history_line(row: HistoryRow) -> Result<HistoryLine> {
    let (id, date, kind, change, memo, from_booking, invoice, balance) = row;
    let damaged = || StoreError::Damaged(format!("ledger entry {id} cannot be read"));
    Ok(HistoryLine {
        id: EntryId(id),
        date: date.parse().map_err(|_| damaged())?,
        kind: EntryKind::ALL.into_iter().find(|known| known.name() == kind).ok_or_else(damaged)?,
        change: Money::from_minor(change),
        memo: memo.unwrap_or_default(),
        balance: Money::from_minor(balance),
        from_booking,
        invoice: invoice.map(RecordId),
    })
}

/// Adds an entry to a customer's ledger, and sets a payment against what it pays.
pub async fn insert_entry(connection: &mut SqliteConnection, entry: &NewEntry) -> Result<()> {
    let inserted = sqlx::query(
        "INSERT INTO ledger (customer_id, date, kind, amount, memo)
         SELECT id, ?, ?, ?, nullif(?, '') FROM customers WHERE id = ?",
    )
    .bind(entry.date.to_string())
    .bind(entry.kind.name())
    .bind(entry.change().map_err(Refusal::Entry)?.minor())
    .bind(entry.memo.trim())
    .bind(entry.customer.0.0)
    .execute(&mut *connection)
    .await?;
    if inserted.rows_affected() == 0 {
        return Err(StoreError::Gone);
    }
    if entry.kind == EntryKind::Payment {
        set_entry_against(connection, inserted.last_insert_rowid(), entry).await?;
    }
    Ok(())
}
