//! Sorting and paging a list without loading it.
//!
//! | The query | How a page far down is found |
//! | --- | --- |
//! | A whole list with no gap in its ids, unsorted | By adding |
//! | One sort, with a filter that its index covers | From a [mark](super::marks), or until that is laid, from the nearer end |
//! | Any other | It is sorted once a revision, and its ids are kept |

use std::{
    collections::{HashMap, HashSet},
    ops::Range,
    sync::Arc,
};

use sqlx::Row;

use super::{
    Result, Sql, Store, StoreError,
    columns::{self, order_column, signed},
    filter::{
        is_covered, is_searching, push_ids, push_search_alone, push_source, push_source_to_walk,
    },
    marks::{STRIDE, ids_from},
    transaction::Reading,
};
use crate::model::{Field, FieldKind, Filter, List, Query, RecordId, Saved, Sort, Standing, text};

/// Up to this position, skipping rows is cheaper than any preparation.
const SHALLOW: u64 = if cfg!(test) { 4 } else { 256 };

impl Store {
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
        let mut reading = self.read().await?;
        if let Some(ids) = self.unbroken_ids(&mut reading, query).await? {
            return Ok(ids.contains(&id.0).then(|| id.0.abs_diff(ids.start)));
        }
        let order = self.order(&mut reading, query).await?;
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

    async fn ids_in(
        &self,
        reading: &mut Reading,
        query: &Query,
        range: Range<u64>,
    ) -> Result<Vec<RecordId>> {
        if let Some(ids) = self.unbroken_ids(reading, query).await? {
            let at = |position| ids.start.saturating_add(signed(position)).min(ids.end);
            return Ok((at(range.start)..at(range.end)).map(RecordId).collect());
        }
        if query.sort.first().is_some_and(|sort| sort.field == Field::Status)
            && query.filter.list == List::Customers
            && is_covered(&query.filter)
        {
            return Box::pin(self.ids_by_status(reading, query, range)).await;
        }
        let is_known = |sort: &Sort| query.filter.list.has(sort.field) && is_indexed(sort.field);
        let has_index = query.sort.len() <= 1 && query.sort.iter().all(is_known);
        if has_index && is_covered(&query.filter) {
            return self.ids_by_index(reading, query, range).await;
        }
        if range.start < SHALLOW {
            let mut walk = Walk::Any;
            if has_index && !query.sort.is_empty() && is_searching(&query.filter) {
                let search = Filter {
                    search: query.filter.search.clone(),
                    ..Filter::all(query.filter.list)
                };
                let (found, all) = (
                    self.count_in(reading, &search).await?,
                    self.count_in(reading, &Filter::all(search.list)).await?,
                );
                walk = if found > all / 8 { Walk::Forward } else { Walk::Any };
            }
            return fetch_ids(reading, ids_sql(query, walk, range)?).await;
        }
        let order = self.order(reading, query).await?;
        let bound = |position| {
            usize::try_from(position).map_or(order.len(), |at: usize| at.min(order.len()))
        };
        Ok(order.get(bound(range.start)..bound(range.end)).unwrap_or_default().to_vec())
    }

    /// Status has no index, and needs none: its list is three filtered ones, end to end.
    async fn ids_by_status(
        &self,
        reading: &mut Reading,
        query: &Query,
        mut range: Range<u64>,
    ) -> Result<Vec<RecordId>> {
        let (mut standings, mut ids) = (Standing::ALL, Vec::new());
        standings.sort_by_key(|standing| standing.label());
        if query.sort.first().is_some_and(|sort| sort.descending) {
            standings.reverse();
        }
        let sort: Vec<Sort> =
            query.sort.iter().copied().filter(|sort| sort.field != Field::Status).collect();
        for standing in standings
            .into_iter()
            .filter(|standing| query.filter.standing.is_none_or(|only| only == *standing))
        {
            if range.is_empty() {
                break;
            }
            let part = Query {
                filter: Filter { standing: Some(standing), ..query.filter.clone() },
                sort: sort.clone(),
            };
            let count = self.count_in(reading, &part.filter).await?;
            if range.start < count {
                ids.extend(self.ids_in(reading, &part, range.start..range.end.min(count)).await?);
            }
            range = range.start.saturating_sub(count)..range.end.saturating_sub(count);
        }
        Ok(ids)
    }

