//! Text as numbers: the least text has rank 0, the next 1, and equal texts share a rank.

use std::{
    cmp::Ordering,
    collections::{BTreeMap, HashMap},
    ops::Range,
    sync::Arc,
};

use greenroom_model::RecordId;

use super::{
    blocking::run_blocking,
    column::{Column, ColumnSource},
};
use crate::{error::Result, file::Snapshot, sql::Sql};

/// Selects one string of ids in the order of their texts: `,` between equals, `;` between ranks.
pub fn ranks_sql(source: &ColumnSource, among: Option<&[RecordId]>) -> Result<Sql> {
    let mut sql = Sql::new("SELECT group_concat(ids, ';') FROM (SELECT group_concat(id) AS ids");
    source.push_from_where(&mut sql, among)?;
    sql.push(format_args!(" GROUP BY {0} ORDER BY {0})", source.expression));
    Ok(sql)
}

pub async fn read(
    snapshot: &mut Snapshot,
    source: &ColumnSource,
    among: Option<&[RecordId]>,
    record_count: usize,
) -> Result<Column> {
    let joined: Option<String> =
        ranks_sql(source, among)?.build_query_scalar().fetch_one(&mut *snapshot.tx).await?;
    run_blocking(move || {
        let mut ranks = Vec::new();
        for (rank, equals) in (0..).zip(joined.unwrap_or_default().split(';')) {
            let ids = equals.split(',').filter_map(|id| id.parse().ok());
            ranks.extend(ids.map(|id| (RecordId(id), rank)));
        }
        Column::new(ranks, record_count)
    })
    .await
}

/// The binary search for a changed text's rank among the texts that did not change.
struct RankSearch {
    text: String,
    /// The changed records that have this text.
    records: Vec<RecordId>,
    /// The ranks still in question. Once empty, it starts at the first whose text is no less.
    range: Range<usize>,
    /// Whether an unchanged record has the same text.
    has_equal: bool,
}

impl RankSearch {
    fn middle(&self) -> usize {
        self.range.start.midpoint(self.range.end)
    }
}

/// Takes the changed records out, and puts them back at their new ranks. Returns the same `Arc` if
/// no rank has moved.
///
/// A binary search reads about twenty texts of a million, where [`read`] would read them all.
pub async fn patch(
    snapshot: &mut Snapshot,
    source: &ColumnSource,
    old: Arc<Column>,
    changed: Vec<RecordId>,
) -> Result<Arc<Column>> {
    let mut by_text: BTreeMap<String, Vec<RecordId>> = BTreeMap::new();
    for (id, text) in read_texts(snapshot, source, &changed).await? {
        by_text.entry(text).or_default().push(id);
    }
    let before = old.clone();
    let (column, record_of_rank) = run_blocking(move || without_records(&before, &changed)).await?;
    let mut searches = Vec::new();
    for (text, records) in by_text {
        searches.push(RankSearch {
            text,
            records,
            range: 0..record_of_rank.len(),
            has_equal: false,
        });
    }
    // All the searches take each step together, so that a step is one statement.
    loop {
        let unfinished: Vec<&mut RankSearch> =
            searches.iter_mut().filter(|search| !search.range.is_empty()).collect();
        if unfinished.is_empty() {
            break;
        }
        let probes: Vec<RecordId> =
            unfinished.iter().map(|search| record_of_rank[search.middle()]).collect();
        let texts = read_texts(snapshot, source, &probes).await?;
        for search in unfinished {
            let middle = search.middle();
            match texts.get(&record_of_rank[middle]).cmp(&Some(&search.text)) {
                Ordering::Less => search.range.start = middle + 1,
                Ordering::Greater => search.range.end = middle,
                Ordering::Equal => {
                    search.range = middle..middle;
                    search.has_equal = true;
                }
            }
        }
    }
    run_blocking(move || {
        let column = with_records(column, &searches);
        if column == *old { old } else { Arc::new(column) }
    })
    .await
}

async fn read_texts(
    snapshot: &mut Snapshot,
    source: &ColumnSource,
    ids: &[RecordId],
) -> Result<HashMap<RecordId, String>> {
    let mut sql = Sql::new(format!("SELECT id, {}", source.expression));
    source.push_from_where(&mut sql, Some(ids))?;
    let rows: Vec<(i64, String)> = sql.build_query_as().fetch_all(&mut *snapshot.tx).await?;
    Ok(rows.into_iter().map(|(id, text)| (RecordId(id), text)).collect())
}

/// The ranks of all but these records, with no gaps, and for each rank a record that has it.
fn without_records(column: &Column, ids: &[RecordId]) -> (Column, Vec<RecordId>) {
    const NO_RECORD: RecordId = RecordId(i64::MIN);
    let mut column = column.clone();
    let mut gaps: Vec<i64> = ids.iter().map(|id| column.get(*id)).collect();
    for id in ids {
        column.set(*id, Column::BLANK);
    }
    let mut highest = -1;
    column.for_each(|_, rank| highest = highest.max(*rank));
    let mut record_of_rank = vec![NO_RECORD; (highest + 1) as usize];
    column.for_each(|id, rank| record_of_rank[*rank as usize] = id);
    gaps.retain(|rank| *rank < highest && record_of_rank[*rank as usize] == NO_RECORD);
    gaps.sort_unstable();
    gaps.dedup();
    if !gaps.is_empty() {
        record_of_rank.retain(|id| *id != NO_RECORD);
        column.for_each(|_, rank| *rank -= gaps.partition_point(|gap| *gap < *rank) as i64);
    }
    (column, record_of_rank)
}

/// Adds the records of finished searches, which must be in the order of their texts.
fn with_records(mut column: Column, searches: &[RankSearch]) -> Column {
    let new_texts = searches.iter().filter(|search| !search.has_equal);
    let inserted_at: Vec<i64> = new_texts.map(|search| search.range.start as i64).collect();
    if !inserted_at.is_empty() {
        column.for_each(|_, rank| *rank += inserted_at.partition_point(|at| *at <= *rank) as i64);
    }
    let mut ranks_added = 0;
    for search in searches {
        for id in &search.records {
            column.set(*id, search.range.start as i64 + ranks_added);
        }
        if !search.has_equal {
            ranks_added += 1;
        }
    }
    column
}
