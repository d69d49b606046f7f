//! Figures about a whole list or filter: counts, sums, bounds, and which fields are in use.

use greenroom_model::{
    Field, FieldSpec, Filter, List, Money, RecordId, Standing, Summary, errors::Refusal,
};
use sqlx::{AssertSqlSafe, Row};

use crate::{
    error::Result,
    file::Snapshot,
    query_cache::ColumnSource,
    sql::{Sql, columns::order_column},
    store::Store,
};

/// The sums of the amounts above zero, and of those below.
#[derive(Default)]
struct SignedSums {
    positive: i128,
    negative: i128,
}

impl Store {
    /// How many records match. It uses stored totals where it can and adds up no amounts, and so is
    /// quicker than [`Self::summary`].
    pub async fn count(&self, filter: &Filter) -> Result<u64> {
        let mut snapshot = self.read().await?;
        if *filter == Filter::all(filter.list) {
            return self.cache.list_size(&mut snapshot, filter.list).await;
        }
        match stored_summary(&mut snapshot, filter).await? {
            Some(summary) => Ok(summary.count),
            None => Ok(self.cache.matches(&mut snapshot, filter).await?.ids.len() as u64),
        }
    }

    /// The fields that are empty in all of a list's records, as far as an index tells.
    pub async fn empty_fields(&self, list: List) -> Result<Vec<Field>> {
        let row = used_fields_sql(list).build().fetch_one(&mut *self.read().await?.tx).await?;
        let mut empty_fields = Vec::new();
        for (index, field) in (1_usize..).zip(list.fields_where(FieldSpec::is_hidden_when_unused)) {
            if matches!(row.try_get(index), Ok(false)) {
                empty_fields.push(field);
            }
        }
        Ok(empty_fields)
    }

    pub async fn summary(&self, filter: &Filter) -> Result<Summary> {
        let list = filter.list;
        let mut snapshot = self.read().await?;
        if let Some(summary) = stored_summary(&mut snapshot, filter).await? {
            return Ok(summary);
        }
        let ids = self.cache.matches(&mut snapshot, filter).await?.ids;
        let (owed_field, fee_field) = match list.description().amount {
            Some(Field::BALANCE) => (Field::BALANCE, None),
            amount => (Field::OUTSTANDING, amount),
        };
        let owed = self.sums(&mut snapshot, list, Some(owed_field), &ids).await?;
        let fees = self.sums(&mut snapshot, list, fee_field, &ids).await?;
        Ok(Summary {
            count: ids.len() as u64,
            owed_to_us: sum_as_money(owed.positive)?,
            owed_by_us: sum_as_money(-owed.negative)?,
            fees: sum_as_money(fees.positive + fees.negative)?,
        })
    }

    /// The lowest and the highest balance of any customer.
    pub async fn balance_bounds(&self) -> Result<(Money, Money)> {
        let sql = "SELECT coalesce((SELECT min(balance) FROM customers), 0),
                          coalesce((SELECT max(balance) FROM customers), 0)";
        let (lowest, highest) = sqlx::query_as(sql).fetch_one(&mut *self.read().await?.tx).await?;
        Ok((Money::from_minor(lowest), Money::from_minor(highest)))
    }

    /// Adds up a field of these records. The sums are zero if the list lacks the field.
    async fn sums(
        &self,
        snapshot: &mut Snapshot,
        list: List,
        field: Option<Field>,
        ids: &[RecordId],
    ) -> Result<SignedSums> {
        let mut sums = SignedSums::default();
        let Some(field) = field.filter(|field| list.has(*field)) else { return Ok(sums) };
        let source = ColumnSource::amount(list, field);
        let amounts = self.cache.column(snapshot, &source, ids).await?.value;
        for id in ids {
            let amount = i128::from(amounts.get(*id));
            sums.positive += amount.max(0);
            sums.negative += amount.min(0);
        }
        Ok(sums)
    }
}

pub(super) fn sum_as_money(sum: i128) -> Result<Money> {
    let minor = i64::try_from(sum).map_err(|_| Refusal::SumTooLarge)?;
    Ok(Money::from_minor(minor))
}

/// Selects a zero, and then for each field that is hidden when unused, whether any record has a
/// value in it.
pub fn used_fields_sql(list: List) -> Sql {
    let mut sql = Sql::new("SELECT 0");
    for field in list.fields_where(FieldSpec::is_hidden_when_unused) {
        let key = order_column(list, field);
        sql.push(format_args!(", EXISTS (SELECT 1 FROM {} WHERE {key} >= '')", list.name()));
    }
    sql
}

/// The summary of accounts that are filtered by standing alone. The book stores those totals, so
/// that opening it reads no account.
async fn stored_summary(snapshot: &mut Snapshot, filter: &Filter) -> Result<Option<Summary>> {
    let Some(accounts) = filter.list.accounts() else { return Ok(None) };
    let by_standing_alone = Filter { standing: filter.standing, ..Filter::all(filter.list) };
    if *filter != by_standing_alone {
        return Ok(None);
    }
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
        sqlx::query_as(AssertSqlSafe(sql)).bind(sign).fetch_one(&mut *snapshot.tx).await?;
    Ok(Some(Summary {
        count,
        owed_to_us: Money::from_minor(to_us),
        owed_by_us: Money::from_minor(by_us),
        fees: Money::ZERO,
    }))
}
