//! Sorting and paging a list without loading it.
//!
//! The first rows come from an index where one has them. Any others come from the list's whole
//! [order](super::known), which is prepared meanwhile.

use std::{collections::HashSet, ops::Range};

use greenroom_model::{Field, FieldKind, Filter, Query, RecordId, Saved};

use super::{
    Result, Sql, Store, columns,
    known::FEW,
    select::{check_sorts, fetch_ids, ids_sql, shown},
    transaction::Reading,
};

/// Up to this position, skipping rows is cheaper than any preparation.
const SHALLOW: u64 = if cfg!(test) { 4 } else { 256 };

impl Store {
    pub async fn rows(&self, query: &Query, range: Range<u64>) -> Result<Vec<Saved>> {
        let mut reading = self.read().await?;
        let ids = self.ids_in(&mut reading, query, range).await?;
        shown(&mut reading.tx, query.filter.list, &ids).await
    }

    /// The first rows, if an index has them ready. Nothing is prepared for the rest.
    pub async fn rows_at_hand(&self, query: &Query, count: u64) -> Result<Option<Vec<Saved>>> {
        if !is_at_hand(query) {
            return Ok(None);
        }
        let mut reading = self.read().await?;
        let ids = fetch_ids(&mut reading, ids_sql(query, 0..count)?).await?;
        shown(&mut reading.tx, query.filter.list, &ids).await.map(Some)
    }

    pub async fn ids(&self, query: &Query, range: Range<u64>) -> Result<Vec<RecordId>> {
        self.ids_in(&mut self.read().await?, query, range).await
    }

    /// Where a record stands among those that match.
    pub async fn position(&self, query: &Query, id: RecordId) -> Result<Option<u64>> {
        let mut reading = self.read().await?;
        check_sorts(query)?;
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
        check_sorts(query)?;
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
        check_sorts(query)?;
        if range.start < SHALLOW
            && let Some(ids) = self.first_ids(reading, query, range.clone()).await?
        {
            self.prepare(reading, query).await?;
            return Ok(ids);
        }
        Ok(slice(&self.order(reading, query).await?, range))
    }

    async fn first_ids(
        &self,
        reading: &mut Reading,
        query: &Query,
        range: Range<u64>,
    ) -> Result<Option<Vec<RecordId>>> {
        if is_at_hand(query) {
            return fetch_ids(reading, ids_sql(query, range)?).await.map(Some);
        }
        let whole = Query { filter: Filter::all(query.filter.list), sort: query.sort.clone() };
        if whole.sort.is_empty() || !is_at_hand(&whole) {
            return Ok(None);
        }
        let matching = self.matches(reading, &query.filter).await?.ids;
        if matching.len() <= FEW {
            return Ok(None);
        }
        // Where many match, the start of the sort's index holds enough of them, unless they gather at its end.
        let spacing = self.size(reading, query.filter.list).await?.div_ceil(matching.len() as u64);
        let mut ids =
            fetch_ids(reading, ids_sql(&whole, 0..range.end.saturating_mul(2 * spacing))?).await?;
        ids.retain(|id| matching.binary_search(id).is_ok());
        Ok((ids.len() as u64 >= range.end).then(|| slice(&ids, range)))
    }
}

fn slice(ids: &[RecordId], range: Range<u64>) -> Vec<RecordId> {
    let bound =
        |position| usize::try_from(position).map_or(ids.len(), |at: usize| at.min(ids.len()));
    ids.get(bound(range.start)..bound(range.end)).unwrap_or_default().to_vec()
}

/// Whether one index holds just these records, in this order.
fn is_at_hand(Query { filter, sort }: &Query) -> bool {
    match sort[..] {
        [] => *filter == filter.search_alone(),
        [only] => {
            *filter == Filter::all(filter.list)
                && filter.list.spec(only.field).is_some_and(|spec| spec.is_indexed)
        }
        _ => false,
    }
}
