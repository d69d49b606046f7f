//! Taking indexes and triggers out of a large change's way.
//!
//! Updating indexes row by row is many times slower than building them afterwards. So they are
//! dropped, and made again from the book's own schema. SQLite's schema changes are transactional,
//! so no reader and no crash sees them missing.

use sqlx::SqliteConnection;

use super::statement::{quote_identifier, run};
use crate::error::Result;

/// Whether rebuilding a table's indexes is quicker than updating them for each changed row. It is
/// once about a quarter of the rows change.
pub fn is_large_change(changed_rows: i64, table_rows: i64) -> bool {
    changed_rows > table_rows / 4
}

/// Indexes and triggers that were dropped, as the statements that make them again.
#[derive(Default)]
pub struct DroppedSchema(Vec<String>);

impl DroppedSchema {
    pub async fn drop_sort_indexes(
        &mut self,
        connection: &mut SqliteConnection,
        table: &str,
    ) -> Result<()> {
        self.drop_matching(connection, "index", &format!("{table}_by_*")).await
    }

    /// Drops the triggers whose names match this `GLOB`.
    pub async fn drop_triggers(
        &mut self,
        connection: &mut SqliteConnection,
        pattern: &str,
    ) -> Result<()> {
        self.drop_matching(connection, "trigger", pattern).await
    }

    async fn drop_matching(
        &mut self,
        connection: &mut SqliteConnection,
        kind: &str,
        pattern: &str,
    ) -> Result<()> {
        // An index of positions stays, since it numbers new records.
        let found: Vec<(String, String)> = sqlx::query_as(
            "SELECT name, sql FROM main.sqlite_schema
             WHERE type = ? AND name GLOB ? AND name NOT GLOB '*_by_position'",
        )
        .bind(kind)
        .bind(pattern)
        .fetch_all(&mut *connection)
        .await?;
        for (name, create) in found {
            run(connection, format!("DROP {kind} main.{}", quote_identifier(&name))).await?;
            self.0.push(create);
        }
        Ok(())
    }

    pub async fn restore(self, connection: &mut SqliteConnection) -> Result<()> {
        for create in self.0 {
            run(connection, create).await?;
        }
        Ok(())
    }
}
