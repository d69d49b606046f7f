//! What the records that match come to, part by part.

use std::collections::{BTreeMap, HashMap};

use greenroom_model::{Filter, Money, RecordGroup, RecordId, Sort, text::grouped};

use super::{
    Result, Sql, Store, StoreError,
    columns::{column, order_column},
    filter::push_ids,
    known::{Column, Source},
    totals::money,
};

const MOST_GROUPS: usize = if cfg!(test) { 100 } else { 50_000 };

struct Tally {
    oldest: RecordId,
    count: u64,
    sum: i128,
}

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
        let (list, mut reading) = (filter.list, self.read().await?);
        let ids = self.matches(&mut reading, filter).await?.ids;
        let ranks = self.column(&mut reading, &Source::order(list, field), &ids).await?.value;
        let amounts = match list.described().amount {
            Some(amount) => {
                Some(self.column(&mut reading, &Source::amount(list, amount), &ids).await?.value)
            }
            None => None,
        };
        let mut tallies = BTreeMap::new();
        for &id in ids.iter() {
            let rank = Column::turned(ranks.get(id), descending);
            let tally = tallies.entry(rank).or_insert(Tally { oldest: id, count: 0, sum: 0 });
            tally.count += 1;
            tally.sum += amounts.as_ref().map_or(0, |amounts| i128::from(amounts.get(id)));
            if tallies.len() > MOST_GROUPS {
                return Err(StoreError::Refused(format!(
                    "there are more than {} groups; search or filter first",
                    grouped(MOST_GROUPS as u64)
                )));
            }
        }
        let mut sql = Sql::new(format!(
            "SELECT id, coalesce({}, ''), coalesce({}, '') FROM {table} WHERE id IN ",
            order_column(field),
            column(field)
        ));
        push_ids(&mut sql, &Vec::from_iter(tallies.values().map(|tally| tally.oldest)))?;
        let rows: Vec<(i64, String, String)> =
            sql.build_query_as().fetch_all(&mut *reading.tx).await?;
        let mut names: HashMap<_, _> =
            rows.into_iter().map(|(id, key, label)| (id, (key, label))).collect();
        let group = |Tally { oldest, count, sum }| {
            let (key, label) = names.remove(&oldest.0).unwrap_or_default();
            Ok(RecordGroup { key, label, count, amount: money(sum)? })
        };
        tallies.into_values().map(group).collect()
    }

    /// The lowest and the highest balance of any customer.
    pub async fn balance_bounds(&self) -> Result<(Money, Money)> {
        let sql = "SELECT coalesce((SELECT min(balance) FROM customers), 0), coalesce((SELECT max(balance) FROM customers), 0)";
        let (lowest, highest) = sqlx::query_as(sql).fetch_one(&mut *self.read().await?.tx).await?;
        Ok((Money::from_minor(lowest), Money::from_minor(highest)))
    }
}
