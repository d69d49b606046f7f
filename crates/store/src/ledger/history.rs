//! A customer's or an artist's entries, and what has settled an invoice.

use std::ops::Range;

use chrono::NaiveDate;
use greenroom_model::{
    Cause, EntryId, EntryKind, HistoryLine, Holder, Money, RecordId, Settlement,
};
use serde::Deserialize;
use sqlx::AssertSqlSafe;

use crate::{error::Result, sql::signed, store::Store};

/// The view that has a holder's entries, and its column for the holder's id.
pub fn holder_columns(holder: Holder) -> (&'static str, &'static str) {
    match holder {
        Holder::Customer(_) => ("ledger", "customer_id"),
        Holder::Artist(_) => ("artist_ledger", "artist_id"),
    }
}

fn history_sql(holder: Holder) -> String {
    let (ledger, key) = holder_columns(holder);
    format!(include_str!("history.sql"), table = holder.list().name(), ledger = ledger, key = key)
}

/// A row of `history.sql`.
#[derive(Deserialize)]
struct HistoryRow {
    id: EntryId,
    date: NaiveDate,
    kind: EntryKind,
    change: Money,
    memo: String,
    booking: Option<RecordId>,
    invoice: Option<RecordId>,
    reverses: Option<EntryId>,
    is_cancelled: u8,
    balance: Money,
}

impl Store {
    /// How many lines [`Self::history`] has.
    pub async fn history_length(&self, holder: Holder, with_reversed: bool) -> Result<u64> {
        let sql = format!("SELECT count(*) FROM ({})", history_sql(holder));
        let query = sqlx::query_scalar(AssertSqlSafe(sql)).bind(holder.id().0).bind(with_reversed);
        Ok(query.fetch_one(&mut *self.read().await?.tx).await?)
    }

    /// Part of a history, newest first. An entry and its reversal are left out unless `with_reversed`.
    pub async fn history(
        &self,
        holder: Holder,
        with_reversed: bool,
        range: Range<u64>,
    ) -> Result<Vec<HistoryLine>> {
        let sql = format!(
            "SELECT json_group_array(json_array(id, date, kind, amount, memo, booking_id,
                                                invoice_id, reverses_id, is_cancelled, balance))
             FROM ({} LIMIT ?3 OFFSET ?4)",
            history_sql(holder)
        );
        let json: String = sqlx::query_scalar(AssertSqlSafe(sql))
            .bind(holder.id().0)
            .bind(with_reversed)
            .bind(signed(range.end.saturating_sub(range.start)))
            .bind(signed(range.start))
            .fetch_one(&mut *self.read().await?.tx)
            .await?;
        let rows: Vec<HistoryRow> = serde_json::from_str(&json)?;
        Ok(rows.into_iter().map(history_line).collect())
    }

    /// The payments, write-offs and credit notes that have gone to an invoice, the oldest first.
    pub async fn settlements(&self, invoice: RecordId) -> Result<Vec<Settlement>> {
        let sql = sqlx::query_scalar(include_str!("settlements.sql")).bind(invoice.0);
        let json: String = sql.fetch_one(&mut *self.read().await?.tx).await?;
        Ok(serde_json::from_str(&json)?)
    }
}

fn history_line(row: HistoryRow) -> HistoryLine {
    let HistoryRow { id, date, kind, change, memo, booking, invoice, reverses, balance, .. } = row;
    let is_cancelled = row.is_cancelled != 0;
    let can_be_reversed =
        !is_cancelled && Cause::of(booking, invoice, reverses).allows_reversing(kind);
    HistoryLine {
        id,
        date,
        kind,
        change,
        memo,
        balance,
        booking,
        invoice,
        is_cancelled,
        can_be_reversed,
    }
}
