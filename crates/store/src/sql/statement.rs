//! Building and running one statement.

use serde::{Serialize, de::DeserializeOwned};
use sqlx::{AssertSqlSafe, SqliteConnection};

use crate::error::Result;

/// A statement that is being built, with its bound values.
pub type Sql = sqlx::QueryBuilder<sqlx::Sqlite>;

/// Runs SQL that is made from the schema, and is not worth keeping prepared.
pub async fn run(connection: &mut SqliteConnection, sql: String) -> Result<()> {
    sqlx::query(AssertSqlSafe(sql)).persistent(false).execute(connection).await?;
    Ok(())
}

/// Rows in the portions that one statement each should write.
///
/// SQLite copies every page that a statement changes, so large statements are quicker. They are all
/// of one size, so that each is prepared once.
pub fn portions<Row>(rows: &[Row]) -> impl Iterator<Item = &[Row]> {
    const LARGE: usize = 2_000;
    const SMALL: usize = 125;
    let large = rows.chunks_exact(LARGE);
    let rest = large.remainder();
    large.chain(rest.chunks(SMALL))
}

/// Runs statements in their order, and returns the id of the last row that they inserted.
pub async fn run_all(
    connection: &mut SqliteConnection,
    mut statements: impl Iterator<Item = Result<Sql>>,
) -> Result<i64> {
    let mut last_id = 0;
    let mut next = statements.next();
    while let Some(mut sql) = next.transpose()? {
        // SQLite has a thread of its own, so the next statement is built while this one runs.
        let running = sql.build().execute(&mut *connection);
        let building = async { statements.next() };
        let (outcome, built) = tokio::join!(biased; running, building);
        last_id = outcome?.last_insert_rowid();
        next = built;
    }
    Ok(last_id)
}

/// Adds a set of ids as one parameter, however many there are.
pub fn push_ids(sql: &mut Sql, ids: &[impl Serialize]) -> Result<()> {
    sql.push("(SELECT value FROM json_each(").push_bind(serde_json::to_string(ids)?).push("))");
    Ok(())
}

/// Runs a statement that gives all its rows as one JSON array. That is quicker than a row for each,
/// since sqlx passes every row between threads.
pub async fn fetch_json<Row: DeserializeOwned>(
    connection: &mut SqliteConnection,
    mut sql: Sql,
) -> Result<Vec<Row>> {
    let json: String = sql.build_query_scalar().fetch_one(connection).await?;
    Ok(serde_json::from_str(&json)?)
}

pub fn quote_identifier(name: &str) -> String {
    format!("\"{}\"", name.replace('"', "\"\""))
}

/// A count or position as the signed integer that SQLite takes.
pub fn signed(number: u64) -> i64 {
    i64::try_from(number).unwrap_or(i64::MAX)
}
