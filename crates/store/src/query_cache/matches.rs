//! Which records match a filter. A search and the rest of a filter are cached apart, so that typing
//! a search does not evaluate the rest again.

use std::sync::Arc;

use greenroom_model::{Filter, List, Picked, RecordId};

use super::{
    blocking::run_blocking,
    cache::{Lookup, Versioned},
    caches::QueryCache,
};
use crate::{
    error::Result,
    file::Snapshot,
    sql::{
        Sql,
        filter::{depends_on_other_records, is_searching, push_from_where, push_search_alone},
        push_ids,
        select::fetch_ids,
    },
};

/// The records that match a filter.
pub struct Matches {
    /// In ascending order.
    pub ids: Arc<Vec<RecordId>>,
    /// The revision of each result that the ids were worked out from.
    pub(super) input_revisions: Vec<i64>,
}

impl QueryCache {
    /// How many records a list has.
    pub async fn list_size(&self, snapshot: &mut Snapshot, list: List) -> Result<u64> {
        let revision = snapshot.revision;
        let mut entry = self.sizes.lock(&list, revision).await;
        let cached = entry.get(|old| self.recent_writes.between(list, old, revision));
        if let Lookup::Current(size) = cached {
            return Ok(*size.value);
        }
        let mut sql = Sql::new(match list.accounts() {
            Some(accounts) => format!("SELECT sum({}) FROM {}", list.name(), accounts.totals_table),
            None => format!("SELECT count(*) FROM {}", list.name()),
        });
        let size: u64 = sql.build_query_scalar().fetch_one(&mut *snapshot.tx).await?;
        entry.put(Arc::new(size), 1);
        Ok(size)
    }

    pub async fn matches(&self, snapshot: &mut Snapshot, filter: &Filter) -> Result<Matches> {
        let mut rest = Filter { search: String::new(), picked: None, ..filter.clone() };
        let has_conditions = rest != Filter::all(filter.list);
        // The matches are the ids that are in all of these parts.
        let mut parts = Vec::new();
        if is_searching(filter) {
            parts.push(self.cached_matches(snapshot, &filter.search_only()).await?);
        }
        // A few candidates are tested one by one, with no cache.
        let candidates = match (&filter.picked, parts.first()) {
            (Some(Picked::Only(ids)), _) => Some(ids.clone()),
            (_, Some(found)) if has_conditions && found.value.len() <= self.limits.few_records => {
                Some(found.value.to_vec())
            }
            _ => None,
        };
        if let Some(ids) = candidates {
            rest.picked = Some(Picked::Only(ids));
            let value = Arc::new(read(snapshot, &rest).await?);
            parts.push(Versioned { value, revision: snapshot.revision });
        } else if parts.is_empty() || has_conditions {
            parts.push(self.cached_matches(snapshot, &rest).await?);
        }
        let input_revisions = parts.iter().map(|part| part.revision).collect();
        let sets = parts.into_iter().map(|part| part.value);
        let mut ids =
            sets.reduce(|one, other| Arc::new(intersection(&one, &other))).unwrap_or_default();
        if let Some(Picked::Except(excluded)) = &filter.picked {
            let mut excluded = excluded.clone();
            excluded.sort_unstable();
            ids = Arc::new(difference(&ids, &excluded));
        }
        Ok(Matches { ids, input_revisions })
    }

    /// The records that may have come to match a filter, or ceased to, between two revisions.
    /// `None` if any record may have.
    pub(super) fn changed_for(
        &self,
        filter: &Filter,
        one: i64,
        other: i64,
    ) -> Option<Vec<RecordId>> {
        if depends_on_other_records(filter) {
            return None;
        }
        self.recent_writes.between(filter.list, one, other)
    }

