//! Invoice numbers, which run through each series with no gaps and no duplicates.

use chrono::NaiveDate;
use greenroom_model::{Agency, Document, DocumentKind, NumberSeries, RecordId, errors::Refusal};
use sqlx::{AssertSqlSafe, SqliteConnection};

use super::{
    agency,
    documents::{self, DraftVersion},
};
use crate::{
    error::Result,
    sql::{rows::parse_day, undo_journal::INVOICES},
    store::Change,
};

/// The next place in a series.
pub struct NextNumber {
    series: NumberSeries,
    pub serial: i64,
    /// The counter that the series began with, or begins with now.
    first_serial: i64,
}

impl NextNumber {
    /// The next place in a pattern's series on a date. A new series begins at `start`, or at 1.
    async fn of(
        connection: &mut SqliteConnection,
        pattern: &str,
        date: NaiveDate,
        start: Option<i64>,
    ) -> Result<Self> {
        let series = NumberSeries::of(pattern, date).map_err(Refusal::Pattern)?;
        let sql = "SELECT serial + 1, first_serial FROM invoices
                   WHERE series = ? ORDER BY serial DESC LIMIT 1";
        let last = sqlx::query_as(sql).bind(series.name()).fetch_optional(connection).await?;
        let start = start.unwrap_or(1);
        let (serial, first_serial) = last.unwrap_or((start, start));
        Ok(Self { series, serial, first_serial })
    }

    /// The next place in the series that invoices are now issued in.
    pub async fn current(
        connection: &mut SqliteConnection,
        agency: &Agency,
        today: NaiveDate,
    ) -> Result<Self> {
        let date = last_date(connection).await?.map_or(today, |last| last.max(today));
        Self::of(connection, &agency.pattern, date, agency.next_number).await
    }

    pub fn number(&self) -> String {
        self.series.number(self.serial)
    }

    pub fn begins_series(&self) -> bool {
        self.serial == self.first_serial
    }

    /// Refuses a number that another series has given already, or another program.
    pub async fn check_is_free(&self, connection: &mut SqliteConnection) -> Result<()> {
        let sql = "SELECT EXISTS (SELECT 1 FROM invoices WHERE number = ?)";
        if sqlx::query_scalar(sql).bind(self.number()).fetch_one(connection).await? {
            return Err(Refusal::NumberTaken(self.number()).into());
        }
        Ok(())
    }
}

fn has_own_series(document: &Document) -> bool {
    document.kind == DocumentKind::CreditNote && !document.agency.credit_pattern.is_empty()
}

/// The number that a document would get now.
pub async fn next_number(
    connection: &mut SqliteConnection,
    document: &Document,
) -> Result<NextNumber> {
    let Agency { pattern, credit_pattern, next_number, .. } = &document.agency;
    let (pattern, start) =
        if has_own_series(document) { (credit_pattern, None) } else { (pattern, *next_number) };
    let next = NextNumber::of(connection, pattern, document.draft.date, start).await?;
    next.check_is_free(connection).await?;
    Ok(next)
}

/// Numbers and saves a document. A credit note names the `credited` invoice.
///
/// The change holds the write lock, which keeps numbers from having gaps or duplicates.
pub async fn number_and_save(
    change: &mut Change,
    replaces: Option<DraftVersion>,
    document: &mut Document,
    credited: Option<RecordId>,
) -> Result<RecordId> {
    let next = next_number(&mut change.tx, document).await?;
    document.number = next.number();
    // The number that was set is for one series. The next year's begins at 1.
    let was_set = document.agency.next_number.take().is_some();
    if was_set && next.begins_series() && !has_own_series(document) {
        agency::save(&mut change.tx, &document.agency).await?;
    }
    let id = documents::save(change, replaces, document).await?;
    sqlx::query("UPDATE invoices SET (series, serial, first_serial, credits_id) = (?, ?, ?, ?) WHERE id = ?")
        .bind(next.series.name())
        .bind(next.serial)
        .bind(next.first_serial)
        .bind(credited.map(|id| id.0))
        .bind(id.0)
        .execute(&mut *change.tx)
        .await?;
    Ok(id)
}

/// The date of the latest invoice or credit note that this book has issued.
pub async fn last_date(connection: &mut SqliteConnection) -> Result<Option<NaiveDate>> {
    let sql = "SELECT date FROM invoices WHERE +series IS NOT NULL ORDER BY date DESC LIMIT 1";
    let date: Option<String> = sqlx::query_scalar(sql).fetch_optional(connection).await?;
    date.map(|date| parse_day(&date)).transpose()
}

/// Refuses an undo or a redo that has left a gap.
pub async fn check_no_gap_in_numbers(connection: &mut SqliteConnection) -> Result<()> {
    let sql = format!(
        "SELECT EXISTS (
             SELECT 1 FROM invoices WHERE series IN ({})
             GROUP BY series HAVING count(*) != max(serial) - min(first_serial) + 1)",
        INVOICES.written_values(connection, "series").await?
    );
    if sqlx::query_scalar(AssertSqlSafe(sql)).fetch_one(connection).await? {
        return Err(Refusal::GapInNumbers.into());
    }
    Ok(())
}
