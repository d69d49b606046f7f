//! The statements that select records, and their ids, in an order.

use std::{collections::HashMap, ops::Range};

use greenroom_model::{
    FieldKind, FieldOrigin, List, Query, RecordId, SavedRecord, Sort, Value, errors::Refusal,
};
use sqlx::{Row, SqliteConnection};

use super::{
    columns::{column, order_column},
    filter::{push_from_where, push_search_alone},
    rows,
    statement::{Sql, push_ids, signed},
};
use crate::error::Result;

/// The statement that gives [`fetch_ids`] a range of a query's ids.
pub fn ids_sql(query: &Query, range: Range<u64>) -> Result<Sql> {
    let mut sql = Sql::new("SELECT group_concat(id) FROM (SELECT rowid AS id");
    if query.sort.is_empty() && push_search_alone(&mut sql, &query.filter)? {
        sql.push(" ORDER BY rowid");
    } else {
        push_from_where(&mut sql, &query.filter)?;
        push_order(&mut sql, query)?;
    }
    sql.push(" LIMIT ").push_bind(signed(range.end.saturating_sub(range.start)));
    sql.push(" OFFSET ").push_bind(signed(range.start)).push(")");
    Ok(sql)
}

/// Refuses a query that sorts by a field that its list cannot be sorted by.
pub fn check_sorts(query: &Query) -> Result<()> {
    let list = query.filter.list;
    match query.sort.iter().find(|sort| !list.is_sortable_by(sort.field)) {
        Some(sort) => Err(Refusal::NotSortable(list, sort.field).into()),
        None => Ok(()),
    }
}

pub fn push_order(sql: &mut Sql, query: &Query) -> Result<()> {
    check_sorts(query)?;
    let list = query.filter.list;
    let direction = |descending: bool| if descending { "DESC" } else { "ASC" };
    sql.push(" ORDER BY ");
    for &Sort { field, descending } in &query.sort {
        let is_required = list.spec(field).is_some_and(|spec| spec.is_required);
        let blanks = if field.kind().may_be_empty() && !is_required { " NULLS LAST" } else { "" };
        sql.push(format_args!("{} {}{blanks}, ", order_column(list, field), direction(descending)));
    }
    sql.push(format_args!("id {}", direction(query.ties_descend())));
    Ok(())
}

/// Runs a statement that joins ids into one string, which is quicker than a row for each: sqlx
/// passes every row between threads.
pub async fn fetch_ids(connection: &mut SqliteConnection, mut sql: Sql) -> Result<Vec<RecordId>> {
    let joined: Option<String> = sql.build_query_scalar().fetch_one(connection).await?;
    let joined = joined.unwrap_or_default();
    Ok(joined.split(',').filter_map(|id| id.parse().ok().map(RecordId)).collect())
}

/// The records with these ids, in the order of the ids, with their stored fields.
pub async fn by_ids(
    connection: &mut SqliteConnection,
    list: List,
    ids: &[RecordId],
) -> Result<Vec<SavedRecord>> {
    let table = list.name();
    let has_history = if list.has_accounts() {
        format!("EXISTS (SELECT 1 FROM postings WHERE {}_id = {table}.id)", list.noun())
    } else {
        "0".to_owned()
    };
    let columns = rows::selected_columns(list);
    let mut sql = Sql::new(format!("SELECT {columns}, {has_history} FROM {table} WHERE id IN "));
    push_ids(&mut sql, ids)?;
    let mut found = HashMap::new();
    for row in sql.build().fetch_all(connection).await? {
        let saved =
            SavedRecord { has_history: row.try_get(row.len() - 1)?, ..rows::decode(list, &row)? };
        found.insert(saved.id, saved);
    }
    Ok(ids.iter().filter_map(|id| found.remove(id)).collect())
}

/// Like [`by_ids`], but also works out the flags that are only displayed, such as a clash.
pub async fn for_display(
    connection: &mut SqliteConnection,
    list: List,
    ids: &[RecordId],
) -> Result<Vec<SavedRecord>> {
    let mut records = by_ids(connection, list, ids).await?;
    let flags = list
        .fields_where(|spec| spec.origin == FieldOrigin::Queried && spec.kind == FieldKind::Flag);
    for field in flags {
        let flag = column(list, field);
        let mut sql = Sql::new(format!("SELECT id FROM {} WHERE {flag} AND id IN ", list.name()));
        push_ids(&mut sql, ids)?;
        let flagged: Vec<i64> = sql.build_query_scalar().fetch_all(&mut *connection).await?;
        for saved in &mut records {
            if flagged.contains(&saved.id.0) {
                saved.record.set(field, Value::Flag(true))?;
            }
        }
    }
    Ok(records)
}

/// The highest id in a list, or 0 if the list is empty.
pub async fn last_id(connection: &mut SqliteConnection, list: List) -> Result<i64> {
    let mut sql = Sql::new(format!("SELECT coalesce(max(id), 0) FROM {}", list.name()));
    Ok(sql.build_query_scalar().fetch_one(connection).await?)
}

pub async fn is_book_empty(connection: &mut SqliteConnection) -> Result<bool> {
    for list in List::ALL {
        if last_id(connection, list).await? > 0 {
            return Ok(false);
        }
    }
    Ok(true)
}
