//! Adding, editing, moving and deleting the records of any list.

use greenroom_model::{
    Field, Filter, List, Record, RecordId, Reference, SavedRecord, Value, errors::Refusal,
    text::counted,
};
use sqlx::SqliteConnection;

use super::{write, write_hooks};
use crate::{
    error::{Result, StoreError},
    ledger::{self, Scope},
    sql::{Sql, filter::push_from_where, rows::push_value, select},
    store::{Change, Store},
};

impl Store {
    pub async fn add(&self, record: &Record) -> Result<RecordId> {
        let mut change = self.change().await?;
        write_hooks::before_add(record)?;
        let record = with_current_names(&mut change.tx, record).await?;
        let id = write::insert(&mut change, record.list(), std::slice::from_ref(&record)).await?;
        write_hooks::after_add(&mut change, record.list(), id).await?;
        change.commit(format!("Add {}", record.title()), id).await
    }

    /// Saves an edit, unless the record has been edited since `saved.version`.
    pub async fn update(&self, saved: &SavedRecord) -> Result<()> {
        let list = saved.record.list();
        let mut change = self.change().await?;
        let mut sql = Sql::new(format!("SELECT version FROM {} WHERE id = ", list.name()));
        sql.push_bind(saved.id.0);
        let version: Option<i64> = sql.build_query_scalar().fetch_optional(&mut *change.tx).await?;
        if version.ok_or(StoreError::Gone)? != saved.version {
            return Err(StoreError::Conflict);
        }
        let mut affected = Scope::default();
        let title = save_edit(&mut change, saved, &mut affected).await?;
        ledger::follow(&mut change, &affected).await?;
        change.commit(format!("Edit {title}"), ()).await
    }

    /// Moves a record to the position of another. That one and those between make way.
    pub async fn move_to(&self, list: List, id: RecordId, target: RecordId) -> Result<()> {
        let mut change = self.change().await?;
        let found = select::by_ids(&mut change.tx, list, &[id, target]).await?;
        let [moved, displaced] = &found[..] else { return Err(StoreError::Gone) };
        let from = position(moved).ok_or(Refusal::NoPosition(list))?;
        let to = position(displaced).ok_or(Refusal::NoPosition(list))?;
        let mut sql = Sql::new(format!("UPDATE {} SET position = iif(id = ", list.name()));
        sql.push_bind(id.0).push(", ").push_bind(to);
        sql.push(", position + ").push_bind((from - to).signum());
        sql.push(") WHERE position BETWEEN ").push_bind(from.min(to));
        sql.push(" AND ").push_bind(from.max(to));
        sql.build().execute(&mut *change.tx).await?;
        change.commit(format!("Move {}", moved.record.title()), ()).await
    }

    /// Deletes what matches, but only if that is still the `expected` number that the user saw.
    pub async fn delete(&self, filter: &Filter, expected: u64) -> Result<()> {
        let mut change = self.change().await?;
        check_no_dependents(&mut change.tx, filter).await?;
        let mut sql = write_hooks::prepare_delete(&mut change, filter).await?;
        if sql.build().execute(&mut *change.tx).await?.rows_affected() != expected {
            return Err(StoreError::Conflict);
        }
        write_hooks::after_delete(&mut change.tx, filter.list).await?;
        change.commit(format!("Delete {}", counted(expected, filter.list.noun())), ()).await
    }
}

fn position(saved: &SavedRecord) -> Option<i64> {
    match saved.record.get(Field::POSITION) {
        Ok(Value::Number(position)) => Some(position),
        _ => None,
    }
}

/// Writes an edit, and returns the record's title. The ledger must then follow what is `affected`.
pub(super) async fn save_edit(
    change: &mut Change,
    saved: &SavedRecord,
    affected: &mut Scope,
) -> Result<String> {
    write_hooks::before_edit(&mut change.tx, saved.id, &saved.record, affected).await?;
    let record = with_current_names(&mut change.tx, &saved.record).await?;
    write::update_entered_fields(change, saved.id, &record).await?;

    Ok(record.title())
}

/// Refuses to delete records while others refer to them.
async fn check_no_dependents(connection: &mut SqliteConnection, filter: &Filter) -> Result<()> {
    for list in filter.list.dependents() {
        let mut sql = Sql::new("SELECT count(*)");
        push_from_where(&mut sql, &Filter::naming(list, filter.clone()))?;
        let count: u64 = sql.build_query_scalar().fetch_one(&mut *connection).await?;
        if count > 0 {
            return Err(Refusal::HasDependents { list, count }.into());
        }
    }
    Ok(())
}

/// The record, with the names that the book now has for the records that it refers to.
async fn with_current_names(connection: &mut SqliteConnection, record: &Record) -> Result<Record> {
    let mut record = record.clone();
    for Reference { list, name, id, .. } in record.list().description().references {
        let mut sql = Sql::new(format!("SELECT name FROM {} WHERE id = ", list.name()));
        push_value(&mut sql, record.get(*id)?);
        let found = sql.build_query_scalar().fetch_optional(&mut *connection).await?;
        record.set(*name, Value::Text(found.ok_or(Refusal::ReferenceGone(*list))?))?;
    }
    Ok(record)
}
