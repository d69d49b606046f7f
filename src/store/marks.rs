//! Checkpoints along an index, so that a page in the middle of a long list is a seek and a short walk.
//!
//! They hold for one query at one revision, and are laid in the background once that is looked at.

use std::{
    ops::Range,
    sync::{Arc, Mutex, PoisonError, Weak},
    time::Duration,
};

use sqlx::Row;

use super::{
    Result, Sql, Store,
    columns::{order_column, push_value},
    filter::push_source,
    select::{Walk, fetch_ids, ids_sql, push_range, select_ids},
    transaction::Reading,
};
use crate::model::{FieldKind, Query, RecordId, Value};

pub const STRIDE: u64 = if cfg!(test) { 3 } else { 16_384 };
/// So that the first page is on the screen before the walk takes a core.
const HEAD_START: Duration = Duration::from_millis(if cfg!(test) { 0 } else { 80 });

/// A record, and its value in the column that is sorted by.
#[derive(Clone)]
pub struct Mark {
    pub key: Value,
    pub id: RecordId,
}

/// The records at every `STRIDE`th position, as far as they are known.
#[derive(Default)]
pub struct Marks(Mutex<Vec<Mark>>);

impl Marks {
    pub fn before(&self, position: u64) -> Option<Mark> {
        let marks = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        marks.get(usize::try_from(position / STRIDE).ok()?).cloned()
    }
}

/// What lies from a mark on is up to three stretches of the index, each of which SQLite can seek to.
#[derive(Clone, Copy)]
pub enum Stretch {
    /// With the mark's own value.
    Ties,
    Beyond,
    Blanks,
}

impl Stretch {
    pub fn from(mark: &Mark) -> &'static [Self] {
        if mark.key == Value::Empty {
            &[Self::Ties]
        } else {
            &[Self::Ties, Self::Beyond, Self::Blanks]
        }
    }

    /// Adds `FROM … ORDER BY … LIMIT …`.
    pub fn push(self, sql: &mut Sql, query: &Query, mark: &Mark, range: Range<u64>) -> Result<()> {
        push_source(sql, &query.filter)?;
        let sort = query.sort.first();
        let (onward, direction) =
            if sort.is_some_and(|sort| sort.descending) { ("<", "DESC") } else { (">", "ASC") };
        let key = sort.map_or("NULL".to_owned(), |sort| order_column(sort.field));
        match self {
            Self::Ties => {
                push_value(sql.push(format_args!(" AND {key} IS ")), mark.key.clone());
                sql.push(format_args!(" AND id {onward}= ")).push_bind(mark.id.0).push(" ORDER BY");
            }
            Self::Beyond => {
                push_value(sql.push(format_args!(" AND {key} {onward} ")), mark.key.clone());
                sql.push(format_args!(" ORDER BY {key} {direction},"));
            }
            Self::Blanks => drop(sql.push(format_args!(" AND {key} IS NULL ORDER BY"))),
        }
        push_range(sql.push(format_args!(" id {direction}")), range);
        Ok(())
    }
}

/// The ids at these distances from a mark.
pub async fn ids_from(
    reading: &mut Reading,
    query: &Query,
    mark: &Mark,
    mut range: Range<u64>,
) -> Result<Vec<RecordId>> {
    let mut ids = Vec::new();
    for stretch in Stretch::from(mark) {
        if range.is_empty() {
            break;
        }
        let mut sql = select_ids();
        stretch.push(&mut sql, query, mark, range.clone())?;
        sql.push(")");
        let found = fetch_ids(reading, sql).await?;
        let length = if found.is_empty() && range.start > 0 {
            let mut sql = Sql::new("SELECT count(*) FROM (SELECT 1");
            stretch.push(&mut sql, query, mark, 0..range.start)?;
            sql.push(")").build_query_scalar().fetch_one(&mut *reading.tx).await?
        } else {
            range.start + found.len() as u64
        };
        range = range.start.saturating_sub(length)..range.end - length;
        ids.extend(found);
    }
    Ok(ids)
}

impl Store {
    /// The marks of a query that one index answers.
    pub(super) async fn marks(&self, revision: i64, query: &Query) -> Result<Arc<Marks>> {
        let start = async {
            let marks = Arc::default();
            tokio::spawn(self.clone().lay_marks(Arc::downgrade(&marks), revision, query.clone()));
            Ok(marks)
        };
        self.shared.marks.get(revision, query, start).await
    }

    /// It stops once the marks are no longer kept. If it fails, pages are only slower.
    async fn lay_marks(self, marks: Weak<Marks>, revision: i64, query: Query) -> Result<()> {
        // One walk at a time, so that the connections are left for rows.
        let _turn = self.shared.walking.lock().await;
        if marks.strong_count() == 0 {
            return Ok(());
        }
        tokio::time::sleep(HEAD_START).await;
        let mut reading = self.read().await?;
        if reading.revision != revision {
            return Ok(());
        }
        let mut next = fetch_ids(&mut reading, ids_sql(&query, Walk::Any, 0..1)?).await?.pop();
        while let Some((id, marks)) =
            next.zip(marks.upgrade()).filter(|_| !self.connections().readers.is_closed())
        {
            let mark = Mark { key: key_of(&mut reading, &query, id).await?, id };
            marks.0.lock().unwrap_or_else(PoisonError::into_inner).push(mark.clone());
            next = ids_from(&mut reading, &query, &mark, STRIDE..STRIDE + 1).await?.pop();
        }
        Ok(())
    }
}

/// A record's value in the first column of the sort.
pub async fn key_of(reading: &mut Reading, query: &Query, id: RecordId) -> Result<Value> {
    let Some(field) = query.sort.first().map(|sort| sort.field) else { return Ok(Value::Empty) };
    let mut sql = Sql::new(format!(
        "SELECT {} FROM {} WHERE id = ",
        order_column(field),
        query.filter.list.name()
    ));
    let row = sql.push_bind(id.0).build().fetch_one(&mut *reading.tx).await?;
    Ok(match field.kind() {
        FieldKind::Money | FieldKind::Flag | FieldKind::Number => Value::Number(row.try_get(0)?),
        _ => row.try_get::<Option<String>, _>(0)?.map_or(Value::Empty, Value::Text),
    })
}
