//! What the records that match come to, part by part.

use super::{
    Result, Sql, Store, StoreError,
    columns::{column, counted, order_column, signed},
    filter::{by_standing, push_source},
    totals::standings_sql,
};
use crate::model::{
    Field, Filter, Money, RecordGroup, Sort, Standing,
    text::{self, grouped},
};

const MOST_GROUPS: u64 = if cfg!(test) { 100 } else { 50_000 };

impl Store {
    /// In the order that the same sort gives their records.
    pub async fn groups(
        &self,
        filter: &Filter,
        Sort { field, descending }: Sort,
    ) -> Result<Vec<RecordGroup>> {
        let (table, name) = (filter.list.name(), field.name());
        if !filter.list.groupings().contains(&field) {
            return Err(StoreError::Refused(format!("{table} cannot be grouped by {name}")));
        }
        if field == Field::STATUS {
            return self.groups_by_status(filter, descending).await;
        }
        let amount = filter
            .list
            .described()
            .amount
            .map_or("0".to_owned(), |amount| counted(filter.list, amount));
        let mut sql = Sql::new(format!(
            "SELECT coalesce(own, ''), coalesce((SELECT {} FROM {table} WHERE id = oldest), ''), count, amount
             FROM (SELECT {} AS own, min(id) AS oldest, count(*) AS count, sum({amount}) AS amount",
            column(field),
            order_column(field),
        ));
        push_source(&mut sql, filter)?;
        sql.push(" GROUP BY own LIMIT ").push_bind(signed(MOST_GROUPS + 1));
        sql.push(format_args!(
            ") ORDER BY own {} NULLS LAST",
            if descending { "DESC" } else { "ASC" }
        ));
        let rows: Vec<(String, String, u64, i64)> =
            sql.build_query_as().fetch_all(&mut *self.read().await?.tx).await?;
        if rows.len() as u64 > MOST_GROUPS {
            return Err(StoreError::Refused(format!(
                "there are more than {} groups; search or filter first",
                grouped(MOST_GROUPS)
            )));
        }
        let group = |(key, label, count, amount)| RecordGroup {
            key,
            label,
            count,
            amount: Money::from_minor(amount),
        };
        Ok(rows.into_iter().map(group).collect())
    }

    /// Without sorting the records, and for a whole list without reading them.
    async fn groups_by_status(
        &self,
        filter: &Filter,
        descending: bool,
    ) -> Result<Vec<RecordGroup>> {
        let (owing, owed, settled, to_us, by_us): (u64, u64, u64, i64, i64) =
            standings_sql(filter)?.build_query_as().fetch_one(&mut *self.read().await?.tx).await?;
        let group = |(standing, _): (Standing, Filter)| {
            let (count, amount) = match standing {
                Standing::Owes => (owing, to_us),
                Standing::Owed => (owed, by_us),
                Standing::Settled => (settled, 0),
            };
            let (label, amount) = (standing.label(), Money::from_minor(amount));
            (count > 0).then(|| RecordGroup {
                key: text::fold(label),
                label: label.into(),
                count,
                amount,
            })
        };
        Ok(by_standing(filter, descending).into_iter().filter_map(group).collect())
    }

    /// The lowest and the highest balance of any customer.
    pub async fn balance_bounds(&self) -> Result<(Money, Money)> {
        let sql = "SELECT coalesce((SELECT min(balance) FROM customers), 0), coalesce((SELECT max(balance) FROM customers), 0)";
        let (lowest, highest) = sqlx::query_as(sql).fetch_one(&mut *self.read().await?.tx).await?;
        Ok((Money::from_minor(lowest), Money::from_minor(highest)))
    }
}
