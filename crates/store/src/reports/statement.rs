//! A customer's or an artist's statement: the entries of a period, with a running balance.

use std::cmp::Ordering;

use greenroom_model::{Days, FieldKind, Formats, Heading, Holder, Table, Value};
use sqlx::{AssertSqlSafe, SqliteConnection};

use super::tables::{amount_cell, describe_period, lower_bound, upper_bound};
use crate::{
    error::{Result, StoreError},
    ledger::holder_columns,
    sql::rows::parse_day,
};

pub async fn statement(
    connection: &mut SqliteConnection,
    holder: Holder,
    days: Days,
    formats: Formats,
) -> Result<Table> {
    let id = holder.id();
    let table = holder.list().name();
    let (ledger, key) = holder_columns(holder);
    let entries_sql = format!("SELECT * FROM {ledger} WHERE {key} = ?1");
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
