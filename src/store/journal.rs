//! Noting what each change overwrites, so that it can be undone.
//!
//! Temporary triggers on the writer's connection copy each row before its first change in a
//! revision. They are made from the schema, so no kind of change has to describe its own reverse.

use sqlx::{AssertSqlSafe, SqliteConnection};

use super::{Result, run};

const CHANGES_KEPT: i64 = 1_000;
/// The revision that the change under way will make.
pub const THIS_REVISION: &str = "(SELECT revision + 1 FROM book)";
/// Above any version that an open form can hold.
const VERSION: (&str, &str) = ("version", "(SELECT revision + 2 FROM book)");

pub struct Table {
    pub name: &'static str,
    pub key: &'static str,
    /// Columns that follow from others, and so are not noted, with what a row that returns gets.
    pub derived: &'static [(&'static str, &'static str)],
}

/// All that the user owns, each table after those that it refers to.
pub const TABLES: [Table; 9] = [
    Table { name: "settings", key: "name", derived: &[] },
    Table { name: "steps", key: "bit", derived: &[] },
    Table { name: "highlight_rules", key: "id", derived: &[] },
    Table { name: "views", key: "id", derived: &[] },
    Table { name: "customers", key: "id", derived: &[VERSION, ("balance", "opening_balance")] },
    Table { name: "artists", key: "id", derived: &[VERSION] },
    Table {
        name: "bookings",
        key: "id",
        derived: &[
            VERSION,
            ("artist", "(SELECT name FROM artists WHERE artists.id = artist_id)"),
            ("artist_key", "(SELECT name_key FROM artists WHERE artists.id = artist_id)"),
            ("customer", "(SELECT name FROM customers WHERE customers.id = customer_id)"),
            ("customer_key", "(SELECT name_key FROM customers WHERE customers.id = customer_id)"),
        ],
    },
    Table { name: "ledger", key: "id", derived: &[] },
    Table { name: "file_links", key: "id", derived: &[] },
];

impl Table {
    /// The columns of an image, in its order.
    pub async fn noted(&self, connection: &mut SqliteConnection) -> Result<Vec<String>> {
        let mut columns: Vec<String> =
            sqlx::query_scalar("SELECT name FROM pragma_table_info(?, 'main') ORDER BY cid")
                .bind(self.name)
                .fetch_all(connection)
                .await?;
        columns.retain(|column| self.derived.iter().all(|(derived, _)| derived != column));
        Ok(columns.iter().map(|column| super::identifier(column)).collect())
    }
}

/// Makes whichever triggers are missing.
pub async fn start(connection: &mut SqliteConnection) -> Result<()> {
    let present: u32 =
        sqlx::query_scalar("SELECT count(*) FROM sqlite_temp_schema WHERE name GLOB 'journal_*'")
            .fetch_one(&mut *connection)
            .await?;
    if present as usize == TABLES.len() * 3 {
        return Ok(());
    }
    for table @ Table { name, key, .. } in &TABLES {
        let columns = table.noted(connection).await?;
        let image = format!("json_array(old.{})", columns.join(", old."));
        let update = format!("UPDATE OF {}", columns.join(", "));
        for (suffix, event, row, image) in [
            ("insert", "INSERT", "new", "NULL"),
            ("update", &update, "old", &image),
            ("delete", "DELETE", "old", &image),
        ] {
            let trigger = format!(
                "CREATE TEMP TRIGGER IF NOT EXISTS journal_{name}_{suffix} AFTER {event} ON main.{name} BEGIN
                     INSERT INTO old_rows VALUES ({THIS_REVISION}, '{name}', {row}.{key}, {image}) ON CONFLICT DO NOTHING;
                 END"
            );
            run(connection, trigger).await?;
        }
    }
    Ok(())
}

/// Stops noting a table's new rows one by one, until [`note_added`].
pub async fn pause_inserts(connection: &mut SqliteConnection, table: &str) -> Result<()> {
    run(connection, format!("DROP TRIGGER temp.journal_{table}_insert")).await
}

pub async fn note_added(
    connection: &mut SqliteConnection,
    table: &str,
    last_old: i64,
) -> Result<()> {
    let sql = format!(
        "INSERT INTO added_rows
         SELECT {THIS_REVISION}, ?1, (SELECT min(id) FROM {table} WHERE id > ?2), last
         FROM (SELECT max(id) AS last FROM {table}) WHERE last > ?2"
    );
    sqlx::query(AssertSqlSafe(sql)).bind(table).bind(last_old).execute(&mut *connection).await?;
    start(connection).await
}

/// Lists the change under way, and forgets the oldest.
pub async fn close(
    connection: &mut SqliteConnection,
    author: &str,
    label: Option<&str>,
    kind: &str,
) -> Result<()> {
    sqlx::query(
        "INSERT INTO changes (revision, author, label, kind, made) SELECT revision + 1, ?, ?, ?, unixepoch() FROM book;
         DELETE FROM changes WHERE revision <= (SELECT revision FROM book) - ? OR made < unixepoch('now', '-30 days');
         DELETE FROM old_rows WHERE revision < (SELECT min(revision) FROM changes);
         DELETE FROM added_rows WHERE revision < (SELECT min(revision) FROM changes)",
    )
    .bind(author)
    .bind(label)
    .bind(kind)
    .bind(CHANGES_KEPT)
    .execute(connection)
    .await?;
    Ok(())
}
