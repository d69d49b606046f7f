//! Every entry of the customers' and the artists' ledgers, for an accountant.

use futures_util::TryStreamExt;
use greenroom_model::{LedgerLine, Money, Party, RecordId};
use sqlx::AssertSqlSafe;

use crate::{
    error::{Result, StoreError},
    money::MEMO,
    sql::rows::parse_day,
    store::Store,
};

impl Store {
    /// How many lines [`Self::for_each_entry`] hands over.
    pub async fn ledger_line_count(&self) -> Result<u64> {
        let sql = "SELECT (SELECT count(*) FROM ledger) + (SELECT count(*) FROM artist_ledger)
                        + (SELECT count(*) FROM customers WHERE opening_balance)
                        + (SELECT count(*) FROM artists WHERE opening_balance)";
        Ok(sqlx::query_scalar(sql).fetch_one(&mut *self.read().await?.tx).await?)
    }

    /// Hands over the opening balances and then every entry by date, all from one revision.
    pub async fn for_each_entry<E: From<StoreError>>(
        &self,
        mut take: impl FnMut(LedgerLine) -> Result<(), E>,
    ) -> Result<(), E> {
        type LedgerRow = (String, bool, i64, String, String, String, String, String, i64, i64);
        let sql = format!(include_str!("ledger_export.sql"), booking_memo = MEMO);
        let mut snapshot = self.read().await?;
        let mut rows = sqlx::query_as::<_, LedgerRow>(AssertSqlSafe(sql))
            .bind(greenroom_model::today().to_string())
            .fetch(&mut *snapshot.tx);
        while let Some(row) = rows.try_next().await.map_err(StoreError::from)? {
            let (date, is_artist, id, name, code, kind, invoice, memo, amount, tax) = row;
            take(LedgerLine {
                date: parse_day(&date)?,
                is_artist,
                party: Party { id: RecordId(id), name },
                code,
                kind,
                invoice,
                memo,
                amount: Money::from_minor(amount),
                tax: Money::from_minor(tax),
            })?;
        }
        Ok(())
    }
}
