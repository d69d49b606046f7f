//! Adding, editing, deleting and reading out the records of any list.

use futures_util::TryStreamExt;
use greenroom_model::{
    Field, Filter, List, Query, Record, RecordId, Reference, Saved, Value, text::counted,
};
use sqlx::{Row, SqliteConnection};

use super::{
    Result, Sql, Store, StoreError, columns,
    filter::push_source,
    select,
    transaction::Change,
    upkeep,
    write::{insert, rewrite},
};

impl Store {
    pub async fn add(&self, record: &Record) -> Result<RecordId> {
        let mut change = self.change().await?;
        upkeep::before_save(&mut change.tx, None, record).await?;
        let record = named(&mut change.tx, record).await?;
        let id = insert(&mut change, record.list(), std::slice::from_ref(&record)).await?;
        upkeep::after_add(&mut change.tx, record.list(), id).await?;
        change.commit(format!("Add {}", record.title()), id).await
    }

    /// Saves an edit, unless the record has been edited since `saved.version`.
    pub async fn update(&self, saved: &Saved) -> Result<()> {
        let list = saved.record.list();
        let mut change = self.change().await?;
        let mut sql = Sql::new(format!("SELECT version FROM {} WHERE id = ", list.name()));
        match sql
            .push_bind(saved.id.0)
            .build_query_scalar::<i64>()
            .fetch_optional(&mut *change.tx)
            .await?
        {
            None => return Err(StoreError::Gone),
            Some(version) if version != saved.version => return Err(StoreError::Conflict),
            Some(_) => {}
        }
        let title = save(&mut change, saved).await?;
        change.commit(format!("Edit {title}"), ()).await
    }

    /// Those that have this name, or else this code.
    pub async fn called(&self, list: List, name: &str) -> Result<Vec<Saved>> {
        let mut reading = self.read().await?;
        let key = super::keys::alphabet(&mut reading.tx).await?.key(name.trim());
        for column in ["name_key", "code_key"] {
            let mut sql = Sql::new(format!("SELECT id FROM {} WHERE {column} = ", list.name()));
            let ids: Vec<i64> = sql
                .push_bind(&key)
                .push(" LIMIT 5")
                .build_query_scalar()
                .fetch_all(&mut *reading.tx)
                .await?;
            if !ids.is_empty() {
                return select::by_ids(
                    &mut reading.tx,
                    list,
                    &ids.into_iter().map(RecordId).collect::<Vec<_>>(),
                )
                .await;
            }
        }
        Ok(Vec::new())
    }

    /// Moves a record to the position of another. That one and those between make way.
    pub async fn move_to(&self, list: List, id: RecordId, target: RecordId) -> Result<()> {
        let mut change = self.change().await?;
        let found = select::by_ids(&mut change.tx, list, &[id, target]).await?;
        let [moved, other] = &found[..] else { return Err(StoreError::Gone) };
        let [Value::Number(from), Value::Number(to)] =
            [moved, other].map(|saved| saved.record.get(Field::POSITION))
        else {
            return Err(StoreError::Refused(format!("{} have no position", list.name())));
        };
        let mut sql = Sql::new(format!("UPDATE {} SET position = iif(id = ", list.name()));
        sql.push_bind(id.0)
            .push(", ")
            .push_bind(to)
            .push(", position + ")
            .push_bind((from - to).signum());
        sql.push(") WHERE position BETWEEN ")
            .push_bind(from.min(to))
            .push(" AND ")
            .push_bind(from.max(to));
        sql.build().execute(&mut *change.tx).await?;
        change.commit(format!("Move {}", moved.record.title()), ()).await
    }

    /// Deletes what matches, but only if that is still the `expected` number that the user agreed to.
    pub async fn delete(&self, filter: &Filter, expected: u64) -> Result<()> {
        let mut change = self.change().await?;
        check_none_depend(&mut change.tx, filter).await?;
        let mut sql = upkeep::deletion(&mut change.tx, filter).await?;
        if sql.build().execute(&mut *change.tx).await?.rows_affected() != expected {
            return Err(StoreError::Conflict);
        }
        upkeep::after_delete(&mut change.tx, filter.list).await?;
        change.commit(format!("Delete {}", counted(expected, filter.list.noun())), ()).await
    }

    /// Hands over every record that matches, all from one revision, with the codes of the records
    /// that it names.
    pub async fn for_each<E: From<StoreError>>(
        &self,
        query: &Query,
        mut take: impl FnMut(Saved, Vec<Option<String>>) -> std::result::Result<(), E>,
    ) -> std::result::Result<(), E> {
        let (list, mut reading) = (query.filter.list, self.read().await?);
        let (references, mut sql) = (list.described().references, Sql::new("SELECT "));
        sql.push(columns::selected(list));
        for reference in references {
            let (table, id) = (reference.list.name(), columns::column(reference.id));
            sql.push(format_args!(", (SELECT code FROM {table} WHERE {table}.id = {id})"));
        }
        push_source(&mut sql, &query.filter)?;
        select::push_order(&mut sql, query)?;
        let mut rows = sql.build().fetch(&mut *reading.tx);
        while let Some(row) = rows.try_next().await.map_err(StoreError::from)? {
            let codes = (row.len() - references.len()..row.len()).map(|index| row.try_get(index));
            let codes = codes.collect::<sqlx::Result<_>>().map_err(StoreError::from)?;
            take(columns::decode(list, &row)?, codes)?;
        }
        Ok(())
    }
}

/// Writes an edit, and gives the record's title.
pub(super) async fn save(change: &mut Change, saved: &Saved) -> Result<String> {
    upkeep::before_save(&mut change.tx, Some(saved.id), &saved.record).await?;
    let record = named(&mut change.tx, &saved.record).await?;
    rewrite(change, saved.id, &record).await?;
    upkeep::after_edit(&mut change.tx, record.list(), saved.id).await?;
    Ok(record.title())
}

/// Refuses to delete records while others name them.
async fn check_none_depend(connection: &mut SqliteConnection, filter: &Filter) -> Result<()> {
    for list in filter.list.dependents() {
        let mut sql = Sql::new("SELECT count(*)");
        push_source(&mut sql, &Filter::naming(list, filter.clone()))?;
        if let count @ 1.. = sql.build_query_scalar::<u64>().fetch_one(&mut *connection).await? {
            return Err(StoreError::Refused(format!(
                "they still have {}, and so must stay",
                counted(count, list.noun())
            )));
        }
    }
    Ok(())
}

/// The record, with the names that the book has for the records that it names.
async fn named(connection: &mut SqliteConnection, record: &Record) -> Result<Record> {
    let mut record = record.clone();
    for Reference { list, name, id, .. } in record.list().described().references {
        let mut sql = Sql::new(format!("SELECT name FROM {} WHERE id = ", list.name()));
        columns::push_value(&mut sql, record.get(*id));
        let found = sql.build_query_scalar().fetch_optional(&mut *connection).await?;
        let gone = || StoreError::Refused(format!("that {} is no longer in the book", list.noun()));
        record.set(*name, Value::Text(found.ok_or_else(gone)?));
    }
    Ok(record)
}
