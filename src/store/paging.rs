//! Counting, sorting and paging a list without loading it.
//!
//! One sort with a filter that its index covers is paged by walking that index from its nearer end.
//! Any other query is sorted once a revision, and its ids are kept for the pages after the first.

use std::{
    collections::{HashMap, HashSet},
    ops::Range,
    sync::Arc,
};

use sqlx::Row;

use super::{
    Result, Sql, Store, StoreError,
    columns::{self, order_column, signed},
    filter::{is_covered, is_searching, push_ids, push_source},
    transaction::Reading,
};
use crate::model::{
    Field, FieldKind, Filter, List, Money, Query, RecordId, Saved, Standing, Summary, text,
};

/// Up to this position, skipping rows is cheaper than any preparation.
const SHALLOW: u64 = if cfg!(test) { 4 } else { 256 };

impl Store {
    pub async fn summary(&self, filter: &Filter) -> Result<Summary> {
        self.summary_in(&mut self.read().await?, filter).await
    }

    pub async fn rows(&self, query: &Query, range: Range<u64>) -> Result<Vec<Saved>> {
        let mut reading = self.read().await?;
        let ids = self.ids_in(&mut reading, query, range).await?;
        by_ids(&mut reading.tx, query.filter.list, &ids).await
    }

    pub async fn ids(&self, query: &Query, range: Range<u64>) -> Result<Vec<RecordId>> {
        self.ids_in(&mut self.read().await?, query, range).await
    }

    /// Where a record stands among those that match.
    pub async fn position(&self, query: &Query, id: RecordId) -> Result<Option<u64>> {
        let order = self.order(&mut self.read().await?, query).await?;
        Ok(order.iter().position(|other| *other == id).map(|index| index as u64))
    }

