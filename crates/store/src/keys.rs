//! Making the keys of text again, after the folding or the book's alphabet has changed.

use greenroom_model::{Alphabet, FieldKind, List, Locale, Value, text};
use sqlx::{AssertSqlSafe, Row, SqliteConnection};

use super::{Result, Sql, columns, journal::THIS_REVISION};

const ROWS_AT_ONCE: i64 = if cfg!(test) { 2 } else { 1_000 };

#[derive(Clone, Copy, PartialEq)]
pub enum Rows {
    All,
    /// Those that the change under way has written.
    Touched,
}

pub async fn alphabet(connection: &mut SqliteConnection) -> Result<Alphabet> {
    let sql = "SELECT value FROM main.settings WHERE name = 'locale'";
    let tag: Option<String> = sqlx::query_scalar(sql).fetch_optional(connection).await?;
    let locale = tag.and_then(|tag| serde_json::from_str::<Locale>(&tag).ok());
    Ok(locale.unwrap_or_default().alphabet())
}

pub async fn renew(connection: &mut SqliteConnection, rows: Rows) -> Result<()> {
    let alphabet = alphabet(connection).await?;
    for list in List::ALL {
        renew_list(connection, list, alphabet, rows).await?;
    }
    let views: Vec<(i64, String, String)> =
        sqlx::query_as("SELECT id, name, name_key FROM views").fetch_all(&mut *connection).await?;
    for (id, name, _) in views.iter().filter(|(_, name, key)| text::fold(name) != *key) {
        let update = sqlx::query("UPDATE OR IGNORE views SET name_key = ? WHERE id = ?");
        update.bind(text::fold(name)).bind(id).execute(&mut *connection).await?;
    }
    Ok(())
}

async fn renew_list(
    connection: &mut SqliteConnection,
    list: List,
    alphabet: Alphabet,
    rows: Rows,
) -> Result<()> {
    let fields: Vec<_> = list.stored().filter(|spec| spec.kind == FieldKind::Text).collect();
    let (table, mut pairs, mut tests) = (list.name(), Vec::new(), Vec::new());
    for spec in &fields {
        let (own, key) = (columns::column(spec.field), columns::key_column(spec.field));
        // Text in ASCII has one key in every alphabet, but for the Danish aa.
        tests.push(format!("length({own}) != octet_length({own}) OR instr({key}, 'aa')"));
        pairs.push(format!("{own}, {key}"));
    }
    let among = match rows {
        Rows::All => String::new(),
        Rows::Touched => format!(
            "AND id IN (SELECT row_key FROM old_rows WHERE revision = {THIS_REVISION} AND tab = '{table}' AND row_key > ?1)"
        ),
    };
    let (pairs, tests) = (pairs.join(", "), tests.join(" OR "));
    let select = format!(
        "SELECT id, {pairs} FROM {table} WHERE id > ?1 {among} AND ({tests}) ORDER BY id LIMIT ?2"
    );
    let mut last = i64::MIN;
    loop {
        let query = sqlx::query(AssertSqlSafe(select.as_str())).bind(last).bind(ROWS_AT_ONCE);
        let found = query.fetch_all(&mut *connection).await?;
        for row in &found {
            last = row.try_get(0)?;
            let mut stale = Vec::new();
            for (index, spec) in fields.iter().enumerate() {
                let (own, key): (Option<&str>, Option<&str>) =
                    (row.try_get(2 * index + 1)?, row.try_get(2 * index + 2)?);
                stale.extend(
                    own.filter(|own| Some(&*alphabet.key(own)) != key).map(|own| (*spec, own)),
                );
            }
            if !stale.is_empty() {
                let specs: Vec<_> = stale.iter().map(|(spec, _)| *spec).collect();
                let own =
                    |field| stale.iter().find(|(spec, _)| spec.field == field).map(|(_, own)| *own);
                let mut sql =
                    Sql::new(format!("UPDATE {table} SET ({}) = (", columns::written(&specs)));
                columns::push_fields(&mut sql, &specs, alphabet, |field| {
                    Value::Text(own(field).unwrap_or_default().into())
                });
                sql.push(") WHERE id = ").push_bind(last).build().execute(&mut *connection).await?;
            }
        }
        if found.is_empty() {
            return Ok(());
        }
    }
}
