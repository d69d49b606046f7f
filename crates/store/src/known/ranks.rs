//! Text as numbers: the least text has rank 0, the next 1, and equal texts share one.

use std::{
    cmp::Ordering,
    collections::{BTreeMap, HashMap},
    ops::Range,
    sync::Arc,
};

use greenroom_model::RecordId;

use super::{
    aside,
    column::{Column, Source},
};
use crate::{Result, Sql, transaction::Reading};

pub fn sql(source: &Source, among: Option<&[RecordId]>) -> Result<Sql> {
    let mut sql = Sql::new("SELECT group_concat(ids, ';') FROM (SELECT group_concat(id) AS ids");
    source.push(&mut sql, among)?;
    sql.push(format_args!(" GROUP BY {0} ORDER BY {0})", source.expression));
    Ok(sql)
}

pub async fn read(
    reading: &mut Reading,
    source: &Source,
    among: Option<&[RecordId]>,
    records: usize,
) -> Result<Column> {
    let runs: Option<String> =
        sql(source, among)?.build_query_scalar().fetch_one(&mut *reading.tx).await?;
    aside(move || {
        let ranked =
            runs.iter().flat_map(|runs| runs.split(';')).zip(0..).flat_map(|(ids, rank)| {
                ids.split(',').filter_map(move |id| Some((RecordId(id.parse().ok()?), rank)))
            });
        Column::new(ranked.collect(), records)
    })
    .await
}

/// Where a changed text belongs among those that stayed.
struct Place {
    text: String,
    records: Vec<RecordId>,
    /// Narrows until it is empty, and then starts at the first that is no less.
    span: Range<usize>,
    /// Whether that one is equal.
    is_shared: bool,
}

/// Takes the changed records out, and finds their places again by halving, all in step.
pub async fn mend(
    reading: &mut Reading,
    source: &Source,
    old: Arc<Column>,
    changed: Vec<RecordId>,
) -> Result<Arc<Column>> {
    let mut by_text: BTreeMap<String, Vec<RecordId>> = BTreeMap::new();
    for (id, text) in texts(reading, source, &changed).await? {
        by_text.entry(text).or_default().push(id);
    }
    let before = old.clone();
    let (column, holders) = aside(move || without(&before, &changed)).await?;
    let place = |(text, records)| Place { text, records, span: 0..holders.len(), is_shared: false };
    let mut places: Vec<Place> = by_text.into_iter().map(place).collect();
    loop {
        let open: Vec<&mut Place> =
            places.iter_mut().filter(|place| !place.span.is_empty()).collect();
        if open.is_empty() {
            break;
        }
        let middle = |place: &Place| place.span.start.midpoint(place.span.end);
        let asked: Vec<RecordId> = open.iter().map(|place| holders[middle(place)]).collect();
        let found = texts(reading, source, &asked).await?;
        for place in open {
            let at = middle(place);
            match found.get(&holders[at]).cmp(&Some(&place.text)) {
                Ordering::Less => place.span.start = at + 1,
                Ordering::Greater => place.span.end = at,
                Ordering::Equal => (place.span, place.is_shared) = (at..at, true),
            }
        }
    }
    aside(move || {
        let column = with(column, &places);
        if column == *old { old } else { Arc::new(column) }
    })
    .await
}

async fn texts(
    reading: &mut Reading,
    source: &Source,
    ids: &[RecordId],
) -> Result<HashMap<RecordId, String>> {
    let mut sql = Sql::new(format!("SELECT id, {}", source.expression));
    source.push(&mut sql, Some(ids))?;
    let rows: Vec<(i64, String)> = sql.build_query_as().fetch_all(&mut *reading.tx).await?;
    Ok(rows.into_iter().map(|(id, text)| (RecordId(id), text)).collect())
}

/// The ranks of the others, with no gaps, and for each rank a record that has it.
fn without(column: &Column, ids: &[RecordId]) -> (Column, Vec<RecordId>) {
    let mut column = column.clone();
    let mut gaps: Vec<i64> = ids.iter().map(|id| column.get(*id)).collect();
    ids.iter().for_each(|id| column.set(*id, Column::BLANK));
    let mut top = -1;
    column.for_each(|_, rank| top = top.max(*rank));
    const NONE: RecordId = RecordId(i64::MIN);
    let mut holders = vec![NONE; (top + 1) as usize];
    column.for_each(|id, rank| holders[*rank as usize] = id);
    gaps.retain(|rank| *rank < top && holders[*rank as usize] == NONE);
    gaps.sort_unstable();
    gaps.dedup();
    if !gaps.is_empty() {
        holders.retain(|id| *id != NONE);
        column.for_each(|_, rank| *rank -= gaps.partition_point(|gap| *gap < *rank) as i64);
    }
    (column, holders)
}

/// The places are in order.
fn with(mut column: Column, places: &[Place]) -> Column {
    let new = places.iter().filter(|place| !place.is_shared);
    let new: Vec<i64> = new.map(|place| place.span.start as i64).collect();
    if !new.is_empty() {
        column.for_each(|_, rank| *rank += new.partition_point(|start| *start <= *rank) as i64);
    }
    let mut added = 0;
    for place in places {
        place.records.iter().for_each(|id| column.set(*id, place.span.start as i64 + added));
        added += i64::from(!place.is_shared);
    }
    column
}
