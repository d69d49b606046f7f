//! Which records match a filter. A search and the rest of a filter are known apart, so that typing
//! one does not read the other again.

use std::sync::Arc;

use greenroom_model::{
    Filter, List, Picked, RecordId, {self},
};

use super::{
    FEW, aside,
    memo::{Dated, Found},
};
use crate::{
    Result, Sql, Store,
    filter::{is_searching, looks_at_others, push_ids, push_search_alone, push_source},
    select::fetch_ids,
    transaction::Reading,
};

pub struct Matches {
    /// In order of id.
    pub ids: Arc<Vec<RecordId>>,
    /// The date of each answer that they come from.
    pub(super) dates: Vec<i64>,
}

impl Store {
    /// How many records a list has.
    pub(crate) async fn size(&self, reading: &mut Reading, list: List) -> Result<u64> {
        let (known, revision) = (&self.shared.known, reading.revision);
        let mut slot = known.sizes.slot(&list, revision).await;
        if let Found::Current(size) = slot.look(|then| known.recent.between(list, then, revision)) {
            return Ok(*size.value);
        }
        let mut sql = Sql::new(match list.accounts() {
            Some(accounts) => format!("SELECT sum({}) FROM {}", list.name(), accounts.totals_table),
            None => format!("SELECT count(*) FROM {}", list.name()),
        });
        let size: u64 = sql.build_query_scalar().fetch_one(&mut *reading.tx).await?;
        Ok(*slot.put(Arc::new(size), 1).value)
    }

    pub(crate) async fn matches(&self, reading: &mut Reading, filter: &Filter) -> Result<Matches> {
        let mut rest = Filter { search: String::new(), picked: None, ..filter.clone() };
        let mut parts = Vec::new();
        if is_searching(filter) {
            parts.push(self.part(reading, &filter.search_alone()).await?);
        }
        let few = match &filter.picked {
            Some(Picked::Only(ids)) => Some(ids.clone()),
            _ if rest == Filter::all(filter.list) => None,
            _ => parts
                .first()
                .filter(|found| found.value.len() <= FEW)
                .map(|found| found.value.to_vec()),
        };
        if let Some(ids) = few {
            rest.picked = Some(Picked::Only(ids));
            parts.push(Dated {
                value: Arc::new(read(reading, &rest).await?),
                since: reading.revision,
            });
        } else if parts.is_empty() || rest != Filter::all(filter.list) {
            parts.push(self.part(reading, &rest).await?);
        }
        let dates = parts.iter().map(|part| part.since).collect();
        let sets = parts.into_iter().map(|part| part.value);
        let mut ids =
            sets.reduce(|one, other| Arc::new(sifted(&one, &other, true))).unwrap_or_default();
        if let Some(Picked::Except(left_out)) = &filter.picked {
            let mut left_out = left_out.clone();
            left_out.sort_unstable();
            ids = Arc::new(sifted(&ids, &left_out, false));
        }
        Ok(Matches { ids, dates })
    }

    /// The records that may have come to match a filter, or ceased to, between two revisions.
    pub(super) fn changed(&self, filter: &Filter, one: i64, other: i64) -> Option<Vec<RecordId>> {
        self.shared
            .known
            .recent
            .between(filter.list, one, other)
            .filter(|_| !looks_at_others(filter))
    }

    /// For a search alone, or for a filter with none.
    async fn part(&self, reading: &mut Reading, filter: &Filter) -> Result<Dated<Vec<RecordId>>> {
        let revision = reading.revision;
        let mut slot = self
            .shared
            .known
            .matches
            .slot(&(filter.clone(), greenroom_model::today()), revision)
            .await;
        let ids = match slot.look(|then| self.changed(filter, then, revision)) {
            Found::Current(ids) => return Ok(ids),
            Found::Stale(ids, changed) => mend(reading, filter, ids, changed).await?,
            Found::Nothing => Arc::new(match self.unbroken(reading, filter).await? {
                Some(ids) => ids,
                None => read(reading, filter).await?,
            }),
        };
        let size = ids.len();
        Ok(slot.put(ids, size))
    }

    /// The ids of a whole list, if none between them has been deleted.
    async fn unbroken(
        &self,
        reading: &mut Reading,
        filter: &Filter,
    ) -> Result<Option<Vec<RecordId>>> {
        if *filter != Filter::all(filter.list) {
            return Ok(None);
        }
        let mut sql = Sql::new(format!(
            "SELECT (SELECT min(id) FROM {0}), (SELECT max(id) FROM {0})",
            filter.list.name()
        ));
        let ends: (Option<i64>, Option<i64>) =
            sql.build_query_as().fetch_one(&mut *reading.tx).await?;
        let (Some(first), Some(last)) = ends else { return Ok(None) };
        let is_unbroken = last.abs_diff(first) < self.size(reading, filter.list).await?;
        Ok(is_unbroken.then(|| (first..=last).map(RecordId).collect()))
    }
}

async fn read(reading: &mut Reading, filter: &Filter) -> Result<Vec<RecordId>> {
    let mut sql = Sql::new("SELECT group_concat(rowid)");
    if !push_search_alone(&mut sql, filter)? {
        push_source(&mut sql, filter)?;
    }
    let mut ids = fetch_ids(reading, sql).await?;
    aside(move || {
        ids.sort_unstable();
        ids
    })
    .await
}

async fn mend(
    reading: &mut Reading,
    filter: &Filter,
    ids: Arc<Vec<RecordId>>,
    changed: Vec<RecordId>,
) -> Result<Arc<Vec<RecordId>>> {
    let mut sql = Sql::new("SELECT group_concat(rowid)");
    if push_search_alone(&mut sql, filter)? {
        // The plus keeps the index of words from searching once for each record.
        sql.push(" AND rowid BETWEEN ").push_bind(changed.first().map(|id| id.0));
        sql.push(" AND ").push_bind(changed.last().map(|id| id.0)).push(" AND +rowid IN ");
    } else {
        push_source(&mut sql, filter)?;
        sql.push(" AND id IN ");
    }
    push_ids(&mut sql, &changed)?;
    let mut matching = fetch_ids(reading, sql).await?;
    matching.sort_unstable();
    if changed.iter().filter(|id| ids.binary_search(id).is_ok()).eq(&matching) {
        return Ok(ids);
    }
    let mut mended = sifted(&ids, &changed, false);
    mended.extend(matching);
    // This sort merges the two runs.
    mended.sort();
    Ok(Arc::new(mended))
}

/// Those of `ids` that are among `others`, or those that are not. Both are in order.
fn sifted(ids: &[RecordId], others: &[RecordId], are_among: bool) -> Vec<RecordId> {
    let mut others = others.iter().peekable();
    let is_kept = |id: &RecordId| {
        while others.next_if(|other| *other < id).is_some() {}
        (others.peek() == Some(&id)) == are_among
    };
    ids.iter().copied().filter(is_kept).collect()
}
