//! Paging a sort by several columns. The index of the first cuts the list into runs of one value, and
//! only the runs that a page touches are sorted by the rest.

use std::{ops::Range, sync::Arc};

use super::{
    Result, Sql, Store,
    columns::{order_column, push_value},
    filter::{push_ids, push_source},
    marks::{Mark, key_of},
    paging::{SHALLOW, slice},
    select::{Walk, fetch_ids, push_order, push_range, select_ids},
    transaction::Reading,
};
use crate::model::{Query, RecordId, Value};

impl Store {
    pub(super) async fn ids_by_runs(
        &self,
        reading: &mut Reading,
        query: &Query,
        range: Range<u64>,
    ) -> Result<Vec<RecordId>> {
        // These are not the records wanted, but have the same values in the first column.
        let alike = self.ids_by_index(reading, &query.by_first_sort(), range.clone()).await?;
        let Some((&first, &last)) = alike.first().zip(alike.last()) else { return Ok(alike) };
        let first = Mark { key: key_of(reading, query, first).await?, id: first };
        let passed = range.start - self.start_of_run(reading, query, &first, range.start).await?;
        let mut ids = self
            .ids_in_run(reading, query, &first.key, passed..passed + alike.len() as u64)
            .await?;
        let Some(rest) = alike.get(ids.len()..).filter(|rest| !rest.is_empty()) else {
            return Ok(ids);
        };
        let last = key_of(reading, query, last).await?;
        let mut between = select_where(query, "IS NOT", &last)?;
        push_ids(between.push(" AND id IN "), rest)?;
        push_order(&mut between, query, Walk::Unused)?;
        push_range(&mut between, 0..u64::MAX).push(")");
        ids.extend(fetch_ids(reading, between).await?);
        let left = alike.len().saturating_sub(ids.len()) as u64;
        ids.extend(self.ids_in_run(reading, query, &last, 0..left).await?);
        Ok(ids)
    }

    /// Where the run of a record starts, given its own position by the first sort.
    async fn start_of_run(
        &self,
        reading: &mut Reading,
        query: &Query,
        Mark { key, id }: &Mark,
        position: u64,
    ) -> Result<u64> {
        if position == 0 {
            return Ok(0);
        }
        let revision = reading.revision;
        let work = async {
            let mut sql = Sql::new("SELECT count(*)");
            push_where(&mut sql, query, "IS", key)?;
            sql.push(if query.ties_descend() { " AND id > " } else { " AND id < " })
                .push_bind(id.0);
            let before: u64 = sql.build_query_scalar().fetch_one(&mut *reading.tx).await?;
            Ok(position.saturating_sub(before))
        };
        self.shared.run_starts.get(revision, &(query.clone(), key.clone()), work).await
    }

    async fn ids_in_run(
        &self,
        reading: &mut Reading,
        query: &Query,
        key: &Value,
        range: Range<u64>,
    ) -> Result<Vec<RecordId>> {
        if range.start < SHALLOW {
            return fetch_ids(reading, run_sql(query, key, range)?).await;
        }
        let revision = reading.revision;
        let work =
            async { fetch_ids(reading, run_sql(query, key, 0..u64::MAX)?).await.map(Arc::new) };
        Ok(slice(
            &self.shared.runs.get(revision, &(query.clone(), key.clone()), work).await?,
            range,
        ))
    }
}

pub(super) fn run_sql(query: &Query, key: &Value, range: Range<u64>) -> Result<Sql> {
    let mut sql = select_where(query, "IS", key)?;
    push_order(&mut sql, query, Walk::Unused)?;
    push_range(&mut sql, range).push(")");
    Ok(sql)
}

fn select_where(query: &Query, is: &str, key: &Value) -> Result<Sql> {
    let mut sql = select_ids();
    push_where(&mut sql, query, is, key)?;
    Ok(sql)
}

fn push_where(sql: &mut Sql, query: &Query, is: &str, key: &Value) -> Result<()> {
    push_source(sql, &query.filter)?;
    if let Some(sort) = query.sort.first() {
        push_value(sql.push(format_args!(" AND {} {is} ", order_column(sort.field))), key.clone());
    }
    Ok(())
}
