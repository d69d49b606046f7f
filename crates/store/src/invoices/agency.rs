//! Reading and writing the agency's details, which are one of the settings.

use greenroom_model::{Agency, Currency};
use sqlx::SqliteConnection;

use crate::error::Result;

pub async fn load(connection: &mut SqliteConnection) -> Result<(Agency, Option<Currency>)> {
    let sql = "SELECT json_array(
                   json(ifnull((SELECT value FROM settings WHERE name = 'agency'), '{}')),
                   json((SELECT value FROM settings WHERE name = 'currency')))";
    let json: String = sqlx::query_scalar(sql).fetch_one(connection).await?;
    Ok(serde_json::from_str(&json)?)
}

pub async fn save(connection: &mut SqliteConnection, agency: &Agency) -> Result<()> {
    save_setting(connection, "agency", serde_json::to_string(agency)?).await
}

pub async fn save_currency(
    connection: &mut SqliteConnection,
    currency: Option<Currency>,
) -> Result<()> {
    save_setting(connection, "currency", serde_json::to_string(&currency)?).await
}

async fn save_setting(connection: &mut SqliteConnection, name: &str, json: String) -> Result<()> {
    sqlx::query(
        "INSERT INTO settings VALUES (?, ?)
         ON CONFLICT DO UPDATE SET value = excluded.value WHERE value != excluded.value",
    )
    .bind(name)
    .bind(json)
    .execute(connection)
    .await?;
    Ok(())
}
