//! Noting what each change overwrites, so that it can be undone.
//!
//! Temporary triggers on the writer's connection copy each row before its first change in a
//! revision. They are made from the schema, so no kind of change has to describe its own reverse.

use sqlx::{AssertSqlSafe, SqliteConnection};

use super::{Result, identifier, run};

const CHANGES_KEPT: i64 = 1_000;
/// The revision that the change under way will make.
pub const THIS_REVISION: &str = "(SELECT revision + 1 FROM book)";
/// Above any version that an open form can hold.
const VERSION: (&str, &str) = ("version", "(SELECT revision + 2 FROM book)");

const CUSTOMER: (&str, &str) =
    ("customer", "(SELECT name FROM customers WHERE customers.id = customer_id)");
const CUSTOMER_KEY: (&str, &str) =
    ("customer_key", "(SELECT name_key FROM customers WHERE customers.id = customer_id)");

pub struct Table {
    pub name: &'static str,
    pub key: &'static str,
    /// Columns that follow from others, and so are not noted, with what a row that returns gets.
    pub derived: &'static [(&'static str, &'static str)],
}

/// All that the user owns, each table after those that it refers to.
pub const TABLES: [Table; 14] = [
    Table { name: "settings", key: "name", derived: &[] },
    Table { name: "steps", key: "bit", derived: &[] },
    Table { name: "highlight_rules", key: "id", derived: &[] },
    Table { name: "views", key: "id", derived: &[] },
    Table { name: "customers", key: "id", derived: &[VERSION, ("balance", "opening_balance")] },
    Table { name: "artists", key: "id", derived: &[VERSION, ("balance", "opening_balance")] },
    Table {
        name: "bookings",
        key: "id",
        derived: &[
            VERSION,
            ("artist", "(SELECT name FROM artists WHERE artists.id = artist_id)"),
            ("artist_key", "(SELECT name_key FROM artists WHERE artists.id = artist_id)"),
            CUSTOMER,
            CUSTOMER_KEY,
        ],
    },
    Table { name: "invoices", key: "id", derived: &[VERSION, CUSTOMER, CUSTOMER_KEY] },
    Table { name: "documents", key: "id", derived: &[] },
    Table { name: "claims", key: "id", derived: &[] },
    Table { name: "ledger", key: "id", derived: &[] },
    Table { name: "allocations", key: "id", derived: &[] },
    Table { name: "artist_ledger", key: "id", derived: &[] },
    Table { name: "file_links", key: "id", derived: &[] },
];

impl Table {
    /// Its columns that can be written.
    pub async fn columns(&self, connection: &mut SqliteConnection) -> Result<Vec<String>> {
        let columns: Vec<String> =
            sqlx::query_scalar("SELECT name FROM pragma_table_info(?, 'main') ORDER BY cid")
                .bind(self.name)
                .fetch_all(connection)
                .await?;
        Ok(columns.iter().map(|column| identifier(column)).collect())
    }

    /// The columns of an image, in its order.
    pub async fn noted(&self, connection: &mut SqliteConnection) -> Result<Vec<String>> {
        let mut columns = self.columns(connection).await?;
        columns.retain(|column| self.derived.iter().all(|(name, _)| identifier(name) != *column));
        Ok(columns)
    }
}

/// The columns of each table's images.
pub async fn shapes(connection: &mut SqliteConnection) -> Result<Vec<Vec<String>>> {
    let mut shapes = Vec::new();
    for table in &TABLES {
        shapes.push(table.noted(connection).await?);
    }
    Ok(shapes)
}

/// After a migration: gives each image the defaults of the columns that were added, so that it can
/// still be put back. After any other change of columns, nothing can be undone.
pub async fn fit_images(connection: &mut SqliteConnection, before: &[Vec<String>]) -> Result<()> {
    for (table, old) in TABLES.iter().zip(before).filter(|(_, old)| !old.is_empty()) {
        let new = table.noted(connection).await?;
        let Some(added) = new.strip_prefix(old.as_slice()) else { return forget(connection).await };
        let defaults: Vec<(String, String)> = sqlx::query_as(
            "SELECT name, coalesce(dflt_value, 'NULL') FROM pragma_table_info(?) ORDER BY cid",
        )
        .bind(table.name)
        .fetch_all(&mut *connection)
        .await?;
        let defaults = defaults.iter().filter(|(name, _)| added.contains(&identifier(name)));
        let more: String = defaults.map(|(_, default)| format!(", '$[#]', {default}")).collect();
        if !more.is_empty() {
            let sql = format!(
                "UPDATE old_rows SET image = json_insert(image{more}) WHERE tab = ? AND image IS NOT NULL"
            );
            sqlx::query(AssertSqlSafe(sql)).bind(table.name).execute(&mut *connection).await?;
        }
    }
    Ok(())
}

/// Leaves nothing to undo.
pub async fn forget(connection: &mut SqliteConnection) -> Result<()> {
    let tables = ["changes", "old_rows", "added_rows"];
    run(connection, tables.map(|table| format!("DELETE FROM main.{table};")).concat()).await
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

/// Stops noting anything, until the next change starts.
pub async fn stop(connection: &mut SqliteConnection) -> Result<()> {
    for Table { name, .. } in &TABLES {
        let drops = ["insert", "update", "delete"]
            .map(|event| format!("DROP TRIGGER temp.journal_{name}_{event};"));
        run(connection, drops.concat()).await?;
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
