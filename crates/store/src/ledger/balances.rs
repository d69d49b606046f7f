//! The sums of postings that the book keeps with customers, artists and invoices.

use std::collections::BTreeMap;

use greenroom_model::{Holder, InvoiceSums, Money, RecordId};
use serde::Deserialize;
use sqlx::{AssertSqlSafe, SqliteConnection};

use crate::{
    error::{Result, StoreError},
    store::Change,
};

pub async fn balance_of(connection: &mut SqliteConnection, holder: Holder) -> Result<Money> {
    let sql = format!("SELECT balance FROM {} WHERE id = ?", holder.list().name());
    let query = sqlx::query_scalar(AssertSqlSafe(sql)).bind(holder.id().0);
    Ok(Money::from_minor(query.fetch_optional(connection).await?.ok_or(StoreError::Gone)?))
}

/// Adds an amount to each holder's balance.
pub async fn move_balances(
    connection: &mut SqliteConnection,
    amounts: BTreeMap<Holder, Money>,
) -> Result<()> {
    let moved: Vec<_> = amounts.into_iter().filter(|(_, amount)| *amount != Money::ZERO).collect();
    for of_one_list in moved.chunk_by(|(one, _), (other, _)| one.list() == other.list()) {
        let table = of_one_list[0].0.list().name();
        let rows: Vec<_> =
            of_one_list.iter().map(|(holder, amount)| (holder.id(), amount)).collect();
        let sql = format!(
            "UPDATE {table} SET balance = balance + (moved.value ->> 1)
             FROM json_each(?) AS moved WHERE {table}.id = moved.value ->> 0"
        );
        let query = sqlx::query(AssertSqlSafe(sql)).bind(serde_json::to_string(&rows)?);
        query.execute(&mut *connection).await?;
    }
    Ok(())
}

/// Adds some balances up anew.
pub async fn add_up_balances(connection: &mut SqliteConnection, holders: &[Holder]) -> Result<()> {
    for of_one_list in holders.chunk_by(|one, other| one.list() == other.list()) {
        let list = of_one_list[0].list();
        let table = list.name();
        let ids: Vec<RecordId> = of_one_list.iter().map(|holder| holder.id()).collect();
        let sql = format!(
            "UPDATE {table} SET balance = opening_balance
                 + (SELECT coalesce(sum(amount), 0) FROM postings WHERE {}_id = {table}.id)
             WHERE id IN (SELECT value FROM json_each(?))",
            list.noun()
        );
        let query = sqlx::query(AssertSqlSafe(sql)).bind(serde_json::to_string(&ids)?);
        query.execute(&mut *connection).await?;
    }
    Ok(())
}

/// A row of `invoice_sums.sql`.
#[derive(Deserialize)]
pub struct InvoiceRow {
    id: RecordId,
    pub number: String,
    stored_stage: String,
    stored_outstanding: Money,
    charged: Money,
    written_off: Money,
    outstanding: Money,
    paid_before: Money,
}

impl InvoiceRow {
    fn stage(&self) -> &'static str {
        let Self { charged, written_off, outstanding, paid_before, .. } = *self;
        InvoiceSums { charged, written_off, outstanding, paid_before }.stage()
    }

    /// Whether what is stored with the invoice is not what its postings come to.
    pub fn is_stale(&self) -> bool {
        self.stored_outstanding != self.outstanding || self.stored_stage != self.stage()
    }
}

pub async fn invoice_sums(
    connection: &mut SqliteConnection,
    ids: &[RecordId],
) -> Result<Vec<InvoiceRow>> {
    let sql =
        sqlx::query_scalar(include_str!("invoice_sums.sql")).bind(serde_json::to_string(ids)?);
    let json: String = sql.fetch_one(connection).await?;
    Ok(serde_json::from_str(&json)?)
}

/// Stores with each of these invoices what is outstanding on it, and its status.
pub async fn refresh_invoices(change: &mut Change, ids: &[RecordId]) -> Result<()> {
    if ids.is_empty() {
        return Ok(());
    }
    for row in invoice_sums(&mut change.tx, ids).await?.into_iter().filter(InvoiceRow::is_stale) {
        sqlx::query("UPDATE invoices SET (outstanding, stage, stage_key) = (?, ?, ?) WHERE id = ?")
            .bind(row.outstanding.minor())
            .bind(row.stage())
            .bind(change.alphabet.key(row.stage()))
            .bind(row.id.0)
            .execute(&mut *change.tx)
            .await?;
    }
    Ok(())
}
