//! Building and running one statement.

use greenroom_model::RecordId;
use sqlx::{AssertSqlSafe, SqliteConnection};

use crate::error::Result;

/// A statement that is being built, with its bound values.
pub type Sql = sqlx::QueryBuilder<sqlx::Sqlite>;

/// Runs SQL that is made from the schema, and is not worth keeping prepared.
pub async fn run(connection: &mut SqliteConnection, sql: String) -> Result<()> {
    sqlx::query(AssertSqlSafe(sql)).persistent(false).execute(connection).await?;
    Ok(())
}

/// Adds a set of ids as one parameter, however many there are.
pub fn push_ids(sql: &mut Sql, ids: &[RecordId]) -> Result<()> {
    sql.push("(SELECT value FROM json_each(").push_bind(serde_json::to_string(ids)?).push("))");
    Ok(())
}

pub fn quote_identifier(name: &str) -> String {
    format!("\"{}\"", name.replace('"', "\"\""))
}

/// A count or position as the signed integer that SQLite takes.
pub fn signed(number: u64) -> i64 {
    i64::try_from(number).unwrap_or(i64::MAX)
}
