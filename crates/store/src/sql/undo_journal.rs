//! Recording what each change overwrites, so that it can be undone.
//!
//! Temporary triggers on the writer's connection copy each row to `old_rows`, as an *image*: a JSON
//! array of its columns before its first change in a revision, or NULL for a new row. The triggers
//! are made from the schema, so no kind of change has to describe its own reverse.

use std::ops::RangeInclusive;

use sqlx::{AssertSqlSafe, SqliteConnection};

use super::statement::{quote_identifier, run};
use crate::error::{Result, StoreError};

const CHANGES_KEPT: i64 = 1_000;
/// Before this format, a booking's image held its sums too.
const FORMAT_OF_ONE_LEDGER: i64 = 12;

/// The revision that the change under way will make.
pub const THIS_REVISION: &str = "(SELECT revision + 1 FROM book)";
/// A restored row gets a version above any that an open form can hold.
const VERSION: (&str, &str) = ("version", "(SELECT revision + 2 FROM book)");

const CUSTOMER: (&str, &str) =
    ("customer", "(SELECT name FROM customers WHERE customers.id = customer_id)");
const CUSTOMER_KEY: (&str, &str) =
    ("customer_key", "(SELECT name_key FROM customers WHERE customers.id = customer_id)");

/// Why a change was made, as `changes.kind` has it.
#[derive(Clone, Copy)]
pub enum ChangeKind {
    Ordinary,
    Undo,
    Redo,
}

impl ChangeKind {
    pub fn name(self) -> &'static str {
        match self {
            Self::Ordinary => "change",
            Self::Undo => "undo",
            Self::Redo => "redo",
        }
    }
}

/// A table that holds part of the book's content.
pub struct JournalledTable {
    pub name: &'static str,
    pub key: &'static str,
    /// The columns that follow from others and so are in no image, each with the expression that
    /// gives its value in a restored row.
    pub derived: &'static [(&'static str, &'static str)],
    /// Like `derived`, for the sums of the ledger that a row keeps. An undo gives these values only
    /// to a row that it brings back, and then has the sums worked out anew.
    pub sums: &'static [(&'static str, &'static str)],
    /// Whether whoever adds rows [notes their range](note_range), in place of a trigger for each.
    pub is_added_in_ranges: bool,
}

pub const CUSTOMERS: JournalledTable = JournalledTable {
    derived: &[VERSION],
    sums: &[("balance", "opening_balance")],
    ..JournalledTable::plain("customers", "id")
};
pub const ARTISTS: JournalledTable = JournalledTable { name: "artists", ..CUSTOMERS };
pub const BOOKINGS: JournalledTable = JournalledTable {
    derived: &[
        VERSION,
        ("artist", "(SELECT name FROM artists WHERE artists.id = artist_id)"),
        ("artist_key", "(SELECT name_key FROM artists WHERE artists.id = artist_id)"),
        CUSTOMER,
        CUSTOMER_KEY,
    ],
    sums: &[("billed", "0"), ("outstanding", "0"), ("amount_paid", "0"), ("on_invoice", "0")],
    ..JournalledTable::plain("bookings", "id")
};
pub const INVOICES: JournalledTable = JournalledTable {
    derived: &[VERSION, CUSTOMER, CUSTOMER_KEY],
    ..JournalledTable::plain("invoices", "id")
};
pub const INVOICE_LINES: JournalledTable = JournalledTable::plain("invoice_lines", "id");
pub const ENTRIES: JournalledTable =
    JournalledTable { is_added_in_ranges: true, ..JournalledTable::plain("entries", "id") };
pub const POSTINGS: JournalledTable = JournalledTable { name: "postings", ..ENTRIES };

/// The tables whose changes can be undone, each after those that it refers to.
pub const TABLES: [JournalledTable; 13] = [
    JournalledTable::plain("settings", "name"),
    JournalledTable::plain("steps", "bit"),
    JournalledTable::plain("highlight_rules", "id"),
    JournalledTable::plain("views", "id"),
    CUSTOMERS,
    ARTISTS,
    BOOKINGS,
    INVOICES,
    JournalledTable::plain("documents", "id"),
    INVOICE_LINES,
    ENTRIES,
    POSTINGS,
    JournalledTable::plain("file_links", "id"),
];

impl JournalledTable {
    /// A table whose images have all of its columns.
    pub const fn plain(name: &'static str, key: &'static str) -> Self {
        Self { name, key, derived: &[], sums: &[], is_added_in_ranges: false }
    }