    /// The ids that match a search alone, or a filter that has no search.
    async fn cached_matches(
        &self,
        snapshot: &mut Snapshot,
        filter: &Filter,
    ) -> Result<Versioned<Vec<RecordId>>> {
        let revision = snapshot.revision;
        let key = (filter.clone(), greenroom_model::today());
        let mut entry = self.matches.lock(&key, revision).await;
        let ids = match entry.get(|old| self.changed_for(filter, old, revision)) {
            Lookup::Current(ids) => return Ok(ids),
            Lookup::Stale(ids, changed) => patch(snapshot, filter, ids, changed).await?,
            Lookup::Missing => match self.consecutive_ids(snapshot, filter).await? {
                Some(ids) => Arc::new(ids),
                None => Arc::new(read(snapshot, filter).await?),
            },
        };
        let size = ids.len();
        Ok(entry.put(ids, size))
    }

    /// The ids of an unfiltered list, if they have no gaps and so need not be read.
    async fn consecutive_ids(
        &self,
        snapshot: &mut Snapshot,
        filter: &Filter,
    ) -> Result<Option<Vec<RecordId>>> {
        if *filter != Filter::all(filter.list) {
            return Ok(None);
        }
        let table = filter.list.name();
        let mut sql = Sql::new(format!(
            "SELECT (SELECT min(id) FROM {table}), (SELECT max(id) FROM {table})"
        ));
        let bounds: (Option<i64>, Option<i64>) =
            sql.build_query_as().fetch_one(&mut *snapshot.tx).await?;
        let (Some(first), Some(last)) = bounds else { return Ok(None) };
        if last.abs_diff(first) >= self.list_size(snapshot, filter.list).await? {
            return Ok(None);
        }
        Ok(Some((first..=last).map(RecordId).collect()))
    }
}

async fn read(snapshot: &mut Snapshot, filter: &Filter) -> Result<Vec<RecordId>> {
    let mut sql = Sql::new("SELECT group_concat(rowid)");
    if !push_search_alone(&mut sql, filter)? {
        push_from_where(&mut sql, filter)?;
    }
    let mut ids = fetch_ids(&mut snapshot.tx, sql).await?;
    run_blocking(move || {
        ids.sort_unstable();
        ids
    })
    .await
}

/// Tests the changed records again. Returns the same `Arc` if the same ones match.
async fn patch(
    snapshot: &mut Snapshot,
    filter: &Filter,
    ids: Arc<Vec<RecordId>>,
    changed: Vec<RecordId>,
) -> Result<Arc<Vec<RecordId>>> {
    let mut sql = Sql::new("SELECT group_concat(rowid)");
    if push_search_alone(&mut sql, filter)? {
        sql.push(" AND rowid BETWEEN ").push_bind(changed.first().map(|id| id.0));
        sql.push(" AND ").push_bind(changed.last().map(|id| id.0));
        // A unary plus keeps SQLite from running the full-text search once for each id.
        sql.push(" AND +rowid IN ");
    } else {
        push_from_where(&mut sql, filter)?;
        sql.push(" AND id IN ");
    }
    push_ids(&mut sql, &changed)?;
    let mut matching_now = fetch_ids(&mut snapshot.tx, sql).await?;
    matching_now.sort_unstable();
    let matching_before = changed.iter().filter(|id| ids.binary_search(id).is_ok());
    if matching_before.eq(&matching_now) {
        return Ok(ids);
    }
    let mut patched = difference(&ids, &changed);
    patched.extend(matching_now);
    // The stable sort finds the two sorted runs, and merges them.
    patched.sort();
    Ok(Arc::new(patched))
}

fn intersection(ids: &[RecordId], others: &[RecordId]) -> Vec<RecordId> {
    filter_by_membership(ids, others, true)
}

fn difference(ids: &[RecordId], others: &[RecordId]) -> Vec<RecordId> {
    filter_by_membership(ids, others, false)
}

/// The `ids` that are among `others`, or those that are not. Both slices must be sorted.
fn filter_by_membership(ids: &[RecordId], others: &[RecordId], is_member: bool) -> Vec<RecordId> {
    let mut others = others.iter().peekable();
    let is_kept = |id: &RecordId| {
        while others.next_if(|other| *other < id).is_some() {}
        (others.peek() == Some(&id)) == is_member
    };
    ids.iter().copied().filter(is_kept).collect()
}
