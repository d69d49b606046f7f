//! Rebuilding the folded keys that text is sorted and searched by, after the folding or the book's
//! alphabet has changed.

use greenroom_model::{Alphabet, FieldKind, FieldSpec, List, Locale, Value, text};
use sqlx::{AssertSqlSafe, Row, SqliteConnection, sqlite::SqliteRow};

use super::{
    columns::{column, key_column},
    rows,
    statement::Sql,
    undo_journal::THIS_REVISION,
};
use crate::{error::Result, limits::Limits};

/// Which rows have their keys rebuilt.
#[derive(Clone, Copy, PartialEq)]
pub enum KeyScope {
    AllRows,
    /// The rows that the change under way has written.
    ChangedRows,
}

/// The alphabet of the book's locale.
pub async fn alphabet(connection: &mut SqliteConnection) -> Result<Alphabet> {
    let sql = "SELECT value FROM main.settings WHERE name = 'locale'";
    let tag: Option<String> = sqlx::query_scalar(sql).fetch_optional(connection).await?;
    let locale = tag.and_then(|tag| serde_json::from_str::<Locale>(&tag).ok());
    Ok(locale.unwrap_or_default().alphabet())
}

pub async fn rebuild(
    connection: &mut SqliteConnection,
    scope: KeyScope,
    limits: &Limits,
) -> Result<()> {
    let alphabet = alphabet(connection).await?;
    for list in List::ALL {
        rebuild_list(connection, list, alphabet, scope, limits).await?;
    }
    let views: Vec<(i64, String, String)> =
        sqlx::query_as("SELECT id, name, name_key FROM views").fetch_all(&mut *connection).await?;
    for (id, name, old_key) in views {
        let key = text::fold(&name);
        if key != old_key {
            let update = sqlx::query("UPDATE OR IGNORE views SET name_key = ? WHERE id = ?");
            update.bind(key).bind(id).execute(&mut *connection).await?;
        }
    }
    Ok(())
}

async fn rebuild_list(
    connection: &mut SqliteConnection,
    list: List,
    alphabet: Alphabet,
    scope: KeyScope,
    limits: &Limits,
) -> Result<()> {
    let fields: Vec<_> = list.stored().filter(|spec| spec.kind == FieldKind::Text).collect();
    let select = candidates_sql(list, &fields, scope);
    let mut last_id = i64::MIN;
    loop {
        let batch = sqlx::query(AssertSqlSafe(select.as_str()))
            .bind(last_id)
            .bind(limits.text_key_batch)
            .fetch_all(&mut *connection)
            .await?;
        if batch.is_empty() {
            return Ok(());
        }
        for row in &batch {
            last_id = row.try_get(0)?;
            let stale = stale_texts(row, &fields, alphabet)?;
            if !stale.is_empty() {
                update_sql(list, last_id, &stale, alphabet)?
                    .build()
                    .execute(&mut *connection)
                    .await?;
            }
        }
    }
}

/// Selects up to `?2` rows with ids above `?1` whose keys may be stale: the id, and then each
/// field's text and key.
fn candidates_sql(list: List, fields: &[&FieldSpec], scope: KeyScope) -> String {
    let table = list.name();
    let mut columns = Vec::new();
    let mut tests = Vec::new();
    for spec in fields {
        let text = column(list, spec.field);
        let key = key_column(list, spec.field);
        // ASCII text has the same key in every alphabet, unless it holds the Danish "aa".
        tests.push(format!("length({text}) != octet_length({text}) OR instr({key}, 'aa')"));
        columns.push(format!("{text}, {key}"));
    }
    let in_scope = match scope {
        KeyScope::AllRows => String::new(),
        KeyScope::ChangedRows => format!(
            "AND id IN (SELECT row_key FROM old_rows
                        WHERE revision = {THIS_REVISION} AND tab = '{table}' AND row_key > ?1)"
        ),
    };
    let columns = columns.join(", ");
    let tests = tests.join(" OR ");
    format!(
        "SELECT id, {columns} FROM {table}
         WHERE id > ?1 {in_scope} AND ({tests}) ORDER BY id LIMIT ?2"
    )
}

/// The texts in a row of [`candidates_sql`] whose keys are not what the alphabet gives.
fn stale_texts<'a>(
    row: &'a SqliteRow,
    fields: &[&'a FieldSpec],
    alphabet: Alphabet,
) -> Result<Vec<(&'a FieldSpec, &'a str)>> {
    let mut stale = Vec::new();
    for (index, spec) in fields.iter().enumerate() {
        let text: Option<&str> = row.try_get(2 * index + 1)?;
        let key: Option<&str> = row.try_get(2 * index + 2)?;
        if let Some(text) = text
            && key != Some(&alphabet.key(text))
        {
            stale.push((*spec, text));
        }
    }
    Ok(stale)
}

/// Writes these texts of one record again, and so their keys.
fn update_sql(
    list: List,
    id: i64,
    texts: &[(&FieldSpec, &str)],
    alphabet: Alphabet,
) -> Result<Sql> {
    let fields: Vec<_> = texts.iter().map(|(spec, _)| *spec).collect();
    let columns = rows::written_columns(list, &fields);
    let mut sql = Sql::new(format!("UPDATE {} SET ({columns}) = (", list.name()));
    rows::push_fields(&mut sql, &fields, alphabet, |field| {
        let found = texts.iter().find(|(spec, _)| spec.field == field);
        Ok(Value::Text(found.map_or("", |(_, text)| text).into()))
    })?;
    sql.push(") WHERE id = ").push_bind(id);
    Ok(sql)
}
