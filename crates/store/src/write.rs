//! The statements that put records into their tables.

use greenroom_model::{Alphabet, Field, FieldSpec, List, Origin, Record, RecordId, Value};

use super::{Result, Sql, columns, transaction::Change};

const ROWS_A_STATEMENT: usize = 125;

/// Writes the fields that a form sets.
pub async fn rewrite(change: &mut Change, id: RecordId, record: &Record) -> Result<()> {
    overwrite(change, id, record, Origin::Entered).await
}

/// Writes the fields of one origin.
pub async fn overwrite(
    change: &mut Change,
    id: RecordId,
    record: &Record,
    origin: Origin,
) -> Result<()> {
    let (connection, alphabet, list) = (&mut *change.tx, change.alphabet, record.list());
    let fields: Vec<_> = list.stored().filter(|spec| spec.origin == origin).collect();
    let mut sql = Sql::new(format!("UPDATE {} SET version = version + 1, ", list.name()));
    sql.push(format_args!("({}) = (", columns::written(&fields)));
    columns::push_fields(&mut sql, &fields, alphabet, |field| record.get(field));
    sql.push(") WHERE id = ").push_bind(id.0).build().execute(connection).await?;
    Ok(())
}

/// Inserts records, and returns the id of the last.
pub async fn insert(change: &mut Change, list: List, records: &[Record]) -> Result<RecordId> {
    let (connection, alphabet) = (&mut *change.tx, change.alphabet);
    let mut last_position: i64 = 0;
    if list.has(Field::POSITION) {
        let mut sql = Sql::new(format!("SELECT coalesce(max(position), 0) FROM {}", list.name()));
        last_position = sql.build_query_scalar().fetch_one(&mut *connection).await?;
    }
    // Binding a value costs more than storing it, so a field that none of them has is left out.
    let is_given = |spec: &&FieldSpec| match spec.kind {
        _ if spec.origin == Origin::Generated => false,
        kind if kind.may_be_empty() => {
            records.iter().any(|record| record.get(spec.field) != Value::Empty)
        }
        _ => true,
    };
    let fields: Vec<_> = list.stored().filter(is_given).collect();
    let head = format!("INSERT INTO {} ({}) VALUES ", list.name(), columns::written(&fields));
    let mut statements = (0..).zip(records.chunks(ROWS_A_STATEMENT)).map(|(number, chunk)| {
        let passed = columns::signed(number * ROWS_A_STATEMENT as u64);
        insert_sql(&head, &fields, alphabet, chunk, last_position + passed)
    });
    let (mut next, mut last) = (statements.next(), 0);
    while let Some(mut sql) = next {
        // SQLite has a thread of its own, so the next statement is made while this one runs.
        let (done, made) = tokio::join!(biased; sql.build().execute(&mut *connection), async { statements.next() });
        (next, last) = (made, done?.last_insert_rowid());
    }
    Ok(RecordId(last))
}

fn insert_sql(
    head: &str,
    fields: &[&FieldSpec],
    alphabet: Alphabet,
    records: &[Record],
    last_position: i64,
) -> Sql {
    let mut sql = Sql::new(head);
    for (number, record) in (1..).zip(records) {
        sql.push(if number == 1 { "(" } else { ",(" });
        columns::push_fields(&mut sql, fields, alphabet, |field| match field {
            Field::BALANCE => record.get(Field::OPENING_BALANCE),
            Field::POSITION => Value::Number(last_position + number),
            _ => record.get(field),
        });
        sql.push(")");
    }
    sql
}
