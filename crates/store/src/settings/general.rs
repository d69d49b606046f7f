//! The book's settings, a row each, with JSON values. A missing setting has its default.

use greenroom_model::Settings;

use crate::{error::Result, store::Store};

impl Store {
    pub async fn settings(&self) -> Result<Settings> {
        let json: String =
            sqlx::query_scalar("SELECT json_group_object(name, json(value)) FROM settings")
                .fetch_one(&mut *self.read().await?.tx)
                .await?;
        Ok(serde_json::from_str(&json)?)
    }

    /// The id that tells this book from any other.
    pub async fn uid(&self) -> Result<String> {
        Ok(sqlx::query_scalar("SELECT uid FROM book")
            .fetch_one(&mut *self.read().await?.tx)
            .await?)
    }

    /// Writes only the settings that differ from the `known` ones that the edit began with, so that
    /// someone else's changes to the others stay.
    pub async fn save_settings(&self, known: Settings, settings: Settings) -> Result<()> {
        let mut change = self.change().await?;
        sqlx::query(
            "INSERT INTO settings (name, value)
             SELECT key, ?1 -> fullkey FROM json_each(?1) WHERE ?1 -> fullkey IS NOT ?2 -> fullkey
             ON CONFLICT DO UPDATE SET value = excluded.value",
        )
        .bind(serde_json::to_string(&settings)?)
        .bind(serde_json::to_string(&known)?)
        .execute(&mut *change.tx)
        .await?;
        change.rebuild_keys_if_alphabet_changed().await?;
        change.commit("Change settings", ()).await
    }
}
