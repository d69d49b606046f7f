//! Adding, editing, deleting and reading out the records of any list.

use futures_util::TryStreamExt;
use sqlx::{Row, SqliteConnection};

use super::{Result, Sql, Store, StoreError, bookings, columns, filter::push_source, select};
use crate::model::{Field, Filter, List, Query, Record, RecordId, Saved, Value, text::counted};

const ROWS_A_STATEMENT: usize = 125;

impl Store {
    pub async fn add(&self, record: &Record) -> Result<RecordId> {
        let mut change = self.change().await?;
        let record = bookings::named(&mut change.tx, record).await?;
        let id = insert(&mut change.tx, record.list(), std::slice::from_ref(&record)).await?;
        settle_one(&mut change.tx, record.list(), id).await?;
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
        if let Some(booking) = saved.record.booking() {
            bookings::check_money_was_seen(&mut change.tx, saved.id, booking).await?;
        }
        let record = bookings::named(&mut change.tx, &saved.record).await?;
        rewrite(&mut change.tx, saved.id, &record).await?;
        settle_one(&mut change.tx, list, saved.id).await?;
        change.commit(format!("Edit {}", record.title()), ()).await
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
            close_roster(&mut change.tx).await?;
        }
        change.commit(format!("Delete {}", counted(expected, filter.list.noun())), ()).await
    }

    /// Hands over every record that matches, all from one revision, with the codes of a booking's
    /// artist and customer.
    pub async fn for_each<E: From<StoreError>>(
        &self,
        query: &Query,
        mut take: impl FnMut(Saved, [Option<String>; 2]) -> std::result::Result<(), E>,
    ) -> std::result::Result<(), E> {
        let (list, mut reading) = (query.filter.list, self.read().await?);
        let codes = match list {
            List::Bookings => {
                "(SELECT code FROM artists WHERE artists.id = artist_id),
                               (SELECT code FROM customers WHERE customers.id = customer_id)"
            }
            _ => "NULL, NULL",
        };
        let mut sql = Sql::new(format!("SELECT {}, {codes}", columns::selected(list)));
        push_source(&mut sql, &query.filter)?;
        select::push_order(&mut sql, query, select::Walk::Any)?;
        let mut rows = sql.build().fetch(&mut *reading.tx);
        while let Some(row) = rows.try_next().await.map_err(StoreError::from)? {
            let code = |back| row.try_get(row.len() - back).map_err(StoreError::from);
            take(columns::decode(list, &row)?, [code(2)?, code(1)?])?;
        }
        Ok(())
    }
}

/// Writes the fields that a form sets.
pub(super) async fn rewrite(
    connection: &mut SqliteConnection,
    id: RecordId,
    record: &Record,
) -> Result<()> {
    let list = record.list();
    let fields: Vec<Field> =
        list.fields().iter().copied().filter(|field| !field.is_derived()).collect();
    let mut sql = Sql::new(format!("UPDATE {} SET version = version + 1, ", list.name()));
    sql.push(format_args!("({}) = (", columns::written(&fields)));
    columns::push_fields(&mut sql, &fields, |field| record.get(field));
    sql.push(") WHERE id = ").push_bind(id.0).build().execute(connection).await?;
    Ok(())
}

/// Numbers the artists from 1 again, with no gaps.
pub(super) async fn close_roster(connection: &mut SqliteConnection) -> Result<()> {
    sqlx::query(
        "UPDATE artists SET position = roster.place
         FROM (SELECT id, row_number() OVER (ORDER BY position, id) AS place FROM artists) AS roster
         WHERE artists.id = roster.id AND position != roster.place",
    )
    .execute(connection)
    .await?;
    Ok(())
}

/// Inserts records, and returns the id of the last.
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
    let mut statements = (0..).zip(records.chunks(ROWS_A_STATEMENT)).map(|(number, chunk)| {
        insert_sql(list, chunk, last_position + columns::signed(number * ROWS_A_STATEMENT as u64))
    });
    let (mut next, mut last) = (statements.next(), 0);
    while let Some(mut sql) = next {
        // SQLite has a thread of its own, so the next statement is made while this one runs.
        let (done, made) = tokio::join!(biased; sql.build().execute(&mut *connection), async { statements.next() });
        (next, last) = (made, done?.last_insert_rowid());
    }
    Ok(RecordId(last))
}

fn insert_sql(list: List, records: &[Record], last_position: i64) -> Sql {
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
    sql
}

pub(super) async fn settle_one(
    connection: &mut SqliteConnection,
    list: List,
    id: RecordId,
) -> Result<()> {
    if list == List::Bookings {
        bookings::touching(&Filter::only(list, vec![id]))?
            .build()
            .execute(&mut *connection)
            .await?;
        bookings::settle(connection).await?;
    }
    Ok(())
}
