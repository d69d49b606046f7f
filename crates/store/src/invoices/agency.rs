//! The agency's details, which are one of the settings.

use greenroom_model::{Agency, Currency};
use sqlx::SqliteConnection;

use crate::{error::Result, records::BulkAdd, store::Store};

pub(super) async fn load(connection: &mut SqliteConnection) -> Result<(Agency, Option<Currency>)> {
    let sql = "SELECT json_array(
                   json(ifnull((SELECT value FROM settings WHERE name = 'agency'), '{}')),
                   json((SELECT value FROM settings WHERE name = 'currency')))";
    let json: String = sqlx::query_scalar(sql).fetch_one(connection).await?;
    Ok(serde_json::from_str(&json)?)
}

async fn save(
    connection: &mut SqliteConnection,
    agency: &Agency,
    currency: Option<Currency>,
) -> Result<()> {
    sqlx::query(
        "INSERT INTO settings VALUES ('agency', ?), ('currency', ?)
         ON CONFLICT DO UPDATE SET value = excluded.value WHERE value != excluded.value",
    )
    .bind(serde_json::to_string(agency)?)
    .bind(serde_json::to_string(&currency)?)
    .execute(connection)
    .await?;
    Ok(())
}

impl Store {
    pub async fn agency(&self) -> Result<(Agency, Option<Currency>)> {
        load(&mut self.read().await?.tx).await
    }

    /// The picture of the logo with this id, in Base64.
    pub async fn logo(&self, id: Option<i64>) -> Result<Option<String>> {
        let sql = sqlx::query_scalar("SELECT picture FROM logos WHERE id = ?").bind(id);
        Ok(sql.fetch_optional(&mut *self.read().await?.tx).await?)
    }

    /// Saves what `edit` makes of the present details, and a new logo if one is given. If `edit`
    /// returns an objection, nothing is saved and the objection is passed on.
    pub async fn edit_agency<T: serde::Serialize>(
        &self,
        logo: Option<String>,
        edit: impl FnOnce(&mut Agency, &mut Option<Currency>) -> Option<T>,
    ) -> Result<Option<T>> {
        let mut change = self.change().await?;
        let (mut agency, mut currency) = load(&mut change.tx).await?;
        if let Some(objection) = edit(&mut agency, &mut currency) {
            return Ok(Some(objection));
        }
        if let Some(picture) = logo {
            let added = sqlx::query("INSERT INTO logos (picture) VALUES (?)")
                .bind(picture)
                .execute(&mut *change.tx)
                .await?;
            agency.logo = Some(added.last_insert_rowid());
        }
        save(&mut change.tx, &agency, currency).await?;
        change.commit("Change the agency’s details", None).await
    }
}

impl BulkAdd {
    /// Gives the book these details if its own are incomplete.
    pub async fn set_agency_if_incomplete(&mut self, details: &Agency) -> Result<()> {
        let (agency, currency) = load(&mut self.change.tx).await?;
        if !agency.missing_settings().is_empty() {
            save(&mut self.change.tx, details, currency).await?;
        }
        Ok(())
    }
}
