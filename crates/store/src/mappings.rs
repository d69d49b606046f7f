//! The columns that were chosen for earlier files. They are not the book's content, and raise no revision.

use greenroom_model::{Field, List};

use super::{Result, Store};

const KEPT: i64 = 200;

impl Store {
    /// Each with the headers of its file.
    pub async fn mappings(&self, list: List) -> Result<Vec<(String, Vec<(Field, String)>)>> {
        let rows: Vec<(String, String)> =
            sqlx::query_as("SELECT headers, map FROM mappings WHERE list = ?")
                .bind(list.name())
                .fetch_all(&mut *self.read().await?.tx)
                .await?;
        let read =
            |(headers, map): (String, String)| Some((headers, serde_json::from_str(&map).ok()?));
        Ok(rows.into_iter().filter_map(read).collect())
    }

    pub async fn remember_mapping(
        &self,
        list: List,
        headers: &str,
        map: &[(Field, String)],
    ) -> Result<()> {
        // It follows an import, which has used the request's name up.
        let mut change = Self { request: None, ..self.clone() }.change().await?;
        sqlx::query(
            "INSERT OR REPLACE INTO mappings (list, headers, map) VALUES (?, ?, ?);
             DELETE FROM mappings WHERE map = '[]' OR id NOT IN (SELECT id FROM mappings ORDER BY id DESC LIMIT ?)",
        )
        .bind(list.name())
        .bind(headers)
        .bind(serde_json::to_string(map)?)
        .bind(KEPT)
        .execute(&mut *change.tx)
        .await?;
        change.commit_quietly().await
    }
}
