//! Reading a [`Column`] from the book, and patching a cached one after a small change.

use std::sync::Arc;

use greenroom_model::RecordId;

use super::{
    blocking::run_blocking,
    cache::{Lookup, Versioned},
    caches::QueryCache,
    column::{Column, ColumnSource},
    ranks,
};
use crate::{error::Result, file::Snapshot, sql::Sql};

impl QueryCache {
    /// A column that holds at least these records.
    pub async fn column(
        &self,
        snapshot: &mut Snapshot,
        source: &ColumnSource,
        ids: &[RecordId],
    ) -> Result<Versioned<Column>> {
        let revision = snapshot.revision;
        if ids.len() <= self.limits.few_records {
            let column = read(snapshot, source, Some(ids), ids.len()).await?;
            return Ok(Versioned { value: Arc::new(column), revision });
        }
        let mut entry = self.columns.lock(source, revision).await;
        let column = match entry.get(|old| self.recent_writes.between(source.list, old, revision)) {
            Lookup::Current(column) => return Ok(column),
            Lookup::Stale(old, changed) if source.is_text => {
                ranks::patch(snapshot, source, old, changed).await?
            }
            Lookup::Stale(old, changed) => patch_numbers(snapshot, source, old, changed).await?,
            Lookup::Missing => {
                let record_count = self.list_size(snapshot, source.list).await? as usize;
                Arc::new(read(snapshot, source, None, record_count).await?)
            }
        };
        let size = column.size();
        Ok(entry.put(column, size))
    }
}

/// Reads the changed records again. Returns the same `Arc` if their numbers are as they were.
async fn patch_numbers(
    snapshot: &mut Snapshot,
    source: &ColumnSource,
    mut column: Arc<Column>,
    changed: Vec<RecordId>,
) -> Result<Arc<Column>> {
    let current = read(snapshot, source, Some(&changed), changed.len()).await?;
    for id in changed {
        if column.get(id) != current.get(id) {
            Arc::make_mut(&mut column).set(id, current.get(id));
        }
    }
    Ok(column)
}

async fn read(
    snapshot: &mut Snapshot,
    source: &ColumnSource,
    among: Option<&[RecordId]>,
    record_count: usize,
) -> Result<Column> {
    if source.is_text {
        return ranks::read(snapshot, source, among, record_count).await;
    }
    // The numbers are joined into one row, since sqlx passes each row between threads.
    let mut sql = Sql::new(format!("SELECT group_concat(id), group_concat({})", source.expression));
    source.push_from_where(&mut sql, among)?;
    let (ids, values): (Option<String>, Option<String>) =
        sql.build_query_as().fetch_one(&mut *snapshot.tx).await?;
    run_blocking(move || {
        let ids = ids.unwrap_or_default();
        let values = values.unwrap_or_default();
        let pairs = ids.split(',').zip(values.split(','));
        let numbers =
            pairs.filter_map(|(id, value)| Some((RecordId(id.parse().ok()?), value.parse().ok()?)));
        Column::new(numbers.collect(), record_count)
    })
    .await
}
