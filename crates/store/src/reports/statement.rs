//! A customer's or an artist's statement: the entries of a period, with a running balance.

use std::cmp::Ordering;

use greenroom_model::{CustomerId, Days, FieldKind, Formats, Heading, RecordId, Table, Value};
use sqlx::{AssertSqlSafe, SqliteConnection};

use super::tables::{amount_cell, describe_period, lower_bound, upper_bound};
use crate::{
    error::{Result, StoreError},
    money::MEMO,
    sql::rows::parse_day,
};

pub async fn for_customer(
    connection: &mut SqliteConnection,
    CustomerId(customer): CustomerId,
    days: Days,
    formats: Formats,
) -> Result<Table> {
    let entries_sql = format!(
        "SELECT ledger.id, date, iif(invoice_id AND amount < 0, 'credit note', kind) AS kind,
                coalesce(memo, {MEMO}) AS memo, amount
         FROM ledger LEFT JOIN bookings ON bookings.id = booking_id WHERE ledger.customer_id = ?1"
    );
    statement(connection, "customers", customer, &entries_sql, days, formats).await
}

pub async fn for_artist(
    connection: &mut SqliteConnection,
    artist: RecordId,
    days: Days,
    formats: Formats,
) -> Result<Table> {
    let entries_sql = "SELECT * FROM artist_ledger WHERE artist_id = ?1";
    statement(connection, "artists", artist, entries_sql, days, formats).await
}

/// `entries_sql` selects all the entries of the account whose id is `?1`.
async fn statement(
    connection: &mut SqliteConnection,
    table: &str,
    id: RecordId,
    entries_sql: &str,
    days: Days,
    formats: Formats,
) -> Result<Table> {
    let opening_sql = format!(
        "SELECT name,
                opening_balance
                + (SELECT ifnull(sum(amount), 0) FROM ({entries_sql}) WHERE date < ?2)
         FROM {table} WHERE id = ?1"
    );
    let (name, opening): (String, i64) = sqlx::query_as(AssertSqlSafe(opening_sql))
        .bind(id.0)
        .bind(lower_bound(days.from))
        .fetch_optional(&mut *connection)
        .await?
        .ok_or(StoreError::Gone)?;
    let period_sql = format!(
        "SELECT date, kind, ifnull(memo, ''), amount FROM ({entries_sql})
         WHERE date BETWEEN ?2 AND ?3 ORDER BY date, id"
    );
    let entries: Vec<(String, String, String, i64)> = sqlx::query_as(AssertSqlSafe(period_sql))
        .bind(id.0)
        .bind(lower_bound(days.from))
        .bind(upper_bound(days.to))
        .fetch_all(connection)
        .await?;

    let mut rows = vec![balance_row("opening balance", Value::Empty, opening)];
    let mut balance = opening;
    for (date, kind, memo, amount) in &entries {
        balance = balance.saturating_add(*amount);
        rows.push(vec![
            Value::Day(parse_day(date)?),
            Value::text(kind),
            Value::text(memo),
            amount_cell(*amount),
            amount_cell(balance),
        ]);
    }
    let standing = match balance.cmp(&0) {
        Ordering::Less => "We owe",
        Ordering::Greater => "Owed to us",
        Ordering::Equal => "Settled",
    };
    Ok(Table {
        title: format!("Statement for {name}"),
        scope: describe_period(days, formats),
        headings: Heading::all(&[
            ("date", "Date", FieldKind::Moment),
            ("kind", "Kind", FieldKind::Text),
            ("memo", "Memo", FieldKind::Text),
            ("amount", "Amount", FieldKind::Money),
            ("balance", "Balance", FieldKind::Money),
        ]),
        totals: balance_row("closing balance", Value::text(standing), balance),
        count: entries.len() as u64,
        rows,
    })
}

fn balance_row(kind: &str, memo: Value, balance: i64) -> Vec<Value> {
    vec![Value::Empty, Value::text(kind), memo, Value::Empty, amount_cell(balance)]
}
