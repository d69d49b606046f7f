//! How many records match, and what they come to.

use sqlx::Row;

use super::{
    Result, Sql, Store,
    columns::{counted, order_column},
    filter::{is_searching, push_search_alone, push_source},
    transaction::Reading,
};
use crate::model::{Field, FieldSpec, Filter, List, Money, Standing, Summary};

const SUMS: &str = "coalesce(sum(max(balance, 0)), 0), coalesce(sum(min(balance, 0)), 0)";

impl Store {
    /// Where it can, this reads no record, and so is there before the sums.
    pub async fn count(&self, filter: &Filter) -> Result<u64> {
        self.count_in(&mut self.read().await?, filter).await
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
        self.summary_in(&mut self.read().await?, filter).await
    }

    pub(super) async fn count_in(&self, reading: &mut Reading, filter: &Filter) -> Result<u64> {
        let Some(mut sql) = count_sql(filter)? else {
            return Ok(self.summary_in(reading, filter).await?.count);
        };
        let revision = reading.revision;
        let work = async { Ok(sql.build_query_scalar().fetch_one(&mut *reading.tx).await?) };
        self.shared.counts.get(revision, filter, work).await
    }

    async fn summary_in(&self, reading: &mut Reading, filter: &Filter) -> Result<Summary> {
        let revision = reading.revision;
        let work = async {
            let (count, owed_to_us, owed_by_us, fees): (i64, i64, i64, i64) =
                summary_sql(filter)?.build_query_as().fetch_one(&mut *reading.tx).await?;
            Ok(Summary {
                count: count.unsigned_abs(),
                owed_to_us: Money::from_minor(owed_to_us),
                owed_by_us: -Money::from_minor(owed_by_us),
                fees: Money::from_minor(fees),
            })
        };
        self.shared.summaries.get(revision, filter, work).await
    }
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

/// `None` where the sums cost no more than the count.
pub(super) fn count_sql(filter: &Filter) -> Result<Option<Sql>> {
    let mut sql = Sql::new("SELECT count(*)");
    if *filter == Filter::all(filter.list) && !filter.list.has(Field::STATUS) {
        sql.push(format_args!(" FROM {}", filter.list.name()));
        return Ok(Some(sql));
    }
    Ok(push_search_alone(&mut sql, filter)?.then_some(sql))
}

pub(super) fn summary_sql(filter: &Filter) -> Result<Sql> {
    if filter.list.has(Field::STATUS) {
        return customers_sql(filter, |many| format!("coalesce(sum({many}), 0), {SUMS}, 0"));
    }
    let list = filter.list;
    let mut sql = Sql::new(match list.described().amount {
        Some(Field::BALANCE) => format!("SELECT count(*), {SUMS}, 0"),
        amount => format!(
            "SELECT count(*), coalesce(sum({}), 0), 0, coalesce(sum({}), 0)",
            counted(list, Field::OUTSTANDING),
            amount.map_or("0".to_owned(), |amount| counted(list, amount))
        ),
    });
    push_source(&mut sql, filter)?;
    Ok(sql)
}

/// In one pass: how many customers owe, are owed and are settled, and the sums of the first two.
pub(super) fn standings_sql(filter: &Filter) -> Result<Sql> {
    customers_sql(filter, |many| {
        let counts =
            [">", "<", "="].map(|is| format!("coalesce(sum({many} * (balance {is} 0)), 0)"));
        format!("{}, {SUMS}", counts.join(", "))
    })
}

/// Reads the kept totals if they answer the filter. `columns` is told how many customers a row stands for.
fn customers_sql(filter: &Filter, columns: impl Fn(&str) -> String) -> Result<Sql> {
    let is_kept = !is_searching(filter)
        && filter.rule.is_none()
        && filter.conditions.is_empty()
        && !filter.is_particular();
    let mut sql = Sql::new(format!("SELECT {}", columns(if is_kept { "customers" } else { "1" })));
    if is_kept {
        let sign = filter.standing.map(|standing| match standing {
            Standing::Owes => 1,
            Standing::Owed => -1,
            Standing::Settled => 0,
        });
        sql.push(" FROM customer_totals WHERE sign = coalesce(").push_bind(sign).push(", sign)");
    } else {
        push_source(&mut sql, filter)?;
    }
    Ok(sql)
}
