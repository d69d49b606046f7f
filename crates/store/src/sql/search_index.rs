//! Each list's full-text index. It is made from the list's description, not by a migration.

use greenroom_model::{FieldKind, List};
use sqlx::{AssertSqlSafe, SqliteConnection};

use super::{columns::key_column, select::last_id, statement::run};
use crate::{error::Result, limits::Limits};

/// Records are indexed in no more than about this many statements, however far apart their ids lie.
const MOST_BATCHES: i64 = 100;

/// The indexed columns, each after a prefix such as `new.`.
fn indexed_columns(list: List, prefix: &str) -> String {
    let texts = list.stored().filter(|spec| spec.kind == FieldKind::Text);
    let columns: Vec<_> =
        texts.map(|spec| format!("{prefix}{}", key_column(list, spec.field))).collect();
    columns.join(", ")
}

/// Makes the index and its triggers again, unless it has the list's text fields already.
pub async fn define(
    connection: &mut SqliteConnection,
    list: List,
    limits: &Limits,
    report_percent: impl Fn(u8),
) -> Result<()> {
    let table = list.name();
    let search = format!("{table}_search");
    let columns = indexed_columns(list, "");
    let present: Option<String> =
        sqlx::query_scalar("SELECT group_concat(name, ', ') FROM pragma_table_info(?)")
            .bind(&search)
            .fetch_one(&mut *connection)
            .await?;
    if present.as_ref() == Some(&columns) {
        return Ok(());
    }
    let new = indexed_columns(list, "new.");
    let old = indexed_columns(list, "old.");
    let add = format!("INSERT INTO {search} (rowid, {columns}) VALUES (new.id, {new});");
    let remove = format!(
        "INSERT INTO {search} ({search}, rowid, {columns}) VALUES ('delete', old.id, {old});"
    );
    let mut sql = format!(
        "DROP TABLE IF EXISTS {search};
         CREATE VIRTUAL TABLE {search} USING fts5 ({columns}, \
         content = '{table}', content_rowid = 'id', \
         tokenize = 'ascii', detail = 'none', columnsize = 0, prefix = '1 2');"
    );
    for (name, event, body) in [
        ("insert", "INSERT".to_owned(), add.clone()),
        ("delete", "DELETE".to_owned(), remove.clone()),
        ("update", format!("UPDATE OF {columns}"), remove + &add),
    ] {
        sql += &format!(
            "DROP TRIGGER IF EXISTS {search}_{name};
             CREATE TRIGGER {search}_{name} AFTER {event} ON {table} BEGIN {body} END;"
        );
    }
    run(connection, sql).await?;
    add_records(connection, list, 0, true, limits, report_percent).await
}

/// Indexes the whole list again. The caller has dropped the index's triggers.
pub async fn rebuild(connection: &mut SqliteConnection, list: List, limits: &Limits) -> Result<()> {
    let empty = format!("INSERT INTO {0}_search ({0}_search) VALUES ('delete-all')", list.name());
    run(connection, empty).await?;
    add_records(connection, list, 0, true, limits, |_| {}).await
}

/// Indexes the records with ids above `last_old_id`.
///
/// FTS5 writes a segment for each megabyte, and merges them four at a time, over and over. A large
/// load lets them pile up, nearly to FTS5's limit of 2,000, and merges them once.
pub async fn add_records(
    connection: &mut SqliteConnection,
    list: List,
    last_old_id: i64,
    is_large: bool,
    limits: &Limits,
    report_percent: impl Fn(u8),
) -> Result<()> {
    let table = list.name();
    let columns = indexed_columns(list, "");
    let last = last_id(connection, list).await?;
    let configure = format!("INSERT INTO {table}_search ({table}_search, rank) VALUES");
    if is_large {
        run(connection, format!("{configure} ('automerge', 0), ('crisismerge', 1900)")).await?;
    }
    let span = last - last_old_id;
    let batch = limits.search_index_batch.max(span / MOST_BATCHES);
    let mut done = last_old_id;
    while done < last {
        report_percent((100.0 * (done - last_old_id) as f64 / span as f64) as u8);
        let sql = format!(
            "INSERT INTO {table}_search (rowid, {columns})
             SELECT id, {columns} FROM {table} WHERE id > ? AND id <= ?"
        );
        let next = done.saturating_add(batch);
        sqlx::query(AssertSqlSafe(sql)).bind(done).bind(next).execute(&mut *connection).await?;
        done = next;
    }
    if is_large {
        // Merges the segments, and goes back to FTS5's defaults.
        let merge =
            format!("{configure} ('optimize', NULL), ('automerge', 4), ('crisismerge', 16)");
        run(connection, merge).await?;
    }
    Ok(())
}
