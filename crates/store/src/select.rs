//! The statements that select records and their ids in an order.

use std::{collections::HashMap, ops::Range};

use greenroom_model::{FieldKind, Filter, List, Origin, Query, RecordId, Saved, Sort, Value};
use sqlx::Row;

use super::{
    Result, Sql, StoreError,
    columns::{
        order_column, signed, {self},
    },
    filter::{push_ids, push_search_alone, push_source},
    transaction::Reading,
};

/// A statement for [`fetch_ids`].
pub(super) fn ids_sql(query: &Query, range: Range<u64>) -> Result<Sql> {
    let mut sql = Sql::new("SELECT group_concat(id) FROM (SELECT rowid AS id");
    if query.sort.is_empty() && push_search_alone(&mut sql, &query.filter)? {
        sql.push(" ORDER BY rowid");
    } else {
        push_source(&mut sql, &query.filter)?;
        push_order(&mut sql, query)?;
    }
    sql.push(" LIMIT ").push_bind(signed(range.end.saturating_sub(range.start)));
    sql.push(" OFFSET ").push_bind(signed(range.start)).push(")");
    Ok(sql)
}

pub(super) fn check_sorts(Query { filter: Filter { list, .. }, sort }: &Query) -> Result<()> {
    match sort.iter().find(|sort| !list.is_sortable_by(sort.field)) {
        Some(sort) => Err(StoreError::Refused(format!(
            "{} cannot be sorted by {}",
            list.name(),
            sort.field.name()
        ))),
        None => Ok(()),
    }
}

pub(super) fn push_order(sql: &mut Sql, query: &Query) -> Result<()> {
    check_sorts(query)?;
    let direction = |descending: bool| if descending { "DESC" } else { "ASC" };
    sql.push(" ORDER BY ");
    for &Sort { field, descending } in &query.sort {
        let is_required = query.filter.list.spec(field).is_some_and(|spec| spec.is_required);
        let blanks = if field.kind().may_be_empty() && !is_required { " NULLS LAST" } else { "" };
        sql.push(format_args!("{} {}{blanks}, ", order_column(field), direction(descending)));
    }
    sql.push(format_args!("id {}", direction(query.ties_descend())));
    Ok(())
}

/// They come as one string, since sqlx passes each row between threads.
pub(super) async fn fetch_ids(reading: &mut Reading, mut sql: Sql) -> Result<Vec<RecordId>> {
    let joined: Option<String> = sql.build_query_scalar().fetch_one(&mut *reading.tx).await?;
    Ok(joined
        .iter()
        .flat_map(|ids| ids.split(','))
        .filter_map(|id| id.parse().ok().map(RecordId))
        .collect())
}

/// These records, in this order.
pub(super) async fn by_ids(
    connection: &mut sqlx::SqliteConnection,
    list: List,
    ids: &[RecordId],
) -> Result<Vec<Saved>> {
    let has_history = match list.has_accounts() {
        true => {
            format!("EXISTS (SELECT 1 FROM ledger WHERE {}_id = {}.id)", list.noun(), list.name())
        }
        false => "0".to_owned(),
    };
    let mut sql = Sql::new(format!(
        "SELECT {}, {has_history} FROM {} WHERE id IN ",
        columns::selected(list),
        list.name()
    ));
    push_ids(&mut sql, ids)?;
    let mut found = HashMap::new();
    for row in sql.build().fetch_all(connection).await? {
        let saved =
            Saved { has_history: row.try_get(row.len() - 1)?, ..columns::decode(list, &row)? };
        found.insert(saved.id, saved);
    }
    Ok(ids.iter().filter_map(|id| found.remove(id)).collect())
}

/// The same, with the fields that only those who look at them need.
pub(super) async fn shown(
    connection: &mut sqlx::SqliteConnection,
    list: List,
    ids: &[RecordId],
) -> Result<Vec<Saved>> {
    let mut records = by_ids(connection, list, ids).await?;
    for field in
        list.fields_where(|spec| spec.origin == Origin::Queried && spec.kind == FieldKind::Flag)
    {
        let mut sql = Sql::new(format!(
            "SELECT id FROM {} WHERE {} AND id IN ",
            list.name(),
            columns::column(field)
        ));
        push_ids(&mut sql, ids)?;
        let marked: Vec<i64> = sql.build_query_scalar().fetch_all(&mut *connection).await?;
        records
            .iter_mut()
            .filter(|saved| marked.contains(&saved.id.0))
            .for_each(|saved| saved.record.set(field, Value::Flag(true)));
    }
    Ok(records)
}

/// The highest id in a list, or 0.
pub(super) async fn last_id(connection: &mut sqlx::SqliteConnection, list: List) -> Result<i64> {
    let mut sql = Sql::new(format!("SELECT coalesce(max(id), 0) FROM {}", list.name()));
    Ok(sql.build_query_scalar().fetch_one(connection).await?)
}

pub(super) async fn is_book_empty(connection: &mut sqlx::SqliteConnection) -> Result<bool> {
    for list in List::ALL {
        if last_id(connection, list).await? > 0 {
            return Ok(false);
        }
    }
    Ok(true)
}
