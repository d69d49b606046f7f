//! The columns that were chosen for the fields in earlier imports. They are not the book's
//! content, and raise no revision.

use greenroom_model::{Field, List};

use crate::{error::Result, store::Store};

const MAPPINGS_KEPT: i64 = 200;

impl Store {
    /// A list's remembered mappings, each with the headers of its file. Unreadable ones are
    /// skipped.
    pub async fn mappings(&self, list: List) -> Result<Vec<(String, Vec<(Field, String)>)>> {
        let rows: Vec<(String, String)> =
            sqlx::query_as("SELECT headers, map FROM mappings WHERE list = ?")
                .bind(list.name())
                .fetch_all(&mut *self.read().await?.tx)
                .await?;
        let mut mappings = Vec::new();
        for (headers, map) in rows {
            if let Ok(map) = serde_json::from_str(&map) {
                mappings.push((headers, map));
            }
        }
        Ok(mappings)
    }

    /// Remembers the mapping for files with these headers. An empty mapping forgets it.
    pub async fn remember_mapping(
        &self,
        list: List,
        headers: &str,
        map: &[(Field, String)],
    ) -> Result<()> {
        // The import that came just before has used the request's id, so this would be a repeat.
        let mut change = Self { request: None, ..self.clone() }.change().await?;
        sqlx::query(
            "INSERT OR REPLACE INTO mappings (list, headers, map) VALUES (?, ?, ?);
             DELETE FROM mappings
             WHERE map = '[]' OR id NOT IN (SELECT id FROM mappings ORDER BY id DESC LIMIT ?)",
        )
        .bind(list.name())
        .bind(headers)
        .bind(serde_json::to_string(map)?)
        .bind(MAPPINGS_KEPT)
        .execute(&mut *change.tx)
        .await?;
        change.commit_without_revision().await
    }
}
