//! The ageing report: what each customer owes, by how long it is overdue.

use chrono::NaiveDate;
use greenroom_model::{FieldKind, Formats, Heading, Table, Value};
use sqlx::{Row, SqliteConnection};

use super::tables::{amount_cell, upper_bound, with_totals};
use crate::error::Result;

/// The report as the book stood on a day, or with no day as it stands now.
pub async fn ageing(
    connection: &mut SqliteConnection,
    on: Option<NaiveDate>,
    today: NaiveDate,
    formats: Formats,
) -> Result<Table> {
    let day = on.unwrap_or(today);
    let found = sqlx::query(include_str!("ageing.sql"))
        .bind(day.to_string())
        .bind(upper_bound(on))
        .fetch_one(connection)
        .await?;
    let customers: Vec<(String, [i64; 7])> = serde_json::from_str(found.try_get(0)?)?;
    let mut rows = Vec::new();
    for (name, amounts) in customers {
        let mut row = vec![Value::Text(name)];
        row.extend(amounts.map(amount_cell));
        rows.push(row);
    }
    let headings = Heading::all(&[
        ("customer", "Customer", FieldKind::Text),
        ("not_due", "Not due", FieldKind::Money),
        ("days_1_30", "1–30 days", FieldKind::Money),
        ("days_31_60", "31–60 days", FieldKind::Money),
        ("days_61_90", "61–90 days", FieldKind::Money),
        ("over_90", "Over 90 days", FieldKind::Money),
        ("no_invoice", "No invoice", FieldKind::Money),
        ("total", "Total", FieldKind::Money),
    ]);
    Ok(with_totals("Ageing", format!("On {}", formats.date(day)), headings, rows))
}
