//! Putting rows back as they were before one change, unless a later change has built on them.
//!
//! In every statement here, `?1` is the revision that the change made and `?2` is a table's name.

use sqlx::{AssertSqlSafe, SqliteConnection};

use crate::{
    error::{Result, StoreError},
    sql::undo_journal::{JournalledTable, TABLES, THIS_REVISION},
};

/// Whether `other.row_key` is a row that the change `?1` wrote in the table `?2`.
const IS_WRITTEN_BY_CHANGE: &str = "(
    EXISTS (SELECT 1 FROM old_rows AS own
            WHERE own.revision = ?1 AND own.tab = ?2 AND own.row_key = other.row_key)
    OR EXISTS (SELECT 1 FROM added_rows AS own
               WHERE own.revision = ?1 AND own.tab = ?2
                   AND other.row_key BETWEEN first_id AND last_id))";

pub async fn restore_rows(connection: &mut SqliteConnection, revision: i64) -> Result<()> {
    for table in &TABLES {
        check_unchanged_since(connection, revision, table).await?;
    }
    for table in &TABLES {
        restore_old_rows(connection, revision, table).await?;
    }
    for table in TABLES.iter().rev() {
        delete_added_rows(connection, revision, table).await?;
    }
    for table in &TABLES {
        check_nothing_cascaded(connection, revision, table).await?;
    }
    Ok(())
}

/// Fails with a conflict if a row that the change wrote is no longer as the change left it.
async fn check_unchanged_since(
    connection: &mut SqliteConnection,
    revision: i64,
    table: &JournalledTable,
) -> Result<()> {
    let JournalledTable { name, key, .. } = table;
    let columns = table.image_columns(connection).await?.join(", ");
    // The first later change to a row recorded an image of it as this change left it.
    let changed_since = format!(
        "SELECT 1 FROM (SELECT row_key, image, min(revision) FROM old_rows
                        WHERE revision > ?1 AND tab = ?2 GROUP BY row_key) AS other
         WHERE {IS_WRITTEN_BY_CHANGE}
             AND image IS NOT (SELECT json_array({columns}) FROM {name} WHERE {key} = row_key)"
    );
    conflict_if_any(connection, changed_since, revision, table).await
}

/// Writes back the rows that the change updated or deleted.
async fn restore_old_rows(
    connection: &mut SqliteConnection,
    revision: i64,
    table: &JournalledTable,
) -> Result<()> {
    let JournalledTable { name, key, derived, sums, is_added_in_ranges } = table;
    let image_columns = table.image_columns(connection).await?;
    let mut unpacked = Vec::new();
    // Each column, with the expression that gives its value.
    let mut assignments = Vec::new();
    for (index, column) in image_columns.iter().enumerate() {
        unpacked.push(format!("image ->> {index} AS {column}"));
        assignments.push((column.as_str(), column.as_str()));
    }
    assignments.extend_from_slice(derived);
    let (inserted_columns, inserted_values) = join_assignments(&[&assignments, *sums].concat());
    assignments.retain(|(column, _)| column.trim_matches('"') != *key);
    let (updated_columns, updated_values) = join_assignments(&assignments);
    let images = format!(
        "(SELECT row_key, {} FROM old_rows WHERE revision = ?1 AND tab = ?2 AND image IS NOT NULL)",
        unpacked.join(", ")
    );
    let is_missing =
        format!("NOT EXISTS (SELECT 1 FROM {name} AS present WHERE present.{key} = row_key)");
    if *is_added_in_ranges {
        // No trigger notes the rows that come back, and they are no range.
        let note = format!(
            "INSERT INTO old_rows SELECT {THIS_REVISION}, ?2, row_key, NULL FROM {images}
             WHERE {is_missing}"
        );
        execute(connection, note, revision, table).await?;
    }
    let sql = format!(
        "UPDATE {name}
         SET ({updated_columns}) =
             (SELECT {updated_values} FROM {images} WHERE row_key = +{name}.{key})
         WHERE {key} IN (SELECT row_key FROM {images});
         INSERT INTO {name} ({inserted_columns}) SELECT {inserted_values} FROM {images}
         WHERE {is_missing}"
    );
    execute(connection, sql, revision, table).await
}

/// The columns of some assignments, and their values, as two lists for SQL.
fn join_assignments(assignments: &[(&str, &str)]) -> (String, String) {
    let (columns, values): (Vec<_>, Vec<_>) = assignments.iter().copied().unzip();
    (columns.join(", "), values.join(", "))
}

/// Deletes the rows that the change added, one by one or in bulk.
async fn delete_added_rows(
    connection: &mut SqliteConnection,
    revision: i64,
    table: &JournalledTable,
) -> Result<()> {
    let JournalledTable { name, key, .. } = table;

    let sql = format!(
        "DELETE FROM {name} WHERE {key} IN (
             SELECT row_key FROM old_rows WHERE revision = ?1 AND tab = ?2 AND image IS NULL);
         DELETE FROM {name} WHERE {key} IN (
             SELECT {key} FROM added_rows CROSS JOIN {name} ON {key} BETWEEN first_id AND last_id
             WHERE added_rows.revision = ?1 AND tab = ?2)"
    );
    execute(connection, sql, revision, table).await
}

/// Fails with a conflict if the undo has reached a row that the change did not write, such as a
/// later link to a file that was deleted with its record.
async fn check_nothing_cascaded(
    connection: &mut SqliteConnection,
    revision: i64,
    table: &JournalledTable,
) -> Result<()> {
    let cascaded = format!(
        "SELECT 1 FROM old_rows AS other
         WHERE revision = {THIS_REVISION} AND tab = ?2 AND NOT {IS_WRITTEN_BY_CHANGE}"
    );
    conflict_if_any(connection, cascaded, revision, table).await
}

async fn execute(
    connection: &mut SqliteConnection,
    sql: String,
    revision: i64,
    table: &JournalledTable,
) -> Result<()> {
    sqlx::query(AssertSqlSafe(sql)).bind(revision).bind(table.name).execute(connection).await?;
    Ok(())
}

async fn conflict_if_any(
    connection: &mut SqliteConnection,
    select: String,
    revision: i64,
    table: &JournalledTable,
) -> Result<()> {
    let query = sqlx::query_scalar(AssertSqlSafe(format!("SELECT EXISTS ({select})")));
    let is_any = query.bind(revision).bind(table.name).fetch_one(connection).await?;
    if is_any { Err(StoreError::Conflict) } else { Ok(()) }
}
