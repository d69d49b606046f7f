//! The statements that put records into their tables.

use greenroom_model::{Alphabet, Field, FieldOrigin, FieldSpec, List, Record, RecordId, Value};

use crate::{
    error::Result,
    sql::{Sql, rows, run_all, signed},
    store::Change,
};

const ROWS_PER_STATEMENT: usize = 125;

/// Writes the fields of a record that a form sets.
pub async fn update_entered_fields(
    change: &mut Change,
    id: RecordId,
    record: &Record,
) -> Result<()> {
    update_fields(change, id, record, FieldOrigin::Entered).await
}

/// Writes the fields of a record that have this origin, and raises its version.
pub async fn update_fields(
    change: &mut Change,
    id: RecordId,
    record: &Record,
    origin: FieldOrigin,
) -> Result<()> {
    let list = record.list();
    let fields: Vec<_> = list.stored().filter(|spec| spec.origin == origin).collect();
    let mut sql = Sql::new(format!("UPDATE {} SET version = version + 1, ", list.name()));
    sql.push(format_args!("({}) = (", rows::written_columns(list, &fields)));
    rows::push_fields(&mut sql, &fields, change.alphabet, |field| record.get(field))?;
    sql.push(") WHERE id = ").push_bind(id.0);
    sql.build().execute(&mut *change.tx).await?;
    Ok(())
}

/// Inserts records, and returns the id of the last.
pub async fn insert(change: &mut Change, list: List, records: &[Record]) -> Result<RecordId> {
    let alphabet = change.alphabet;
    let connection = &mut *change.tx;
    let mut last_position: i64 = 0;
    if list.has(Field::POSITION) {
        let mut sql = Sql::new(format!("SELECT coalesce(max(position), 0) FROM {}", list.name()));
        last_position = sql.build_query_scalar().fetch_one(&mut *connection).await?;
    }
    let fields: Vec<_> = list.stored().filter(|spec| is_inserted(spec, records)).collect();
    let columns = rows::written_columns(list, &fields);
    let head = format!("INSERT INTO {} ({columns}) VALUES ", list.name());
    let statements = records.chunks(ROWS_PER_STATEMENT).enumerate().map(|(index, chunk)| {
        let rows_before = signed((index * ROWS_PER_STATEMENT) as u64);
        insert_sql(&head, &fields, alphabet, chunk, last_position + rows_before)
    });
    Ok(RecordId(run_all(connection, statements).await?))
}

/// Whether the `INSERT` for these records names a field. Binding a value costs more than storing
/// it, so a field that is empty in all of them is left out.
fn is_inserted(spec: &FieldSpec, records: &[Record]) -> bool {
    if spec.origin == FieldOrigin::Generated {
        return false;
    }
    !spec.kind.may_be_empty()
        || records.iter().any(|record| record.get(spec.field) != Ok(Value::Empty))
}

fn insert_sql(
    head: &str,
    fields: &[&FieldSpec],
    alphabet: Alphabet,
    records: &[Record],
    last_position: i64,
) -> Result<Sql> {
    let mut sql = Sql::new(head);
    for (number, record) in (1..).zip(records) {
        sql.push(if number == 1 { "(" } else { ",(" });
        rows::push_fields(&mut sql, fields, alphabet, |field| match field {
            Field::BALANCE => record.get(Field::OPENING_BALANCE),
            Field::POSITION => Ok(Value::Number(last_position + number)),
            _ => record.get(field),
        })?;
        sql.push(")");
    }
    Ok(sql)
}
