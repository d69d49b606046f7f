//! Adding, editing, deleting and reading out the records of any list.

use futures_util::TryStreamExt;
use sqlx::{AssertSqlSafe, SqliteConnection};

use super::{Result, Sql, Store, StoreError, bookings, columns, filter::push_source};
use crate::model::{Field, Filter, List, Record, RecordId, Saved, Value};

impl Store {
    pub async fn add(&self, record: &Record) -> Result<RecordId> {
        let mut change = self.change().await?;
        let record = bookings::named(&mut change.tx, record).await?;
        let id = insert(&mut change.tx, record.list(), std::slice::from_ref(&record)).await?;
        settle_one(&mut change.tx, record.list(), id).await?;
        change.commit(id).await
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
        if let Some(booking) = saved.record.booking() {
            bookings::check_money_was_seen(&mut change.tx, saved.id, booking).await?;
        }
        let fields: Vec<Field> =
            list.fields().iter().copied().filter(|field| !field.is_derived()).collect();
        let mut sql = Sql::new(format!("UPDATE {} SET version = version + 1, ", list.name()));
        sql.push(format_args!("({}) = (", columns::written(&fields)));
        let record = bookings::named(&mut change.tx, &saved.record).await?;
        columns::push_fields(&mut sql, &fields, |field| record.get(field));
        sql.push(") WHERE id = ").push_bind(saved.id.0).build().execute(&mut *change.tx).await?;
        settle_one(&mut change.tx, list, saved.id).await?;
        change.commit(()).await
    }

    /// Deletes what matches, but only if that is still the `expected` number that the user agreed to.
    pub async fn delete(&self, filter: &Filter, expected: u64) -> Result<()> {
        let mut change = self.change().await?;
        let mut sql = Sql::new("DELETE");
        if filter.list == List::Bookings {
            bookings::touching(filter)?.build().execute(&mut *change.tx).await?;
            bookings::withdraw(&mut change.tx).await?;
            sql.push(" FROM bookings WHERE id IN touched");
        } else {
            bookings::check_none_depend(&mut change.tx, filter).await?;
            push_source(&mut sql, filter)?;
        }
        if sql.build().execute(&mut *change.tx).await?.rows_affected() != expected {
            return Err(StoreError::Conflict);
        }
        if filter.list == List::Artists {
            sqlx::query(
                "UPDATE artists SET position = roster.place
                 FROM (SELECT id, row_number() OVER (ORDER BY position) AS place FROM artists) AS roster
                 WHERE artists.id = roster.id AND position != roster.place",
            )
            .execute(&mut *change.tx)
            .await?;
        }
        change.commit(()).await
    }

    /// Hands over every record of a list in order of creation, all from one revision.
    pub async fn for_each<E: From<StoreError>>(
        &self,
        list: List,
        mut take: impl FnMut(Saved) -> std::result::Result<(), E>,
    ) -> std::result::Result<(), E> {
        let mut reading = self.read().await?;
        let sql = format!("SELECT {} FROM {} ORDER BY id", columns::selected(list), list.name());
        let mut rows = sqlx::query(AssertSqlSafe(sql)).fetch(&mut *reading.tx);
        while let Some(row) = rows.try_next().await.map_err(StoreError::from)? {
            take(columns::decode(list, &row)?)?;
        }
        Ok(())
    }
}

/// Inserts records with one statement, and returns the id of the last.
pub(super) async fn insert(
    connection: &mut SqliteConnection,
    list: List,
    records: &[Record],
) -> Result<RecordId> {
    let last_position: i64 =
        match list {
            List::Customers | List::Bookings => 0,
            List::Artists => sqlx::query_scalar(
                "SELECT coalesce((SELECT position FROM artists ORDER BY position DESC LIMIT 1), 0)",
            )
            .fetch_one(&mut *connection)
            .await?,
        };
    let fields: Vec<Field> =
        list.fields().iter().copied().filter(|field| *field != Field::Outstanding).collect();
    let mut sql =
        Sql::new(format!("INSERT INTO {} ({}) VALUES ", list.name(), columns::written(&fields)));
    for (number, record) in (1..).zip(records) {
        sql.push(if number == 1 { "(" } else { ",(" });
        columns::push_fields(&mut sql, &fields, |field| match field {
            Field::Balance => record.get(Field::OpeningBalance),
            Field::Position => Value::Number(last_position + number),
            _ => record.get(field),
        });
        sql.push(")");
    }
    Ok(RecordId(sql.build().execute(connection).await?.last_insert_rowid()))
}

async fn settle_one(connection: &mut SqliteConnection, list: List, id: RecordId) -> Result<()> {
    if list == List::Bookings {
        bookings::touching(&Filter::only(list, vec![id]))?
            .build()
            .execute(&mut *connection)
            .await?;
        bookings::settle(connection).await?;
    }
    Ok(())
}
