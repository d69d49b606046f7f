//! Taking indexes and triggers out of a large change's way.
//!
//! Keeping indexes up row by row is many times slower than building them afterwards. So they are dropped,
//! and made again from the book's own schema. SQLite's schema changes are transactional, so no reader and
//! no crash sees them missing.

use sqlx::SqliteConnection;

use super::{Result, identifier, run};

/// Whether so many changed rows take longer to index than the whole table does.
pub fn is_large(changed: i64, rows: i64) -> bool {
    changed > rows / 4
}

/// The statements that bring back what was dropped.
#[derive(Default)]
pub struct Dropped(Vec<String>);

impl Dropped {
    pub async fn sort_indexes(
        &mut self,
        connection: &mut SqliteConnection,
        table: &str,
    ) -> Result<()> {
        self.take(connection, "index", &format!("{table}_by_*")).await
    }

    /// Drops the triggers whose names match this `GLOB`.
    pub async fn triggers(
        &mut self,
        connection: &mut SqliteConnection,
        pattern: &str,
    ) -> Result<()> {
        self.take(connection, "trigger", pattern).await
    }

    async fn take(
        &mut self,
        connection: &mut SqliteConnection,
        kind: &str,
        pattern: &str,
    ) -> Result<()> {
        // An index of positions stays, since it numbers new records.
        let found: Vec<(String, String)> = sqlx::query_as(
            "SELECT name, sql FROM main.sqlite_schema WHERE type = ? AND name GLOB ? AND name NOT GLOB '*_by_position'",
        )
        .bind(kind)
        .bind(pattern)
        .fetch_all(&mut *connection)
        .await?;
        for (name, create) in found {
            run(connection, format!("DROP {kind} main.{}", identifier(&name))).await?;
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
