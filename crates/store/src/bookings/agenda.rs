//! What falls on each day of a calendar, and in each month.

use chrono::NaiveDate;
use greenroom_model::{
    AgendaDay, Birthday, Field, Filter, List, Money, MonthFees, Party, Period, RecordId,
};

use crate::{
    Result, Sql, Store,
    columns::{counted, moment},
    filter::push_source,
    select::shown,
};

const BIRTHDAYS_NAMED: usize = 20;

impl Store {
    /// So many days from `first`, with the bookings that match and everyone's birthdays. Of a day's
    /// bookings, `named` are given whole and the rest only counted.
    pub async fn agenda(
        &self,
        filter: &Filter,
        first: NaiveDate,
        count: u8,
        named: usize,
    ) -> Result<Vec<AgendaDay>> {
        let mut reading = self.read().await?;
        let mut sql = Sql::new("SELECT id, starts, ends");
        push_source(
            &mut sql,
            &Filter {
                list: List::Bookings,
                during: Some(Period::days(first, count)),
                ..filter.clone()
            },
        )?;
        let rows: Vec<(i64, String, String)> =
            sql.push(" ORDER BY starts, id").build_query_as().fetch_all(&mut *reading.tx).await?;
        let bookings = rows
            .iter()
            .map(|(id, start, end)| Ok((RecordId(*id), Period::new(moment(start)?, moment(end)?))));
        let bookings = bookings.collect::<Result<Vec<_>>>()?;
        let born: Vec<(i64, String, String)> =
            sqlx::query_as("SELECT id, name, birthday FROM artists WHERE length(birthday) > 4 AND active ORDER BY name_key")
                .fetch_all(&mut *reading.tx)
                .await?;
        let next = |birthday: &str| {
            let birthday = birthday.parse::<Birthday>().ok()?;
            birthday.next(first).filter(|day| !birthday.is_after(*day))
        };
        let born: Vec<_> = born
            .into_iter()
            .map(|(id, name, birthday)| (next(&birthday), Party { id: RecordId(id), name }))
            .collect();

        let mut days = Vec::new();
        for date in first.iter_days().take(count.into()) {
            let day = Period::days(date, 1);
            let ids: Vec<RecordId> = bookings
                .iter()
                .filter(|(_, period)| period.overlaps(day))
                .map(|(id, _)| *id)
                .collect();
            let birthdays =
                born.iter().filter(|(day, _)| *day == Some(date)).map(|(_, artist)| artist);
            days.push(AgendaDay {
                date,
                bookings: ids.len() as u64,
                first_bookings: shown(
                    &mut reading.tx,
                    List::Bookings,
                    &ids[..ids.len().min(named)],
                )
                .await?,
                birthdays: birthdays.clone().count() as u64,
                first_birthdays: birthdays.take(BIRTHDAYS_NAMED).cloned().collect(),
            });
        }
        Ok(days)
    }

    /// The months in which any of these bookings start, in order.
    pub async fn fees_by_month(&self, filter: &Filter) -> Result<Vec<MonthFees>> {
        let mut sql = Sql::new(format!(
            "SELECT substr(starts, 1, 7) || '-01' AS month, sum({})",
            counted(List::Bookings, Field::FEE)
        ));
        push_source(&mut sql, &Filter { list: List::Bookings, ..filter.clone() })?;
        let rows: Vec<(String, i64)> = sql
            .push(" GROUP BY month ORDER BY month")
            .build_query_as()
            .fetch_all(&mut *self.read().await?.tx)
            .await?;
        let month = |(day, fees): (String, i64)| {
            let first_day = crate::columns::day(&day)?;
            Ok(MonthFees { first_day, fees: Money::from_minor(fees) })
        };
        rows.into_iter().map(month).collect()
    }
}
