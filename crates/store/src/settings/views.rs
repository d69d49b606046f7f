//! Each list's named views.

use greenroom_model::{List, SavedView, errors::Refusal, text};

use crate::{
    error::{Result, StoreError},
    store::Store,
};

const MOST_VIEWS: i64 = 50;
const LONGEST_NAME: usize = 60;
/// The most bytes that a view's query and layout may have together.
const LARGEST_VIEW: usize = 10_000;

impl Store {
    pub async fn views(&self, list: List) -> Result<Vec<SavedView>> {
        let sql = sqlx::query_as(
            "SELECT name, address, layout FROM views WHERE list = ? ORDER BY name_key",
        );
        let rows: Vec<(String, String, String)> =
            sql.bind(list.name()).fetch_all(&mut *self.read().await?.tx).await?;
        Ok(rows
            .into_iter()
            .map(|(name, query, layout)| SavedView { name, query, layout })
            .collect())
    }

    /// Adds a view, or replaces the one that has its name.
    pub async fn save_view(&self, list: List, view: &SavedView) -> Result<()> {
        let name = view.name.trim();
        let key = text::fold(&view.name);
        if key.is_empty() || name.chars().count() > LONGEST_NAME {
            return Err(Refusal::BadViewName { longest: LONGEST_NAME as u64 }.into());
        }
        if view.query.len() + view.layout.len() > LARGEST_VIEW {
            return Err(Refusal::ViewTooLarge.into());
        }
        let mut change = self.change().await?;
        let saved = sqlx::query(
            "INSERT INTO views (list, name, name_key, address, layout)
             SELECT ?1, ?2, ?3, ?4, ?5
             WHERE (SELECT count(*) FROM views WHERE list = ?1 AND name_key != ?3) < ?6
             ON CONFLICT DO UPDATE SET name = ?2, address = ?4, layout = ?5",
        )
        .bind(list.name())
        .bind(name)
        .bind(key)
        .bind(&view.query)
        .bind(&view.layout)
        .bind(MOST_VIEWS)
        .execute(&mut *change.tx)
        .await?;
        if saved.rows_affected() == 0 {
            return Err(Refusal::TooManyViews { most: MOST_VIEWS as u64 }.into());
        }
        change.commit(format!("Save view {name}"), ()).await
    }

    pub async fn delete_view(&self, list: List, name: &str) -> Result<()> {
        let mut change = self.change().await?;
        let sql = sqlx::query("DELETE FROM views WHERE list = ? AND name_key = ?")
            .bind(list.name())
            .bind(text::fold(name));
        if sql.execute(&mut *change.tx).await?.rows_affected() == 0 {
            return Err(StoreError::Gone);
        }
        change.commit(format!("Delete view {name}"), ()).await
    }
}
