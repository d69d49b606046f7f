//! Between records and rows.

use chrono::{NaiveDate, NaiveDateTime};
use greenroom_model::{
    Alphabet, Field, FieldKind, FieldSpec, Hundredths, List, ListSpec, Money, Record, RecordId,
    Saved, Standing, Value, text,
};
use sqlx::{Row, sqlite::SqliteRow};

use super::{Result, Sql, StoreError};

/// Whether the artist has another booking at the same time. The plus gives one of no length its minute.
/// It looks back from the nearest, and no further than the longest booking lasts, with a margin for rounding.
const CLASH: &str = "(NOT cancelled AND (SELECT 1 FROM bookings AS other
    WHERE other.artist_id = bookings.artist_id AND other.id != bookings.id AND NOT other.cancelled
    AND other.starts >= ifnull(date(julianday(bookings.starts) - (SELECT max(julianday(ends) - julianday(starts)) FROM bookings) - 0.01), '')
    AND other.starts < max(bookings.ends, bookings.starts || '+') AND max(other.ends, other.starts || '+') > bookings.starts
    ORDER BY other.starts DESC LIMIT 1) NOTNULL)";

/// A field's column, or the expression that gives it.
pub fn column(field: Field) -> String {
    match field {
        Field::STATUS => status(str::to_owned),
        Field::CLASH => CLASH.to_owned(),
        Field::Step(step) => format!("(steps >> {} & 1)", step.bit()),
        Field::Named(name) => field.spec().column.unwrap_or(name).to_owned(),
    }
}

/// What a record adds to a total of the field: nothing if the list lacks it, or the record is void.
pub fn counted(list: List, field: Field) -> String {
    match list.described() {
        _ if !list.has(field) => "0".to_owned(),
        ListSpec { amount: Some(amount), void: Some(void), .. } if *amount == field => {
            format!("iif({}, 0, {})", column(*void), column(field))
        }
        _ => column(field),
    }
}

fn status(written: fn(&str) -> String) -> String {
    let [owes, owed, settled] = Standing::ALL.map(|standing| written(standing.label()));
    format!("(CASE sign(balance) WHEN 1 THEN '{owes}' WHEN -1 THEN '{owed}' ELSE '{settled}' END)")
}

/// A number that sorts as the status does.
pub fn status_rank() -> String {
    let rank =
        |own: Standing| Standing::ALL.iter().filter(|other| other.label() < own.label()).count();
    let [owes, owed, settled] = Standing::ALL.map(rank);
    format!("(CASE sign(balance) WHEN 1 THEN {owes} WHEN -1 THEN {owed} ELSE {settled} END)")
}

/// The columns that [`decode`] expects.
pub fn selected(list: List) -> String {
    let fields: Vec<String> = list.stored().map(|spec| column(spec.field)).collect();
    format!("id, version, {}", fields.join(", "))
}

pub fn decode(list: List, row: &SqliteRow) -> Result<Saved> {
    let mut record = Record::from_values(list, []);
    for (index, spec) in (2_usize..).zip(list.stored()) {
        let value = match spec.kind {
            FieldKind::Text => {
                row.try_get::<Option<String>, _>(index)?.map_or(Value::Empty, Value::Text)
            }
            FieldKind::Money => Value::Money(Money::from_minor(row.try_get(index)?)),
            FieldKind::Flag => Value::Flag(row.try_get(index)?),
            FieldKind::Number => Value::Number(row.try_get(index)?),
            FieldKind::Percent => row
                .try_get::<Option<i64>, _>(index)?
                .map_or(Value::Empty, |percent| Value::Percent(Hundredths(percent))),
            FieldKind::Moment => match row.try_get::<&str, _>(index)? {
                text if text.contains('T') => Value::Moment(moment(text)?),
                text => Value::Day(day(text)?),
            },
            FieldKind::Birthday => match row.try_get::<Option<&str>, _>(index)? {
                Some(text) => Value::Birthday(text.parse().map_err(StoreError::Damaged)?),
                None => Value::Empty,
            },
        };
        record.set(spec.field, value);
    }
    Ok(Saved {
        id: RecordId(row.try_get(0)?),
        version: row.try_get(1)?,
        record,
        has_history: false,
    })
}

pub fn day(text: &str) -> Result<NaiveDate> {
    text.parse().map_err(|_| StoreError::Damaged(format!("{text:?} is not a date")))
}

pub fn moment(text: &str) -> Result<NaiveDateTime> {
    NaiveDateTime::parse_from_str(text, greenroom_model::MOMENT)
        .map_err(|_| StoreError::Damaged(format!("{text:?} is not a time")))
}

/// The column that holds a text field's [key](Alphabet::key).
pub fn key_column(field: Field) -> String {
    if field == Field::STATUS { status(text::fold) } else { format!("{}_key", field.name()) }
}

/// The column to sort and compare a field by.
pub fn order_column(field: Field) -> String {
    match field.kind() {
        FieldKind::Text if field == Field::CODE => "code_order".to_owned(),
        FieldKind::Text => key_column(field),
        _ => column(field),
    }
}

/// The same for text as in any alphabet, which is how rules compare it.
pub fn plain_order(field: Field) -> String {
    format!(
        "substr({0}, instr({0}, char({1})) + 1)",
        order_column(field),
        u32::from(Alphabet::SEAM)
    )
}

/// The columns that [`push_fields`] fills for these fields, in its order.
pub fn written(fields: &[&FieldSpec]) -> String {
    let mut columns = Vec::new();
    for &&FieldSpec { field, kind, .. } in fields {
        columns.push(column(field));
        if kind == FieldKind::Text {
            columns.push(key_column(field));
        }
        if field == Field::CODE {
            columns.push(order_column(field));
        }
    }
    columns.join(", ")
}

/// Binds the values of these fields, and the keys made from them.
pub fn push_fields(
    sql: &mut Sql,
    fields: &[&FieldSpec],
    alphabet: Alphabet,
    get: impl Fn(Field) -> Value,
) {
    for (index, &&FieldSpec { field, kind, .. }) in fields.iter().enumerate() {
        if index > 0 {
            sql.push(",");
        }
        let value = get(field);
        let key = match &value {
            Value::Text(text) => Some(alphabet.key(text)),
            _ => None,
        };
        push_value(sql, value);
        let natural = (field == Field::CODE).then(|| key.as_deref().map(text::natural));
        if kind == FieldKind::Text {
            sql.push(",").push_bind(key);
        }
        if let Some(natural) = natural {
            sql.push(",").push_bind(natural);
        }
    }
}

pub fn push_value(sql: &mut Sql, value: Value) {
    match value {
        Value::Empty => sql.push_bind(None::<i64>),
        Value::Text(text) => sql.push_bind(text),
        Value::Money(amount) => sql.push_bind(amount.minor()),
        Value::Flag(flag) => sql.push_bind(flag),
        Value::Birthday(birthday) => sql.push_bind(birthday.to_string()),
        Value::Moment(moment) => sql.push_bind(moment.format(greenroom_model::MOMENT).to_string()),
        Value::Day(day) => sql.push_bind(day.to_string()),
        Value::Number(number) | Value::Percent(Hundredths(number)) => sql.push_bind(number),
    };
}

/// A count or position as SQLite takes it.
pub fn signed(number: u64) -> i64 {
    i64::try_from(number).unwrap_or(i64::MAX)
}
