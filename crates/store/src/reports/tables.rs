//! What the reports' tables share: their periods, amounts and totals.

use chrono::NaiveDate;
use greenroom_model::{Days, FieldKind, Formats, Heading, Money, Table, Value};

/// A period's first day as SQL compares it. An open start sorts before every date.
pub fn lower_bound(day: Option<NaiveDate>) -> String {
    day.map_or("0000-00-00".to_owned(), |day| day.to_string())
}

/// A period's last day as SQL compares it. An open end sorts after every date.
pub fn upper_bound(day: Option<NaiveDate>) -> String {
    day.map_or("9999-99-99".to_owned(), |day| day.to_string())
}

pub fn describe_period(days: Days, formats: Formats) -> String {
    match (days.from, days.to) {
        (Some(from), Some(to)) => format!("{} to {}", formats.date(from), formats.date(to)),
        (Some(from), None) => format!("From {}", formats.date(from)),
        (None, Some(to)) => format!("Up to {}", formats.date(to)),
        (None, None) => "All dates".to_owned(),
    }
}

pub fn amount_cell(minor: i64) -> Value {
    Value::Money(Money::from_minor(minor))
}

/// A table whose last row adds up each column of amounts.
pub fn with_totals(
    title: &str,
    scope: String,
    headings: Vec<Heading>,
    rows: Vec<Vec<Value>>,
) -> Table {
    let mut totals = Vec::new();
    for (index, heading) in headings.iter().enumerate() {
        totals.push(match heading.kind {
            FieldKind::Money => Value::Money(column_sum(&rows, index)),
            _ if index == 0 => Value::text("Total"),
            _ => Value::Empty,
        });
    }
    Table { title: title.into(), scope, totals, headings, count: rows.len() as u64, rows }
}

fn column_sum(rows: &[Vec<Value>], index: usize) -> Money {
    let amounts = rows.iter().filter_map(|row| match row.get(index) {
        Some(Value::Money(amount)) => Some(*amount),
        _ => None,
    });
    amounts.sum()
}