    /// The events that the table has triggers for.
    fn events(&self) -> &'static [&'static str] {
        if self.is_added_in_ranges {
            &["update", "delete"]
        } else {
            &["insert", "update", "delete"]
        }
    }

    /// The table's columns that can be written, quoted.
    pub async fn columns(&self, connection: &mut SqliteConnection) -> Result<Vec<String>> {
        let columns: Vec<String> =
            sqlx::query_scalar("SELECT name FROM pragma_table_info(?, 'main') ORDER BY cid")
                .bind(self.name)
                .fetch_all(connection)
                .await?;
        Ok(columns.iter().map(|column| quote_identifier(column)).collect())
    }

    /// The columns of a row's image, in its order.
    pub async fn image_columns(&self, connection: &mut SqliteConnection) -> Result<Vec<String>> {
        let mut columns = self.columns(connection).await?;
        columns.retain(|column| {
            self.derived.iter().chain(self.sums).all(|(name, _)| quote_identifier(name) != *column)
        });
        Ok(columns)
    }

    /// The expression for a column's value in `old_rows.image`.
    pub async fn in_image(
        &self,
        connection: &mut SqliteConnection,
        column: &str,
    ) -> Result<String> {
        let columns = self.image_columns(connection).await?;
        match columns.iter().position(|own| *own == quote_identifier(column)) {
            Some(position) => Ok(format!("(image ->> {position})")),
            None => Err(StoreError::Damaged(format!("{} has no column {column}", self.name))),
        }
    }

    /// Selects each value that a column has, or had, in the rows that the change under way has
    /// written one by one.
    pub async fn written_values(
        &self,
        connection: &mut SqliteConnection,
        column: &str,
    ) -> Result<String> {
        let Self { name, key, .. } = self;
        let former = self.in_image(connection, column).await?;
        let written = format!("revision = {THIS_REVISION} AND tab = '{name}'");
        Ok(format!(
            "SELECT {former} AS value FROM old_rows WHERE {written}
             UNION SELECT {column} FROM old_rows CROSS JOIN {name} ON {key} = row_key
             WHERE {written}"
        ))
    }
}

/// The columns of each table's images, in a book of this format.
pub async fn image_layouts(
    connection: &mut SqliteConnection,
    format: i64,
) -> Result<Vec<Vec<String>>> {
    let mut layouts = Vec::new();
    for table in &TABLES {
        let has_sums_in_images = table.name == BOOKINGS.name && format < FORMAT_OF_ONE_LEDGER;
        let sums = if has_sums_in_images { &[] } else { table.sums };
        layouts.push(JournalledTable { sums, ..*table }.image_columns(connection).await?);
    }
    Ok(layouts)
}

/// Runs after a migration, with the [`image_layouts`] from before it. Fits each image to its
/// table's columns, so that it can still be restored. A column that was added gets its default.
pub async fn migrate_images(
    connection: &mut SqliteConnection,
    old_layouts: &[Vec<String>],
) -> Result<()> {
    for (table, old) in TABLES.iter().zip(old_layouts) {
        let new = table.image_columns(connection).await?;
        let is_new_table = old.is_empty();
        if is_new_table || new == *old {
            continue;
        }
        let defaults: Vec<(String, String)> = sqlx::query_as(
            "SELECT name, coalesce(dflt_value, 'NULL') FROM pragma_table_info(?) ORDER BY cid",
        )
        .bind(table.name)
        .fetch_all(&mut *connection)
        .await?;
        let mut values = Vec::new();
        for (name, default) in defaults {
            let column = quote_identifier(&name);
            if new.contains(&column) {
                let position = old.iter().position(|old_column| *old_column == column);
                values.push(position.map_or(default, |position| format!("image ->> {position}")));
            }
        }
        let sql = format!(
            "UPDATE old_rows SET image = json_array({}) WHERE tab = ? AND image IS NOT NULL",
            values.join(", ")
        );
        sqlx::query(AssertSqlSafe(sql)).bind(table.name).execute(&mut *connection).await?;
    }
    Ok(())
}

/// Empties the journal, which leaves nothing to undo.
pub async fn clear(connection: &mut SqliteConnection) -> Result<()> {
    let tables = ["changes", "old_rows", "added_rows"];
    run(connection, tables.map(|table| format!("DELETE FROM main.{table};")).concat()).await
}

