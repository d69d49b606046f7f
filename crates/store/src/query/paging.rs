//! Sorting and paging a list without loading it.
//!
//! The first rows come from an index where one has them. Any others come from the list's whole
//! order in the [query cache](crate::query_cache), which is prefetched meanwhile.

use std::{collections::HashSet, ops::Range};

use greenroom_model::{Field, FieldKind, Filter, Query, RecordId, SavedRecord};

use crate::{
    error::Result,
    file::Snapshot,
    sql::{
        Sql,
        columns::key_column,
        select::{check_sorts, fetch_ids, for_display, ids_sql},
        text_keys,
    },
    store::Store,
};

/// To find a filtered list's first rows, the sort's index is read this many times as far as would
/// be needed if the matches were evenly spread.
const INDEX_WALK_MARGIN: u64 = 2;

impl Store {
    pub async fn rows(&self, query: &Query, range: Range<u64>) -> Result<Vec<SavedRecord>> {
        let mut snapshot = self.read().await?;
        let ids = self.page_ids(&mut snapshot, query, range).await?;
        for_display(&mut snapshot.tx, query.filter.list, &ids).await
    }

    /// A query's first rows, if an index has them ready. Nothing is prefetched for the rest.
    pub async fn rows_at_hand(
        &self,
        query: &Query,
        count: u64,
    ) -> Result<Option<Vec<SavedRecord>>> {
        if !is_answered_by_index(query) {
            return Ok(None);
        }
        let mut snapshot = self.read().await?;
        let ids = fetch_ids(&mut snapshot.tx, ids_sql(query, 0..count)?).await?;
        for_display(&mut snapshot.tx, query.filter.list, &ids).await.map(Some)
    }

    pub async fn ids(&self, query: &Query, range: Range<u64>) -> Result<Vec<RecordId>> {
        self.page_ids(&mut self.read().await?, query, range).await
    }

    /// A record's position among those that match the query.
    pub async fn position(&self, query: &Query, id: RecordId) -> Result<Option<u64>> {
        let mut snapshot = self.read().await?;
        check_sorts(query)?;
        let order = self.cache.order(&mut snapshot, query).await?;
        Ok(order.iter().position(|other| *other == id).map(|index| index as u64))
    }

    /// The first position from `from` on, wrapping round, whose `field` starts with `prefix`.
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
        check_sorts(query)?;
        let mut snapshot = self.read().await?;
        let key = key_column(list, field);
        let prefix = text_keys::alphabet(&mut snapshot.tx).await?.order(prefix);
        let mut sql =
            Sql::new(format!("SELECT group_concat(id) FROM {} WHERE {key} BETWEEN ", list.name()));
        sql.push_bind(&prefix).push(" AND ").push_bind(format!("{prefix}{}", char::MAX));
        let with_prefix: HashSet<RecordId> =
            fetch_ids(&mut snapshot.tx, sql).await?.into_iter().collect();
        let order = self.cache.order(&mut snapshot, query).await?;
        let from = usize::try_from(from).map_or(0, |from| from.min(order.len()));
        let found =
            (from..order.len()).chain(0..from).find(|&index| with_prefix.contains(&order[index]));
        Ok(found.map(|index| index as u64))
    }

    async fn page_ids(
        &self,
        snapshot: &mut Snapshot,
        query: &Query,
        range: Range<u64>,
    ) -> Result<Vec<RecordId>> {
        check_sorts(query)?;
        if range.start < self.limits.shallow_offset
            && let Some(ids) = self.ids_from_index(snapshot, query, range.clone()).await?
        {
            self.prefetch_order(snapshot, query).await?;
            return Ok(ids);
        }
        Ok(slice(&self.cache.order(snapshot, query).await?, range))
    }

    /// A range of ids near the top of a list, if an index gives them with no sorting.
    async fn ids_from_index(
        &self,
        snapshot: &mut Snapshot,
        query: &Query,
        range: Range<u64>,
    ) -> Result<Option<Vec<RecordId>>> {
        if is_answered_by_index(query) {
            return fetch_ids(&mut snapshot.tx, ids_sql(query, range)?).await.map(Some);
        }
        let list = query.filter.list;
        let unfiltered = Query { filter: Filter::all(list), sort: query.sort.clone() };
        if unfiltered.sort.is_empty() || !is_answered_by_index(&unfiltered) {
            return Ok(None);
        }
        let matching = self.cache.matches(snapshot, &query.filter).await?.ids;
        if matching.len() <= self.limits.few_records {
            return Ok(None);
        }
        // Where many records match, the start of the sort's index holds enough of them, unless
        // they gather at its end.
        let spacing = self.cache.list_size(snapshot, list).await?.div_ceil(matching.len() as u64);
        let walked = range.end.saturating_mul(INDEX_WALK_MARGIN * spacing);
        let mut ids = fetch_ids(&mut snapshot.tx, ids_sql(&unfiltered, 0..walked)?).await?;
        ids.retain(|id| matching.binary_search(id).is_ok());
        if (ids.len() as u64) < range.end {
            return Ok(None);
        }
        Ok(Some(slice(&ids, range)))
    }

    /// Starts sorting a long list in the background, ready for scrolling. A failure is ignored,
    /// since the order is then worked out when it is needed.
    async fn prefetch_order(&self, snapshot: &mut Snapshot, query: &Query) -> Result<()> {
        if self.cache.has_order(query) {
            return Ok(());
        }
        let size = self.cache.list_size(snapshot, query.filter.list).await?;
        if size > self.limits.few_records as u64 {
            let store = self.clone();
            let query = query.clone();
            let task = tokio::spawn(async move {
                tokio::time::sleep(store.limits.sort_prefetch_delay).await;
                store.cache.order(&mut store.read().await?, &query).await
            });
            self.cache.replace_prefetch(Some(task.abort_handle()));
        }
        Ok(())
    }
}

/// The part of `ids` that lies in a range, which may reach past their end.
fn slice(ids: &[RecordId], range: Range<u64>) -> Vec<RecordId> {
    let clamp = |position| usize::try_from(position).unwrap_or(usize::MAX).min(ids.len());
    ids.get(clamp(range.start)..clamp(range.end)).unwrap_or_default().to_vec()
}

/// Whether one index holds just the query's records, in the query's order.
fn is_answered_by_index(query: &Query) -> bool {
    let filter = &query.filter;
    match query.sort[..] {
        [] => *filter == filter.search_only(),
        [only] => {
            *filter == Filter::all(filter.list)
                && filter.list.spec(only.field).is_some_and(|spec| spec.is_indexed)
        }
        _ => false,
    }
}
