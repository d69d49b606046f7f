//! What no change may do, whichever way it comes. The undo journal tells what it has done.

use chrono::NaiveDate;
use greenroom_model::{Currency, LedgerError, errors::Refusal};
use sqlx::{AssertSqlSafe, SqliteConnection};

use super::{
    rows::parse_day,
    undo_journal::{ARTISTS, CUSTOMERS, JournalledTable, THIS_REVISION},
};
use crate::error::Result;

/// The last day of the closed period, if there is one.
pub async fn closed_until(connection: &mut SqliteConnection) -> Result<Option<NaiveDate>> {
    let sql = "SELECT (SELECT value ->> '$' FROM settings WHERE name = 'closed_until')";
    let day: Option<String> = sqlx::query_scalar(sql).fetch_one(connection).await?;
    day.map(|day| parse_day(&day)).transpose()
}

/// Refuses the change under way if it has relabelled issued invoices, or has changed what a closed
/// period rests on: the opening balances and the currency.
pub async fn check_change(connection: &mut SqliteConnection) -> Result<()> {
    // This is NULL if the currency has not been written, and otherwise whether there was one before.
    let sql = format!(
        "SELECT (SELECT coalesce(image ->> 1, 'null') != 'null' FROM old_rows
                 WHERE revision = {THIS_REVISION} AND tab = 'settings' AND row_key = 'currency')"
    );
    let had_currency: Option<bool> =
        sqlx::query_scalar(AssertSqlSafe(sql)).fetch_one(&mut *connection).await?;
    if had_currency.is_some() {
        check_currency(connection).await?;
    }
    if let Some(until) = closed_until(connection).await?
        && (had_currency == Some(true)
            || has_moved_opening_balance(connection, &CUSTOMERS).await?
            || has_moved_opening_balance(connection, &ARTISTS).await?)
    {
        return Err(Refusal::Ledger(LedgerError::PeriodClosed { until }).into());
    }
    Ok(())
}

/// Refuses a book whose currency is not that of its latest invoice.
pub async fn check_currency(connection: &mut SqliteConnection) -> Result<()> {
    let issued_in: Option<String> = sqlx::query_scalar(
        "SELECT currency FROM (
             SELECT content -> 'currency' AS currency FROM invoices CROSS JOIN documents USING (id)
             WHERE NOT draft AND currency != 'null' ORDER BY id DESC LIMIT 1)
         WHERE currency IS NOT (SELECT value FROM settings WHERE name = 'currency')",
    )
    .fetch_optional(connection)
    .await?;
    match issued_in {
        Some(json) => Err(Refusal::CurrencyInUse(serde_json::from_str::<Currency>(&json)?).into()),
        None => Ok(()),
    }
}

async fn has_moved_opening_balance(
    connection: &mut SqliteConnection,
    table: &JournalledTable,
) -> Result<bool> {
    let name = table.name;
    let former = table.in_image(connection, "opening_balance").await?;
    let sql = format!(
        "SELECT EXISTS (
             SELECT 1 FROM old_rows LEFT JOIN {name} ON id = row_key
             WHERE revision = {THIS_REVISION} AND tab = '{name}'
                 AND coalesce({former}, 0) != coalesce(opening_balance, 0)
         ) OR EXISTS (
             SELECT 1 FROM added_rows CROSS JOIN {name} ON id BETWEEN first_id AND last_id
             WHERE revision = {THIS_REVISION} AND tab = '{name}' AND opening_balance != 0)"
    );
    Ok(sqlx::query_scalar(AssertSqlSafe(sql)).fetch_one(connection).await?)
}