/// Starts recording changes, by making whichever triggers are missing.
pub async fn start(connection: &mut SqliteConnection) -> Result<()> {
    let present: u32 =
        sqlx::query_scalar("SELECT count(*) FROM sqlite_temp_schema WHERE name GLOB 'journal_*'")
            .fetch_one(&mut *connection)
            .await?;
    if present as usize == TABLES.iter().map(|table| table.events().len()).sum::<usize>() {
        return Ok(());
    }
    for table in &TABLES {
        let JournalledTable { name, key, .. } = table;
        let columns = table.image_columns(connection).await?;
        let image = format!("json_array(old.{})", columns.join(", old."));
        let update = format!("UPDATE OF {}", columns.join(", "));
        for &suffix in table.events() {
            let (event, row, image) = match suffix {
                "insert" => ("INSERT", "new", "NULL"),
                "update" => (update.as_str(), "old", image.as_str()),
                _ => ("DELETE", "old", image.as_str()),
            };
            let trigger = format!(
                "CREATE TEMP TRIGGER IF NOT EXISTS journal_{name}_{suffix}
                 AFTER {event} ON main.{name} BEGIN
                     INSERT INTO old_rows
                     VALUES ({THIS_REVISION}, '{name}', {row}.{key}, {image})
                     ON CONFLICT DO NOTHING;
                 END"
            );
            run(connection, trigger).await?;
        }
    }
    Ok(())
}

/// Stops recording changes, until the next change starts.
pub async fn stop(connection: &mut SqliteConnection) -> Result<()> {
    for table in &TABLES {
        let drop = |event| format!("DROP TRIGGER temp.journal_{}_{event};", table.name);
        run(connection, table.events().iter().map(drop).collect()).await?;
    }
    Ok(())
}

/// Stops recording a table's new rows one by one, until [`resume_inserts`].
pub async fn pause_inserts(connection: &mut SqliteConnection, table: &str) -> Result<()> {
    run(connection, format!("DROP TRIGGER temp.journal_{table}_insert")).await
}

/// Records the rows with ids above `last_old_id` as one range, and undoes [`pause_inserts`].
pub async fn resume_inserts(
    connection: &mut SqliteConnection,
    table: &str,
    last_old_id: i64,
) -> Result<()> {
    let sql = format!(
        "INSERT INTO added_rows
         SELECT {THIS_REVISION}, ?1, (SELECT min(id) FROM {table} WHERE id > ?2), last
         FROM (SELECT max(id) AS last FROM {table}) WHERE last > ?2"
    );
    sqlx::query(AssertSqlSafe(sql)).bind(table).bind(last_old_id).execute(&mut *connection).await?;
    start(connection).await
}

/// Records that the change under way has added the rows with these ids. They must be above any that
/// it has added to the table before.
pub async fn note_range(
    connection: &mut SqliteConnection,
    table: &JournalledTable,
    ids: RangeInclusive<i64>,
) -> Result<()> {
    let sql = format!(
        "UPDATE added_rows SET last_id = ?3 WHERE revision = {THIS_REVISION} AND tab = ?1;
         INSERT INTO added_rows SELECT {THIS_REVISION}, ?1, ?2, ?3 WHERE changes() = 0"
    );
    let query = sqlx::query(AssertSqlSafe(sql)).bind(table.name).bind(ids.start()).bind(ids.end());
    query.execute(connection).await?;
    Ok(())
}

/// Adds the change under way to the list of changes, and forgets those too many or too old.
pub async fn record_change(
    connection: &mut SqliteConnection,
    author: &str,
    label: Option<&str>,
    kind: ChangeKind,
) -> Result<()> {
    sqlx::query(
        "INSERT INTO changes (revision, author, label, kind, made)
         SELECT revision + 1, ?, ?, ?, unixepoch() FROM book;
         DELETE FROM changes
         WHERE revision <= (SELECT revision FROM book) - ? OR made < unixepoch('now', '-30 days');
         DELETE FROM old_rows WHERE revision < (SELECT min(revision) FROM changes);
         DELETE FROM added_rows WHERE revision < (SELECT min(revision) FROM changes)",
    )
    .bind(author)
    .bind(label)
    .bind(kind.name())
    .bind(CHANGES_KEPT)
    .execute(connection)
    .await?;
    Ok(())
}
