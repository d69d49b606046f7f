//! Sorting and paging a list without loading it.
//!
//! | The query | How a page far down is found |
//! | --- | --- |
//! | A whole list with no gap in its ids, unsorted | By adding |
//! | One sort, with a filter that its index covers | From a [mark](super::marks), or until that is laid, from the nearer end |
//! | Several, of which the first is such | Only its [run](super::runs) of the first column is sorted |
//! | Any other | It is sorted once a revision, and its ids are kept |

use std::{collections::HashSet, ops::Range, sync::Arc};

use super::{
    Result, Sql, Store,
    columns::{self, signed},
    filter::{by_standing, is_covered, is_searching},
    marks::{STRIDE, ids_from},
    select::{Walk, fetch_ids, ids_sql, shown},
    transaction::Reading,
};
use crate::model::{Field, FieldKind, Filter, Picked, Query, RecordId, Saved, Sort};

/// Up to this position, skipping rows is cheaper than any preparation.
pub(super) const SHALLOW: u64 = if cfg!(test) { 4 } else { 256 };
/// How many records are looked up in the order of an index, before reading all is taken to be quicker.
const SAMPLE: u64 = if cfg!(test) { 12 } else { 4_096 };

impl Store {
    pub async fn rows(&self, query: &Query, range: Range<u64>) -> Result<Vec<Saved>> {
        let mut reading = self.read().await?;
        let ids = self.ids_in(&mut reading, query, range).await?;
        shown(&mut reading.tx, query.filter.list, &ids).await
    }

    /// The first rows, if an index has them ready. Nothing is prepared for the rest.
    pub async fn rows_at_hand(&self, query: &Query, count: u64) -> Result<Option<Vec<Saved>>> {
        if !is_in_one_index(query) {
            return Ok(None);
        }
        let mut reading = self.read().await?;
        let ids = fetch_ids(&mut reading, ids_sql(query, Walk::Any, 0..count)?).await?;
        shown(&mut reading.tx, query.filter.list, &ids).await.map(Some)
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
        let mut reading = self.read().await?;
        let (key, prefix) = (
            columns::key_column(field),
            super::keys::alphabet(&mut reading.tx).await?.order(prefix),
        );
        let mut sql =
            Sql::new(format!("SELECT group_concat(id) FROM {} WHERE {key} BETWEEN ", list.name()));
        sql.push_bind(&prefix).push(" AND ").push_bind(format!("{prefix}{}", char::MAX));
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
        if query.sort.first().is_some_and(|sort| sort.field == Field::STATUS)
            && query.filter.list.has(Field::STATUS)
            && is_covered(&query.filter)
        {
            return Box::pin(self.ids_by_status(reading, query, range)).await;
        }
        if is_in_one_index(&query.by_first_sort()) {
            return match query.sort.len() {
                0 | 1 => self.ids_by_index(reading, query, range).await,
                _ => self.ids_by_runs(reading, query, range).await,
            };
        }
        if range.start < SHALLOW {
            return self.first_ids(reading, query, range).await;
        }
        Ok(slice(&self.order(reading, query).await?, range))
    }

    /// Walking the index of a sort looks up each record that it passes, and pays only where many match.
    async fn first_ids(
        &self,
        reading: &mut Reading,
        query: &Query,
        range: Range<u64>,
    ) -> Result<Vec<RecordId>> {
        let (filter, all) = (&query.filter, Filter::all(query.filter.list));
        let walk = if !has_index(query) {
            Walk::Unused
        } else if query.sort.is_empty() {
            Walk::Any
        } else if is_searching(filter) {
            let found = self.count_in(reading, &filter.search_alone()).await?;
            if found > self.count_in(reading, &all).await? / 8 { Walk::Forward } else { Walk::Any }
        } else if filter.is_particular() {
            Walk::Any
        } else {
            let mut sample = Query { filter: all, sort: query.sort.clone() };
            let first = fetch_ids(reading, ids_sql(&sample, Walk::Any, 0..SAMPLE)?).await?;
            sample.filter = Filter { picked: Some(Picked::Only(first)), ..filter.clone() };
            let ids = fetch_ids(reading, ids_sql(&sample, Walk::Unused, range.clone())?).await?;
            if ids.len() as u64 == range.end.saturating_sub(range.start) {
                return Ok(ids);
            }
            Walk::Unused
        };
        fetch_ids(reading, ids_sql(query, walk, range)?).await
    }

    /// Status has no index, and needs none: its list is three filtered ones, end to end.
    async fn ids_by_status(
        &self,
        reading: &mut Reading,
        query: &Query,
        mut range: Range<u64>,
    ) -> Result<Vec<RecordId>> {
        let (descending, mut ids) =
            (query.sort.first().is_some_and(|sort| sort.descending), Vec::new());
        let sort: Vec<Sort> =
            query.sort.iter().copied().filter(|sort| sort.field != Field::STATUS).collect();
        for (_, filter) in by_standing(&query.filter, descending) {
            if range.is_empty() {
                break;
            }
            let part = Query { filter, sort: sort.clone() };
            // Counted first, since asking a part that is passed over would take the marks from the next.
            if range.start > 0 {
                let count = self.count_in(reading, &part.filter).await?;
                if count <= range.start {
                    range = range.start - count..range.end - count;
                    continue;
                }
            }
            let found = self.ids_in(reading, &part, range.clone()).await?;
            range = 0..range.end - range.start - found.len() as u64;
            ids.extend(found);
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

    pub(super) async fn ids_by_index(
        &self,
        reading: &mut Reading,
        query: &Query,
        range: Range<u64>,
    ) -> Result<Vec<RecordId>> {
        let is_long = self.count_in(reading, &Filter::all(query.filter.list)).await? > 2 * STRIDE;
        let marks = if is_long { Some(self.marks(reading.revision, query).await?) } else { None };
        let mark = marks.and_then(|marks| marks.before(range.start));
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
        let walk = if is_in_one_index(query) { Walk::Any } else { Walk::Unused };
        let work =
            async { fetch_ids(reading, ids_sql(query, walk, 0..u64::MAX)?).await.map(Arc::new) };
        self.shared.orders.get(revision, query, work).await
    }
}

pub(super) fn slice(ids: &[RecordId], range: Range<u64>) -> Vec<RecordId> {
    let bound =
        |position| usize::try_from(position).map_or(ids.len(), |at: usize| at.min(ids.len()));
    ids.get(bound(range.start)..bound(range.end)).unwrap_or_default().to_vec()
}

fn is_in_one_index(query: &Query) -> bool {
    has_index(query) && is_covered(&query.filter)
}

fn has_index(query: &Query) -> bool {
    let spec = |sort: &Sort| query.filter.list.spec(sort.field);
    query.sort.len() <= 1
        && query.sort.iter().all(|sort| spec(sort).is_some_and(|spec| spec.is_indexed))
}
