//! How many records match, and what they come to.

use greenroom_model::{Field, FieldSpec, Filter, List, Money, RecordId, Standing, Summary};
use sqlx::Row;

use super::{
    Result, Sql, Store, StoreError, columns::order_column, known::Source, transaction::Reading,
};

impl Store {
    /// Where it can, this reads no record, and so is there before the sums.
    pub async fn count(&self, filter: &Filter) -> Result<u64> {
        let mut reading = self.read().await?;
        if *filter == Filter::all(filter.list) {
            return self.size(&mut reading, filter.list).await;
        }
        match kept_summary(&mut reading, filter).await? {
            Some(summary) => Ok(summary.count),
            None => Ok(self.matches(&mut reading, filter).await?.ids.len() as u64),
        }
    }

    /// The fields that are empty in all of a list's records, as far as an index tells.
    pub async fn vacant(&self, list: List) -> Result<Vec<Field>> {
        let row = used_sql(list).build().fetch_one(&mut *self.read().await?.tx).await?;
        let fields = (1_usize..).zip(list.fields_where(FieldSpec::may_be_vacant));
        Ok(fields
            .filter(|(index, _)| matches!(row.try_get(index), Ok(false)))
            .map(|(_, field)| field)
            .collect())
    }

    pub async fn summary(&self, filter: &Filter) -> Result<Summary> {
        let (list, mut reading) = (filter.list, self.read().await?);
        if let Some(summary) = kept_summary(&mut reading, filter).await? {
            return Ok(summary);
        }
        let ids = self.matches(&mut reading, filter).await?.ids;
        let (owed, fees) = match list.described().amount {
            Some(Field::BALANCE) => (Field::BALANCE, None),
            amount => (Field::OUTSTANDING, amount),
        };
        let (to_us, by_us) = self.sums(&mut reading, list, Some(owed), &ids).await?;
        let (above, below) = self.sums(&mut reading, list, fees, &ids).await?;
        Ok(Summary {
            count: ids.len() as u64,
            owed_to_us: money(to_us)?,
            owed_by_us: money(-by_us)?,
            fees: money(above + below)?,
        })
    }

    /// Of the amounts above zero, and of those below.
    async fn sums(
        &self,
        reading: &mut Reading,
        list: List,
        field: Option<Field>,
        ids: &[RecordId],
    ) -> Result<(i128, i128)> {
        let Some(field) = field.filter(|field| list.has(*field)) else { return Ok((0, 0)) };
        let amounts = self.column(reading, &Source::amount(list, field), ids).await?.value;
        Ok(ids
            .iter()
            .map(|id| i128::from(amounts.get(*id)))
            .fold((0, 0), |(above, below), amount| (above + amount.max(0), below + amount.min(0))))
    }
}

pub(super) fn money(sum: i128) -> Result<Money> {
    let too_large = |_| StoreError::Refused("these amounts are too large to add up".into());
    sum.try_into().map(Money::from_minor).map_err(too_large)
}

pub(super) fn used_sql(list: List) -> Sql {
    let mut sql = Sql::new("SELECT 0");
    for field in list.fields_where(FieldSpec::may_be_vacant) {
        sql.push(format_args!(
            ", EXISTS (SELECT 1 FROM {} WHERE {} >= '')",
            list.name(),
            order_column(field)
        ));
    }
    sql
}

/// The book keeps the totals of accounts by standing, so that opening it reads none of them.
async fn kept_summary(reading: &mut Reading, filter: &Filter) -> Result<Option<Summary>> {
    let by_standing = Filter { standing: filter.standing, ..Filter::all(filter.list) };
    let Some(accounts) = filter.list.accounts().filter(|_| *filter == by_standing) else {
        return Ok(None);
    };
    let sign = filter.standing.map(|standing| match standing {
        Standing::Owes => 1,
        Standing::Owed => -1,
        Standing::Settled => 0,
    });
    let sql = format!(
        "SELECT sum({}), sum(max(balance, 0)), -sum(min(balance, 0))
         FROM {} WHERE sign = coalesce(?, sign)",
        filter.list.name(),
        accounts.totals_table
    );
    let (count, to_us, by_us): (u64, i64, i64) =
        sqlx::query_as(sqlx::AssertSqlSafe(sql)).bind(sign).fetch_one(&mut *reading.tx).await?;
    let [owed_to_us, owed_by_us] = [to_us, by_us].map(Money::from_minor);
    Ok(Some(Summary { count, owed_to_us, owed_by_us, fees: Money::ZERO }))
}
