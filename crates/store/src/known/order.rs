//! All the records that match a query, in its order.

use std::{sync::Arc, time::Duration};

use greenroom_model::{
    Query, RecordId, {self},
};

use super::{
    FEW, aside,
    column::{Column, Source},
    memo::Found,
};
use crate::{Result, Store, transaction::Reading};

/// So that the first page is on the screen before preparing the rest takes a core.
const HEAD_START: Duration = Duration::from_millis(if cfg!(test) { 0 } else { 80 });

pub struct Order {
    ids: Arc<Vec<RecordId>>,
    /// Those of the matches and columns that it was made from.
    dates: Vec<i64>,
}

impl Store {
    pub(crate) async fn order(
        &self,
        reading: &mut Reading,
        query: &Query,
    ) -> Result<Arc<Vec<RecordId>>> {
        let (filter, revision) = (&query.filter, reading.revision);
        if query.sort.is_empty() {
            return Ok(self.matches(reading, filter).await?.ids);
        }
        let mut slot = self
            .shared
            .known
            .orders
            .slot(&(query.clone(), greenroom_model::today()), revision)
            .await;
        let old = match slot.look(|then| self.changed(filter, then, revision)) {
            Found::Current(order) => return Ok(order.value.ids.clone()),
            Found::Stale(order, _) => Some(order),
            Found::Nothing => None,
        };
        let matches = self.matches(reading, filter).await?;
        let (mut dates, mut sorts) = (matches.dates, Vec::new());
        for sort in &query.sort {
            let column =
                self.column(reading, &Source::order(filter.list, sort.field), &matches.ids).await?;
            dates.push(column.since);
            sorts.push((column.value, sort.descending));
        }
        let order = match old.filter(|old| old.dates == dates) {
            Some(order) => order,
            None => {
                let (ids, ties_descend) = (matches.ids, query.ties_descend());
                let ids = Arc::new(aside(move || sorted(&ids, &sorts, ties_descend)).await?);
                Arc::new(Order { ids, dates })
            }
        };
        let size = order.ids.len();
        Ok(slot.put(order, size).value.ids.clone())
    }

    /// Starts on a long list's order, for whoever scrolls on. If that fails, they only wait longer.
    pub(crate) async fn prepare(&self, reading: &mut Reading, query: &Query) -> Result<()> {
        let (known, today) = (&self.shared.known, greenroom_model::today());
        let is_known = match query.sort.is_empty() {
            true => known.matches.has(&(query.filter.clone(), today)),
            false => known.orders.has(&(query.clone(), today)),
        };
        if !is_known && self.size(reading, query.filter.list).await? > FEW as u64 {
            let (store, query) = (self.clone(), query.clone());
            let task = tokio::spawn(async move {
                tokio::time::sleep(HEAD_START).await;
                store.order(&mut store.read().await?, &query).await
            });
            known.prepare_instead(Some(task.abort_handle()));
        }
        Ok(())
    }
}

/// Each sort keeps the order of its ties, so the last column goes first.
fn sorted(ids: &[RecordId], sorts: &[(Arc<Column>, bool)], ties_descend: bool) -> Vec<RecordId> {
    let mut keyed: Vec<(i64, RecordId)> = ids.iter().map(|id| (0, *id)).collect();
    if ties_descend {
        keyed.reverse();
    }
    for (column, descending) in sorts.iter().rev() {
        for (key, id) in &mut keyed {
            *key = Column::turned(column.get(*id), *descending);
        }
        keyed.sort_by_key(|(key, _)| *key);
    }
    keyed.iter().map(|(_, id)| *id).collect()
}
