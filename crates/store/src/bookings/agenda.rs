//! What falls on each day of a calendar, and in each month.

use chrono::NaiveDate;
use greenroom_model::{
    AgendaDay, Birthday, Field, Filter, List, Money, MonthFees, Party, Period, RecordId,
};
use sqlx::{AssertSqlSafe, SqliteConnection};

use crate::{
    error::Result,
    sql::{
        Sql,
        columns::summand,
        conditions::BIRTHDAY_HAS_DAY,
        filter::push_from_where,
        rows::{parse_day, parse_moment},
        select::for_display,
    },
    store::Store,
};

const MOST_BIRTHDAYS_NAMED: usize = 20;

impl Store {
    /// `day_count` days from `first`, with the bookings that match and all artists' birthdays. Of a
    /// day's bookings, the first `most_named` are given whole and the rest only counted.
    pub async fn agenda(
        &self,
        filter: &Filter,
        first: NaiveDate,
        day_count: u8,
        most_named: usize,
    ) -> Result<Vec<AgendaDay>> {
        let mut snapshot = self.read().await?;
        let connection = &mut *snapshot.tx;
        let during = Some(Period::days(first, day_count));
        let filter = Filter { list: List::Bookings, during, ..filter.clone() };
        let bookings = booking_periods(connection, &filter).await?;
        let birthdays = next_birthdays(connection, first).await?;

        let mut days = Vec::new();
        for date in first.iter_days().take(day_count.into()) {
            let day = Period::days(date, 1);
            let overlapping = bookings.iter().filter(|(_, period)| period.overlaps(day));
            let ids: Vec<RecordId> = overlapping.map(|(id, _)| *id).collect();
            let named = &ids[..ids.len().min(most_named)];
            let artists = birthdays
                .iter()
                .filter(|(birthday, _)| *birthday == date)
                .map(|(_, artist)| artist);
            days.push(AgendaDay {
                date,
                bookings: ids.len() as u64,
                first_bookings: for_display(connection, List::Bookings, named).await?,
                birthdays: artists.clone().count() as u64,
                first_birthdays: artists.take(MOST_BIRTHDAYS_NAMED).cloned().collect(),
            });
        }
        Ok(days)
    }

    /// The fees of the bookings that match, for each month in which any of them starts, in order.
    pub async fn fees_by_month(&self, filter: &Filter) -> Result<Vec<MonthFees>> {
        let fee = summand(List::Bookings, Field::FEE);
        let mut sql =
            Sql::new(format!("SELECT substr(starts, 1, 7) || '-01' AS month, sum({fee})"));
        push_from_where(&mut sql, &Filter { list: List::Bookings, ..filter.clone() })?;
        sql.push(" GROUP BY month ORDER BY month");
        let rows: Vec<(String, i64)> =
            sql.build_query_as().fetch_all(&mut *self.read().await?.tx).await?;
        let mut months = Vec::new();
        for (day, fees) in rows {
            months.push(MonthFees { first_day: parse_day(&day)?, fees: Money::from_minor(fees) });
        }
        Ok(months)
    }
}

/// When each booking that matches takes place, in the order of their starts.
async fn booking_periods(
    connection: &mut SqliteConnection,
    filter: &Filter,
) -> Result<Vec<(RecordId, Period)>> {
    let mut sql = Sql::new("SELECT id, starts, ends");
    push_from_where(&mut sql, filter)?;
    sql.push(" ORDER BY starts, id");
    let rows: Vec<(i64, String, String)> = sql.build_query_as().fetch_all(connection).await?;
    let mut periods = Vec::new();
    for (id, start, end) in rows {
        periods.push((RecordId(id), Period::new(parse_moment(&start)?, parse_moment(&end)?)));
    }
    Ok(periods)
}

/// Each active artist's first birthday from a day on, in the order of their names.
async fn next_birthdays(
    connection: &mut SqliteConnection,
    from: NaiveDate,
) -> Result<Vec<(NaiveDate, Party)>> {
    let sql = format!(
        "SELECT id, name, birthday FROM artists
         WHERE {BIRTHDAY_HAS_DAY} AND active ORDER BY name_key"
    );
    let rows: Vec<(i64, String, String)> =
        sqlx::query_as(AssertSqlSafe(sql)).fetch_all(connection).await?;
    let mut birthdays = Vec::new();
    for (id, name, birthday) in rows {
        if let Ok(birthday) = birthday.parse::<Birthday>()
            && let Some(day) = birthday.next(from)
            && !birthday.is_after(day)
        {
            birthdays.push((day, Party { id: RecordId(id), name }));
        }
    }
    Ok(birthdays)
}
