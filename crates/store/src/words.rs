//! Each list's index of words, for search. It is made from the list's description, not by a migration.

use greenroom_model::{FieldKind, List};
use sqlx::{AssertSqlSafe, SqliteConnection};

use super::{Result, columns::key_column, run, select::last_id};

const IDS_A_STATEMENT: i64 = if cfg!(test) { 7 } else { 50_000 };

/// The indexed columns, each after `row`, such as `new.`.
fn keys(list: List, row: &str) -> String {
    let texts = list.stored().filter(|spec| spec.kind == FieldKind::Text);
    texts.map(|spec| format!("{row}{}", key_column(spec.field))).collect::<Vec<_>>().join(", ")
}

/// Makes the index and its triggers again, unless it has the list's text fields already.
pub async fn define(
    connection: &mut SqliteConnection,
    list: List,
    report: impl Fn(u8),
) -> Result<()> {
    let (table, search, all) = (list.name(), format!("{}_search", list.name()), keys(list, ""));
    let present: Option<String> =
        sqlx::query_scalar("SELECT group_concat(name, ', ') FROM pragma_table_info(?)")
            .bind(&search)
            .fetch_one(&mut *connection)
            .await?;
    if present.as_ref() == Some(&all) {
        return Ok(());
    }
    let add =
        format!("INSERT INTO {search} (rowid, {all}) VALUES (new.id, {});", keys(list, "new."));
    let remove = format!(
        "INSERT INTO {search} ({search}, rowid, {all}) VALUES ('delete', old.id, {});",
        keys(list, "old.")
    );
    let mut sql = format!(
        "DROP TABLE IF EXISTS {search};
         CREATE VIRTUAL TABLE {search} USING fts5 ({all}, content = '{table}', content_rowid = 'id', \
         tokenize = 'ascii', detail = 'none', columnsize = 0, prefix = '1 2');"
    );
    for (name, event, body) in [
        ("insert", "INSERT".to_owned(), add.clone()),
        ("delete", "DELETE".to_owned(), remove.clone()),
        ("update", format!("UPDATE OF {all}"), remove + &add),
    ] {
        sql += &format!(
            "DROP TRIGGER IF EXISTS {search}_{name};
             CREATE TRIGGER {search}_{name} AFTER {event} ON {table} BEGIN {body} END;"
        );
    }
    run(connection, sql).await?;
    index(connection, list, 0, true, report).await
}

/// Indexes the whole list again, while its triggers are away.
pub async fn rebuild(connection: &mut SqliteConnection, list: List) -> Result<()> {
    let empty = format!("INSERT INTO {0}_search ({0}_search) VALUES ('delete-all')", list.name());
    run(connection, empty).await?;
    index(connection, list, 0, true, |_| {}).await
}

/// Adds the records with ids above `last_old`, and reports how many percent are done.
///
/// FTS5 writes a segment for each megabyte, and merges them four at a time, over and over. A large load
/// lets them pile up, nearly to FTS5's limit of 2,000, and merges them once.
pub async fn index(
    connection: &mut SqliteConnection,
    list: List,
    last_old: i64,
    is_large: bool,
    report: impl Fn(u8),
) -> Result<()> {
    let (table, keys, last) = (list.name(), keys(list, ""), last_id(connection, list).await?);
    let set = format!("INSERT INTO {table}_search ({table}_search, rank) VALUES");
    if is_large {
        run(connection, format!("{set} ('automerge', 0), ('crisismerge', 1900)")).await?;
    }
    // No more than a hundred statements, however far apart the ids lie.
    let (mut done, stride) = (last_old, IDS_A_STATEMENT.max((last - last_old) / 100));
    while done < last {
        report((100.0 * (done - last_old) as f64 / (last - last_old) as f64) as u8);
        let sql = format!(
            "INSERT INTO {table}_search (rowid, {keys}) SELECT id, {keys} FROM {table} WHERE id > ? AND id <= ?"
        );
        let next = done.saturating_add(stride);
        sqlx::query(AssertSqlSafe(sql)).bind(done).bind(next).execute(&mut *connection).await?;
        done = next;
    }
    if is_large {
        let merge = format!("{set} ('optimize', NULL), ('automerge', 4), ('crisismerge', 16)");
        run(connection, merge).await?;
    }
    Ok(())
}