    /// The ids of a whole list in order of creation, if none between them has been deleted.
    async fn unbroken_ids(
        &self,
        reading: &mut Reading,
        query: &Query,
    ) -> Result<Option<Range<i64>>> {
        let list = query.filter.list;
        if *query != Query::all(list) {
            return Ok(None);
        }
        let mut sql = Sql::new(format!(
            "SELECT (SELECT min(id) FROM {0}), (SELECT max(id) + 1 FROM {0})",
            list.name()
        ));
        let (Some(first), Some(end)) = sql.build_query_as().fetch_one(&mut *reading.tx).await?
        else {
            return Ok(None);
        };
        Ok((i64::abs_diff(end, first) == self.count_in(reading, &query.filter).await?)
            .then_some(first..end))
    }

    async fn ids_by_index(
        &self,
        reading: &mut Reading,
        query: &Query,
        range: Range<u64>,
    ) -> Result<Vec<RecordId>> {
        let first = fetch_ids(
            reading,
            ids_sql(query, Walk::Any, if range.start == 0 { range.clone() } else { 0..1 })?,
        )
        .await?;
        let is_long = self.count_in(reading, &Filter::all(query.filter.list)).await? > 2 * STRIDE;
        let mark = match first.first().filter(|_| is_long) {
            Some(first) => self.marks(reading.revision, query, *first).await?.before(range.start),
            None => None,
        };
        if range.start == 0 || first.is_empty() {
            return Ok(first);
        }
        if let Some(mark) = mark {
            let passed = range.start - range.start % STRIDE;
            return ids_from(
                reading,
                query,
                &mark,
                range.start - passed..range.end.max(range.start) - passed,
            )
            .await;
        }
        let count = if range.start < SHALLOW {
            u64::MAX
        } else {
            self.count_in(reading, &query.filter).await?
        };
        if range.start <= count / 2 {
            return fetch_ids(reading, ids_sql(query, Walk::Any, range)?).await;
        }
        let mirrored = count.saturating_sub(range.end)..count.saturating_sub(range.start);
        let mut ids = fetch_ids(reading, ids_sql(query, Walk::Backward, mirrored)?).await?;
        ids.reverse();
        Ok(ids)
    }

    async fn order(&self, reading: &mut Reading, query: &Query) -> Result<Arc<Vec<RecordId>>> {
        let revision = reading.revision;
        let work = async {
            fetch_ids(reading, ids_sql(query, Walk::Any, 0..u64::MAX)?).await.map(Arc::new)
        };
        self.shared.orders.get(revision, query, work).await
    }
}

/// What follows from a booking's ticks has no index, which would slow every tick.
pub(super) fn is_indexed(field: Field) -> bool {
    field.is_sortable() && !matches!(field, Field::Outstanding | Field::Step(_) | Field::Status)
}

/// How the index of a sort is to be used.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Walk {
    /// As SQLite sees fit. It takes any search to find few records, and sorts those.
    Any,
    Forward,
    Backward,
}

/// Selects the ids in `range` as one string, since sqlx passes each row between threads.
pub(super) fn ids_sql(query: &Query, walk: Walk, range: Range<u64>) -> Result<Sql> {
    let mut sql = Sql::new("SELECT group_concat(id) FROM (SELECT rowid AS id");
    if query.sort.is_empty() && push_search_alone(&mut sql, &query.filter)? {
        sql.push(" ORDER BY rowid");
    } else {
        if walk == Walk::Any {
            push_source(&mut sql, &query.filter)?
        } else {
            push_source_to_walk(&mut sql, &query.filter)?
        }
        push_order(&mut sql, query, walk == Walk::Backward)?;
    }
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
    sql.push(format_args!("id {}", direction(query.ties_descend())));
    Ok(())
}

pub(super) async fn fetch_ids(reading: &mut Reading, mut sql: Sql) -> Result<Vec<RecordId>> {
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
