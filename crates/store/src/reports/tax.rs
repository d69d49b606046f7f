//! The tax report: what was invoiced in a period, by rate.

use greenroom_model::{Days, FieldKind, Formats, Heading, Table, TaxRate, Value};
use sqlx::SqliteConnection;

use super::tables::{amount_cell, describe_period, lower_bound, upper_bound, with_totals};
use crate::error::Result;

pub async fn tax_by_rate(
    connection: &mut SqliteConnection,
    days: Days,
    formats: Formats,
) -> Result<Table> {
    let sums: Vec<(String, i64, i64, i64)> = sqlx::query_as(include_str!("tax.sql"))
        .bind(lower_bound(days.from))
        .bind(upper_bound(days.to))
        .fetch_all(connection)
        .await?;
    let rows = sums.into_iter().map(|(kind, rate, net, tax)| {
        vec![
            Value::Text(kind),
            Value::TaxRate(TaxRate(rate)),
            amount_cell(net),
            amount_cell(tax),
            amount_cell(net.saturating_add(tax)),
        ]
    });
    let headings = Heading::all(&[
        ("kind", "Kind", FieldKind::Text),
        ("rate", "Rate", FieldKind::Percent),
        ("net", "Net", FieldKind::Money),
        ("tax", "Tax", FieldKind::Money),
        ("total", "Total", FieldKind::Money),
    ]);
    Ok(with_totals("Tax by rate", describe_period(days, formats), headings, rows.collect()))
}
