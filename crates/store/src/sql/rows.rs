//! Reading a record from a row, and binding a record's values for one.

use chrono::{NaiveDate, NaiveDateTime};
use greenroom_model::{
    Alphabet, DATE_TIME_FORMAT, Field, FieldError, FieldKind, FieldOrigin, FieldSpec, Hundredths,
    List, Money, Record, RecordId, SavedRecord, Value, text,
};
use sqlx::{Row, sqlite::SqliteRow};

use super::{
    columns::{column, key_column, order_column},
    statement::Sql,
};
use crate::error::{Result, StoreError};

/// The fields follow `id` and `version` in a selected row.
const FIRST_FIELD: usize = 2;

/// The columns that [`decode`] expects.
pub fn selected_columns(list: List) -> String {
    let fields: Vec<String> = list.stored().map(|spec| column(list, spec.field)).collect();
    format!("id, version, {}", fields.join(", "))
}

pub fn decode(list: List, row: &SqliteRow) -> Result<SavedRecord> {
    let mut record = Record::blank(list);
    for (index, spec) in (FIRST_FIELD..).zip(list.stored()) {
        // A record works out a generated field for itself.
        if spec.origin != FieldOrigin::Generated {
            let value = decode_value(row, index, spec.kind)?;
            record
                .set(spec.field, value)
                .map_err(|error| StoreError::Damaged(error.to_string()))?;
        }
    }
    Ok(SavedRecord {
        id: RecordId(row.try_get(0)?),
        version: row.try_get(1)?,
        record,
        has_history: false,
    })
}

fn decode_value(row: &SqliteRow, index: usize, kind: FieldKind) -> Result<Value> {
    Ok(match kind {
        FieldKind::Text => {
            row.try_get::<Option<String>, _>(index)?.map_or(Value::Empty, Value::Text)
        }
        FieldKind::Money => Value::Money(Money::from_minor(row.try_get(index)?)),
        FieldKind::Flag => Value::Flag(row.try_get(index)?),
        FieldKind::Number => Value::Number(row.try_get(index)?),
        FieldKind::Percent => match row.try_get::<Option<i64>, _>(index)? {
            Some(percent) => Value::Percent(Hundredths(percent)),
            None => Value::Empty,
        },
        FieldKind::Moment => match row.try_get::<&str, _>(index)? {
            text if text.contains('T') => Value::Moment(parse_moment(text)?),
            text => Value::Day(parse_day(text)?),
        },
        FieldKind::Birthday => match row.try_get::<Option<&str>, _>(index)? {
            Some(text) => Value::Birthday(text.parse().map_err(StoreError::Damaged)?),
            None => Value::Empty,
        },
    })
}

pub fn parse_day(text: &str) -> Result<NaiveDate> {
    text.parse().map_err(|_| StoreError::Damaged(format!("{text:?} is not a date")))
}

pub fn parse_moment(text: &str) -> Result<NaiveDateTime> {
    NaiveDateTime::parse_from_str(text, DATE_TIME_FORMAT)
        .map_err(|_| StoreError::Damaged(format!("{text:?} is not a time")))
}

/// The columns that [`push_fields`] fills for these fields, in its order.
pub fn written_columns(list: List, fields: &[&FieldSpec]) -> String {
    let mut columns = Vec::new();
    for spec in fields {
        let field = spec.field;
        columns.push(column(list, field));
        if spec.kind == FieldKind::Text {
            columns.push(key_column(list, field));
        }
        if field == Field::CODE {
            columns.push(order_column(list, field));
        }
    }
    columns.join(", ")
}

/// Binds the values of these fields, and the keys made from them.
pub fn push_fields(
    sql: &mut Sql,
    fields: &[&FieldSpec],
    alphabet: Alphabet,
    value_of: impl Fn(Field) -> Result<Value, FieldError>,
) -> Result<()> {
    for (index, spec) in fields.iter().enumerate() {
        if index > 0 {
            sql.push(",");
        }
        let value = value_of(spec.field)?;
        let key = match &value {
            Value::Text(text) => Some(alphabet.key(text)),
            _ => None,
        };
        push_value(sql, value);
        if spec.field == Field::CODE {
            let code_order = key.as_deref().map(text::natural);
            sql.push(",").push_bind(key).push(",").push_bind(code_order);
        } else if spec.kind == FieldKind::Text {
            sql.push(",").push_bind(key);
        }
    }
    Ok(())
}

pub fn push_value(sql: &mut Sql, value: Value) {
    match value {
        Value::Empty => sql.push_bind(None::<i64>),
        Value::Text(text) => sql.push_bind(text),
        Value::Money(amount) => sql.push_bind(amount.minor()),
        Value::Flag(flag) => sql.push_bind(flag),
        Value::Birthday(birthday) => sql.push_bind(birthday.to_string()),
        Value::Moment(moment) => sql.push_bind(moment.format(DATE_TIME_FORMAT).to_string()),
        Value::Day(day) => sql.push_bind(day.to_string()),
        Value::Number(number) | Value::Percent(Hundredths(number)) => sql.push_bind(number),
        Value::TaxRate(rate) => sql.push_bind(rate.0),
    };
}
