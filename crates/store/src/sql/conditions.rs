//! Highlight rules and column filters as SQL conditions.

use chrono::{Days, NaiveDate};
use greenroom_model::{
    Birthday, Combine, Comparison, Condition, Field, HighlightRule, List, Test, Value, text,
};

use super::{
    columns::{alphabet_free_key, column, key_column},
    rows::push_value,
    statement::Sql,
};

// A birthday is stored as `YYYY`, `--MM-DD` or `YYYY-MM-DD`, so its length tells its parts.
pub const BIRTHDAY_HAS_DAY: &str = "length(birthday) > 4";
const BIRTHDAY_HAS_YEAR: &str = "length(birthday) != 7";

pub fn push_rule(sql: &mut Sql, list: List, rule: &HighlightRule, today: NaiveDate) {
    for (index, condition) in rule.conditions.iter().enumerate() {
        if index > 0 {
            sql.push(if rule.combine == Combine::All { " AND " } else { " OR " });
        }
        sql.push("(");
        push_condition(sql, list, condition, today);
        sql.push(")");
    }
}

pub fn push_condition(sql: &mut Sql, list: List, condition: &Condition, today: NaiveDate) {
    let field = condition.field;
    match &condition.test {
        Test::Compare(comparison, value) => push_comparison(sql, list, field, *comparison, value),
        Test::Between(low, high) => push_between(sql, list, field, low, high),
        Test::Contains(part) => {
            sql.push(format_args!("instr({}, ", key_column(list, field)));
            sql.push_bind(text::fold(part)).push(") > 0");
        }
        Test::Empty => {
            sql.push(format_args!("{} IS NULL", column(list, field)));
        }
        Test::NotEmpty => {
            sql.push(format_args!("{} IS NOT NULL", column(list, field)));
        }
        Test::Past => push_comparison(sql, list, field, Comparison::Less, &Value::Day(today)),
        Test::Within(days) if field == Field::BIRTHDAY => {
            sql.push(format_args!("{BIRTHDAY_HAS_DAY} AND instr("));
            sql.push_bind(birthdays_within(*days, today)).push(", substr(birthday, -5)) > 0");
        }
        Test::Within(days) => {
            let last = today.checked_add_days(Days::new((*days).into())).unwrap_or(today);
            push_between(sql, list, field, &Value::Day(today), &Value::Day(last));
        }
    }
}

/// Every `MM-DD` that is celebrated in the coming days, separated by spaces.
fn birthdays_within(days: u16, today: NaiveDate) -> String {
    let mut found = String::new();
    for month in 1..=12 {
        for day in 1..=31 {
            if Birthday::day(month, day).is_some_and(|born| born.is_within(days, today)) {
                found += &format!("{month:02}-{day:02} ");
            }
        }
    }
    found
}

fn push_between(sql: &mut Sql, list: List, field: Field, low: &Value, high: &Value) {
    push_comparison(sql, list, field, Comparison::AtLeast, low);
    sql.push(" AND ");
    push_comparison(sql, list, field, Comparison::AtMost, high);
}

fn push_comparison(sql: &mut Sql, list: List, field: Field, comparison: Comparison, value: &Value) {
    let (operator, outcome) = match comparison {
        Comparison::Equal => ("=", "TRUE"),
        Comparison::NotEqual => ("=", "NOT TRUE"),
        Comparison::Less => ("<", "TRUE"),
        Comparison::AtMost => ("<=", "TRUE"),
        Comparison::Greater => (">", "TRUE"),
        Comparison::AtLeast => (">=", "TRUE"),
    };
    sql.push("(");
    match value {
        Value::Birthday(birthday) => push_birthday_comparison(sql, operator, *birthday),
        Value::Day(_) => {
            // The first ten characters of a moment are its date.
            sql.push(format_args!("substr({}, 1, 10) {operator} ", column(list, field)));
            push_value(sql, value.clone());
        }
        Value::Text(text) => {
            sql.push(format_args!("{} {operator} ", alphabet_free_key(list, field)));
            sql.push_bind(field.order_key(text));
        }
        _ => {
            sql.push(format_args!("{} {operator} ", column(list, field)));
            push_value(sql, value.clone());
        }
    }
    sql.push(format_args!(") IS {outcome}"));
}

/// Compares the parts that both birthdays have, as [`Birthday::compare`] does.
fn push_birthday_comparison(sql: &mut Sql, operator: &str, other: Birthday) {
    let text = other.to_string();
    match other {
        Birthday::Day { .. } => sql
            .push(format_args!("{BIRTHDAY_HAS_DAY} AND substr(birthday, -5) {operator} substr("))
            .push_bind(text)
            .push(", -5)"),
        Birthday::Year(_) => sql
            .push(format_args!("{BIRTHDAY_HAS_YEAR} AND substr(birthday, 1, 4) {operator} "))
            .push_bind(text),
        Birthday::Date(_) => sql
            .push(format_args!("{BIRTHDAY_HAS_YEAR} AND birthday {operator} substr("))
            .push_bind(text)
            .push(", 1, length(birthday))"),
    };
}
