//! All the records that match a query, in its order.

use std::sync::Arc;

use greenroom_model::{Query, RecordId};

use super::{
    blocking::run_blocking,
    cache::Lookup,
    caches::{QueryCache, SortedIds},
    column::{Column, ColumnSource},
};
use crate::{error::Result, file::Snapshot};

impl QueryCache {
    pub async fn order(
        &self,
        snapshot: &mut Snapshot,
        query: &Query,
    ) -> Result<Arc<Vec<RecordId>>> {
        let filter = &query.filter;
        if query.sort.is_empty() {
            return Ok(self.matches(snapshot, filter).await?.ids);
        }
        let revision = snapshot.revision;
        let key = (query.clone(), greenroom_model::today());
        let mut entry = self.orders.lock(&key, revision).await;
        let stale = match entry.get(|old| self.changed_for(filter, old, revision)) {
            Lookup::Current(order) => return Ok(order.value.ids.clone()),
            Lookup::Stale(order, _) => Some(order),
            Lookup::Missing => None,
        };
        let matches = self.matches(snapshot, filter).await?;
        let mut input_revisions = matches.input_revisions;
        let mut sorts = Vec::new();
        for sort in &query.sort {
            let source = ColumnSource::order(filter.list, sort.field);
            let column = self.column(snapshot, &source, &matches.ids).await?;
            input_revisions.push(column.revision);
            sorts.push((column.value, sort.descending));
        }
        let order = match stale.filter(|stale| stale.input_revisions == input_revisions) {
            Some(unaffected) => unaffected,
            None => {
                let ids = matches.ids;
                let ties_descend = query.ties_descend();
                let ids = run_blocking(move || sorted(&ids, &sorts, ties_descend)).await?;
                Arc::new(SortedIds { ids: Arc::new(ids), input_revisions })
            }
        };
        let size = order.ids.len();
        Ok(entry.put(order, size).value.ids.clone())
    }

    /// Whether a query's order is cached, at any revision, or is being worked out.
    pub fn has_order(&self, query: &Query) -> bool {
        let today = greenroom_model::today();
        if query.sort.is_empty() {
            self.matches.has(&(query.filter.clone(), today))
        } else {
            self.orders.has(&(query.clone(), today))
        }
    }
}

/// Sorts ids by columns, each given with whether it descends.
fn sorted(ids: &[RecordId], sorts: &[(Arc<Column>, bool)], ties_descend: bool) -> Vec<RecordId> {
    let mut keyed: Vec<(i64, RecordId)> = ids.iter().map(|id| (0, *id)).collect();
    if ties_descend {
        keyed.reverse();
    }
    // Each sort is stable, so the least significant column goes first.
    for (column, descending) in sorts.iter().rev() {
        for (key, id) in &mut keyed {
            *key = Column::sort_key(column.get(*id), *descending);
        }
        keyed.sort_by_key(|(key, _)| *key);
    }
    keyed.iter().map(|(_, id)| *id).collect()
}
