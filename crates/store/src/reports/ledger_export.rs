//! Every entry of the ledger, for an accountant.

use chrono::NaiveDate;
use futures_util::TryStreamExt;
use greenroom_model::{EntryKind, GeneralAccount, Holder, LedgerLine, Money, RecordId};
use serde::Deserialize;

use crate::{
    error::{Result, StoreError},
    sql::guards::closed_until,
    store::Store,
};

/// A row of `ledger_export.sql`.
#[derive(Deserialize)]
struct LineRow {
    date: NaiveDate,
    customer: Option<RecordId>,
    artist: Option<RecordId>,
    name: String,
    code: String,
    kind: EntryKind,
    invoice: String,
    memo: String,
    amount: Money,
    counterparts: Vec<(GeneralAccount, Money)>,
}

impl Store {
    /// How many lines [`Self::for_each_entry`] hands over.
    pub async fn ledger_line_count(&self) -> Result<u64> {
        let sql = "SELECT (SELECT count(*) FROM entries WHERE kind != 'allocation')
                        + (SELECT count(*) FROM customers WHERE opening_balance)
                        + (SELECT count(*) FROM artists WHERE opening_balance)";
        Ok(sqlx::query_scalar(sql).fetch_one(&mut *self.read().await?.tx).await?)
    }

    /// Hands over the opening balances and then every entry by date, all from one revision.
    pub async fn for_each_entry<E: From<StoreError>>(
        &self,
        mut take: impl FnMut(LedgerLine) -> Result<(), E>,
    ) -> Result<(), E> {
        let mut snapshot = self.read().await?;
        // The opening balances belong to any period that is closed.
        let closed_until = closed_until(&mut snapshot.tx).await?;
        let latest_opening = closed_until.unwrap_or(NaiveDate::MAX).min(self.today());
        let mut rows = sqlx::query_scalar::<_, String>(include_str!("ledger_export.sql"))
            .bind(latest_opening.to_string())
            .fetch(&mut *snapshot.tx);
        while let Some(json) = rows.try_next().await.map_err(StoreError::from)? {
            take(ledger_line(&json)?)?;
        }
        Ok(())
    }
}

fn ledger_line(json: &str) -> Result<LedgerLine> {
    let LineRow {
        date,
        customer,
        artist,
        name,
        code,
        kind,
        invoice,
        memo,
        amount,
        mut counterparts,
    } = serde_json::from_str(json)?;
    let holder = customer.map(Holder::Customer).or(artist.map(Holder::Artist));
    let holder =
        holder.ok_or_else(|| StoreError::Damaged(format!("an entry of {date} is no one’s")))?;
    counterparts.sort();
    Ok(LedgerLine { date, holder, name, code, kind, invoice, memo, amount, counterparts })
}
