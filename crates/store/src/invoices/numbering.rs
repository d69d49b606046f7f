//! Invoice numbers, which run through each series with no gaps and no duplicates.

use chrono::NaiveDate;
use greenroom_model::{Document, NumberSeries, errors::Refusal};
use sqlx::{AssertSqlSafe, SqliteConnection};

use crate::{
    error::Result,
    sql::{rows::parse_day, undo_journal::THIS_REVISION},
};

/// The position of the series in the journal's image of an invoice, from 0.
const SERIES_IN_IMAGE: u8 = 10;

/// The series that a document belongs to, and the next serial number in it.
pub async fn next_in_series(
    connection: &mut SqliteConnection,
    document: &Document,
) -> Result<(NumberSeries, i64)> {
    let series = NumberSeries::of(&document.agency.pattern, document.draft.date)
        .map_err(Refusal::Pattern)?;
    let sql = "SELECT ifnull(max(serial), 0) + 1 FROM invoices WHERE series = ?";
    let serial = sqlx::query_scalar(sql).bind(series.name()).fetch_one(connection).await?;
    Ok((series, serial))
}

/// The date of the latest invoice or credit note that has been issued.
pub async fn last_date(connection: &mut SqliteConnection) -> Result<Option<NaiveDate>> {
    let sql = "SELECT date FROM invoices WHERE +series IS NOT NULL ORDER BY date DESC LIMIT 1";
    let date: Option<String> = sqlx::query_scalar(sql).fetch_optional(connection).await?;
    date.map(|date| parse_day(&date)).transpose()
}

/// Refuses a number that another series has already given to an invoice.
pub async fn check_number_is_free(connection: &mut SqliteConnection, number: &str) -> Result<()> {
    let sql = "SELECT EXISTS (SELECT 1 FROM invoices WHERE number = ?)";
    if sqlx::query_scalar(sql).bind(number).fetch_one(connection).await? {
        return Err(Refusal::NumberTaken(number.to_owned()).into());
    }
    Ok(())
}

/// Refuses an undo or a redo that has left a gap. `written_ids` is a subquery for the ids of the
/// invoices that it wrote.
pub async fn check_no_gap_in_numbers(
    connection: &mut SqliteConnection,
    written_ids: &str,
) -> Result<()> {
    let sql = format!(
        "SELECT EXISTS (SELECT 1 FROM invoices WHERE series IN (
             SELECT image ->> {SERIES_IN_IMAGE} FROM old_rows
             WHERE revision = {THIS_REVISION} AND tab = 'invoices'
             UNION SELECT series FROM invoices WHERE id IN {written_ids})
         GROUP BY series HAVING count(*) != max(serial))"
    );
    if sqlx::query_scalar(AssertSqlSafe(sql)).fetch_one(connection).await? {
        return Err(Refusal::GapInNumbers.into());
    }
    Ok(())
}
