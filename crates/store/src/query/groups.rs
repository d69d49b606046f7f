//! The records that match a filter, counted and summed in groups.

use std::collections::{BTreeMap, HashMap};

use greenroom_model::{Field, Filter, List, RecordGroup, RecordId, Sort, errors::Refusal};
use sqlx::SqliteConnection;

use super::totals::sum_as_money;
use crate::{
    error::Result,
    query_cache::{Column, ColumnSource},
    sql::{
        Sql,
        columns::{column, order_column},
        push_ids,
    },
    store::Store,
};

struct Tally {
    /// The group's first record by id, whose spelling names the group.
    oldest: RecordId,
    count: u64,
    sum: i128,
}

impl Store {
    /// The groups by the sort's field, in the order that the sort gives their records.
    pub async fn groups(&self, filter: &Filter, sort: Sort) -> Result<Vec<RecordGroup>> {
        let list = filter.list;
        if !list.groupings().contains(&sort.field) {
            return Err(Refusal::NotGroupable(list, sort.field).into());
        }
        let mut snapshot = self.read().await?;
        let ids = self.cache.matches(&mut snapshot, filter).await?.ids;
        let source = ColumnSource::order(list, sort.field);
        let ranks = self.cache.column(&mut snapshot, &source, &ids).await?.value;
        let mut amounts = None;
        if let Some(amount) = list.description().amount {
            let source = ColumnSource::amount(list, amount);
            amounts = Some(self.cache.column(&mut snapshot, &source, &ids).await?.value);
        }

        let mut tallies = BTreeMap::new();
        for &id in ids.iter() {
            let key = Column::sort_key(ranks.get(id), sort.descending);
            let tally = tallies.entry(key).or_insert(Tally { oldest: id, count: 0, sum: 0 });
            tally.count += 1;
            if let Some(amounts) = &amounts {
                tally.sum += i128::from(amounts.get(id));
            }
            if tallies.len() > self.limits.most_groups {
                return Err(Refusal::TooManyGroups { most: self.limits.most_groups as u64 }.into());
            }
        }

        let oldest: Vec<_> = tallies.values().map(|tally| tally.oldest).collect();
        let mut names = keys_and_labels(&mut snapshot.tx, list, sort.field, &oldest).await?;
        let mut groups = Vec::new();
        for Tally { oldest, count, sum } in tallies.into_values() {
            let (key, label) = names.remove(&oldest.0).unwrap_or_default();
            groups.push(RecordGroup { key, label, count, amount: sum_as_money(sum)? });
        }
        Ok(groups)
    }
}

/// A field's sort key and its text in each of these records, by id.
async fn keys_and_labels(
    connection: &mut SqliteConnection,
    list: List,
    field: Field,
    ids: &[RecordId],
) -> Result<HashMap<i64, (String, String)>> {
    let mut sql = Sql::new(format!(
        "SELECT id, coalesce({}, ''), coalesce({}, '') FROM {} WHERE id IN ",
        order_column(list, field),
        column(list, field),
        list.name()
    ));
    push_ids(&mut sql, ids)?;
    let rows: Vec<(i64, String, String)> = sql.build_query_as().fetch_all(connection).await?;
    Ok(rows.into_iter().map(|(id, key, label)| (id, (key, label))).collect())
}