    /// The first position from `from` on, wrapping round, whose text in `field` starts with `prefix`.
    pub async fn find(
        &self,
        query: &Query,
        field: Field,
        prefix: &str,
        from: u64,
    ) -> Result<Option<u64>> {
        let list = query.filter.list;
        if !list.has(field) || field.kind() != FieldKind::Text {
            return Ok(None);
        }
        let (key, prefix) = (columns::key_column(field), text::fold(prefix));
        let mut sql =
            Sql::new(format!("SELECT group_concat(id) FROM {} WHERE {key} BETWEEN ", list.name()));
        sql.push_bind(&prefix).push(" AND ").push_bind(format!("{prefix}{}", char::MAX));
        let mut reading = self.read().await?;
        let starting: HashSet<RecordId> = fetch_ids(&mut reading, sql).await?.into_iter().collect();
        let order = self.order(&mut reading, query).await?;
        let from = usize::try_from(from).map_or(0, |from| from.min(order.len()));
        let found =
            (from..order.len()).chain(0..from).find(|&index| starting.contains(&order[index]));
        Ok(found.map(|index| index as u64))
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

    async fn ids_in(
        &self,
        reading: &mut Reading,
        query: &Query,
        range: Range<u64>,
    ) -> Result<Vec<RecordId>> {
        if range.start < SHALLOW {
            return fetch_ids(reading, ids_sql(query, false, range)?).await;
        }
        if query.sort.len() > 1
            || !query.sort.iter().all(|sort| is_indexed(sort.field))
            || !is_covered(&query.filter)
        {
            let order = self.order(reading, query).await?;
            let bound = |position| {
                usize::try_from(position).map_or(order.len(), |at: usize| at.min(order.len()))
            };
            return Ok(order
                .get(bound(range.start)..bound(range.end))
                .unwrap_or_default()
                .to_vec());
        }
        let count = self.summary_in(reading, &query.filter).await?.count;
        if range.start <= count / 2 {
            return fetch_ids(reading, ids_sql(query, false, range)?).await;
        }
        let mirrored = count.saturating_sub(range.end)..count.saturating_sub(range.start);
        let mut ids = fetch_ids(reading, ids_sql(query, true, mirrored)?).await?;
        ids.reverse();
        Ok(ids)
    }

    async fn order(&self, reading: &mut Reading, query: &Query) -> Result<Arc<Vec<RecordId>>> {
        let revision = reading.revision;
        let work =
            async { fetch_ids(reading, ids_sql(query, false, 0..u64::MAX)?).await.map(Arc::new) };
        self.shared.orders.get(revision, query, work).await
    }
}

/// What follows from a booking's ticks has no index, which would slow every tick.
pub(super) fn is_indexed(field: Field) -> bool {
    field.is_sortable() && !matches!(field, Field::Outstanding | Field::Step(_) | Field::Status)
}

pub(super) fn summary_sql(filter: &Filter) -> Result<Sql> {
    const SUMS: &str = "coalesce(sum(max(balance, 0)), 0), coalesce(sum(min(balance, 0)), 0), 0";
    let by_standing_alone = !is_searching(filter)
        && filter.rule.is_none()
        && filter.conditions.is_empty()
        && !filter.is_particular();
    let mut sql = match filter.list {
        List::Customers if by_standing_alone => {
            let sign = filter.standing.map(|standing| match standing {
                Standing::Owes => 1,
                Standing::Owed => -1,
                Standing::Settled => 0,
            });
            let mut sql = Sql::new(format!("SELECT sum(customers), {SUMS} FROM customer_totals"));
            sql.push(" WHERE sign = coalesce(").push_bind(sign).push(", sign)");
            return Ok(sql);
        }
        List::Customers => Sql::new(format!("SELECT count(*), {SUMS}")),
        List::Artists => Sql::new("SELECT count(*), 0, 0, 0"),
        List::Bookings => {
            Sql::new("SELECT count(*), coalesce(sum(outstanding), 0), 0, coalesce(sum(fee), 0)")
        }
    };
    push_source(&mut sql, filter)?;
    Ok(sql)
}

/// Selects the ids in `range` as one string, since sqlx passes each row between threads.
pub(super) fn ids_sql(query: &Query, backwards: bool, range: Range<u64>) -> Result<Sql> {
    let mut sql = Sql::new("SELECT group_concat(id) FROM (SELECT id");
    push_source(&mut sql, &query.filter)?;
    push_order(&mut sql, query, backwards)?;
    sql.push(" LIMIT ").push_bind(signed(range.end.saturating_sub(range.start)));
    sql.push(" OFFSET ").push_bind(signed(range.start)).push(")");
    Ok(sql)
}

pub(super) fn push_order(sql: &mut Sql, query: &Query, backwards: bool) -> Result<()> {
    let direction = |descending: bool| if descending == backwards { "ASC" } else { "DESC" };
    sql.push(" ORDER BY ");
    for sort in &query.sort {
        let list = query.filter.list;
        if !list.has(sort.field) || !sort.field.is_sortable() {
            return Err(StoreError::Refused(format!(
                "{} cannot be sorted by {}",
                list.name(),
                sort.field.name()
            )));
        }
        let blanks = match sort.field.kind() {
            FieldKind::Text
                if matches!(sort.field, Field::Name | Field::Artist | Field::Customer) =>
            {
                ""
            }
            FieldKind::Text | FieldKind::Birthday if backwards => " NULLS FIRST",
            FieldKind::Text | FieldKind::Birthday => " NULLS LAST",
            _ => "",
        };
        sql.push(format_args!(
            "{} {}{blanks}, ",
            order_column(sort.field),
            direction(sort.descending)
        ));
    }
    sql.push(format_args!(
        "id {}",
        direction(query.sort.first().is_some_and(|sort| sort.descending))
    ));
    Ok(())
}

async fn fetch_ids(reading: &mut Reading, mut sql: Sql) -> Result<Vec<RecordId>> {
    let joined: Option<String> = sql.build_query_scalar().fetch_one(&mut *reading.tx).await?;
    Ok(joined
        .iter()
        .flat_map(|ids| ids.split(','))
        .filter_map(|id| id.parse().ok().map(RecordId))
        .collect())
}

/// These records, in this order.
pub(super) async fn by_ids(
    connection: &mut sqlx::SqliteConnection,
    list: List,
    ids: &[RecordId],
) -> Result<Vec<Saved>> {
    let has_history = if list == List::Customers {
        "EXISTS (SELECT 1 FROM ledger WHERE customer_id = customers.id)"
    } else {
        "0"
    };
    let mut sql = Sql::new(format!(
        "SELECT {}, {has_history} FROM {} WHERE id IN ",
        columns::selected(list),
        list.name()
    ));
    push_ids(&mut sql, ids)?;
    let mut found = HashMap::new();
    for row in sql.build().fetch_all(connection).await? {
        let saved =
            Saved { has_history: row.try_get(row.len() - 1)?, ..columns::decode(list, &row)? };
        found.insert(saved.id, saved);
    }
    Ok(ids.iter().filter_map(|id| found.remove(id)).collect())
}
