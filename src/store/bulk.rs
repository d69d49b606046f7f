//! Adding many records in one transaction.
//!
//! Keeping indexes up row by row is many times slower than building them afterwards. So the insert
//! triggers, and for a large load the indexes, are dropped and made again from the book's own
//! schema. SQLite's schema changes are transactional, so no reader and no crash sees them missing.

use serde::Serialize;
use sqlx::{AssertSqlSafe, SqliteConnection};

use super::{Result, Sql, Store, bookings, columns, ledger, records, transaction::Change};
use crate::model::{Field, FieldKind, Filter, List, NewEntry, Record, RecordId, Value, text};

const ROWS_A_STATEMENT: usize = 250;

/// A change that adds records to any lists. Dropping it adds none.
pub struct BulkAdd {
    change: Change,
    loading: Option<Loading>,
}

struct Loading {
    list: List,
    /// The highest id from before the load.
    last_old: i64,
    /// The statements that bring back what was dropped.
    restore: Vec<String>,
}

impl Store {
    pub async fn bulk_add(&self) -> Result<BulkAdd> {
        Ok(BulkAdd { change: self.change().await?, loading: None })
    }
}

impl BulkAdd {
    pub async fn is_book_empty(&mut self) -> Result<bool> {
        let sql =
            "SELECT NOT EXISTS (SELECT 1 FROM customers) AND NOT EXISTS (SELECT 1 FROM artists)";
        Ok(sqlx::query_scalar(sql).fetch_one(&mut *self.change.tx).await?)
    }

    /// Gets ready for about `expected` records of one list.
    pub async fn prepare(&mut self, list: List, expected: u64) -> Result<()> {
        self.catch_up().await?;
        let (connection, table) = (&mut *self.change.tx, list.name());
        let last_old: i64 =
            sqlx::query_scalar(AssertSqlSafe(format!("SELECT coalesce(max(id), 0) FROM {table}")))
                .fetch_one(&mut *connection)
                .await?;
        // The name index stays where it finds the rows already there, the position index always.
        let dropped: Vec<(String, String, String)> = sqlx::query_as(
            "SELECT type, name, sql FROM sqlite_schema
             WHERE tbl_name = ?1 AND (
                 name IN (?1 || '_search_insert', ?1 || '_totals_insert')
                 OR type = 'index' AND ?2 AND name GLOB ?1 || '_by_*' AND name != 'artists_by_position'
                     AND NOT (?3 AND name = ?1 || '_by_name'))",
        )
        .bind(table)
        .bind(columns::signed(expected) > last_old / 4)
        .bind(last_old > 0)
        .fetch_all(&mut *connection)
        .await?;
        let mut restore = Vec::new();
        for (kind, name, create) in dropped {
            run(connection, format!("DROP {kind} \"{}\"", name.replace('"', "\"\""))).await?;
            restore.push(create);
        }
        self.loading = Some(Loading { list, last_old, restore });
        Ok(())
    }

    /// The indexes of those `records` whose code and name were in the book before [`Self::prepare`].
    pub async fn already_there(&mut self, records: &[Record]) -> Result<Vec<usize>> {
        let Some(Loading { list, last_old: last_old @ 1.., .. }) = self.loading else {
            return Ok(Vec::new());
        };
        let key = |record: &Record, field| match record.get(field) {
            Value::Text(text) => Some(text::fold(&text)),
            _ => None,
        };
        let keys: Vec<_> = records
            .iter()
            .map(|record| [key(record, Field::Name), key(record, Field::Code)])
            .collect();
        let mut sql = Sql::new("SELECT new.key FROM json_each(");
        sql.push_bind(serde_json::to_string(&keys)?);
        sql.push(format_args!(") AS new WHERE EXISTS (SELECT 1 FROM {} AS old", list.name()));
        sql.push(
            " WHERE name_key = new.value ->> 0 AND code_key IS new.value ->> 1 AND old.id <= ",
        );
        sql.push_bind(last_old).push(") ORDER BY new.key");
        let found: Vec<u32> = sql.build_query_scalar().fetch_all(&mut *self.change.tx).await?;
        Ok(found.into_iter().map(|index| index as usize).collect())
    }

    /// Adds records of one list, and returns their ids.
    pub async fn add(&mut self, list: List, records: &[Record]) -> Result<Vec<RecordId>> {
        let mut ids = Vec::with_capacity(records.len());
        for chunk in records.chunks(ROWS_A_STATEMENT) {
            let RecordId(last) = records::insert(&mut self.change.tx, list, chunk).await?;
            ids.extend((last + 1 - columns::signed(chunk.len() as u64)..=last).map(RecordId));
        }
        Ok(ids)
    }

    pub async fn post(&mut self, entry: &NewEntry) -> Result<()> {
        self.catch_up().await?;
        ledger::insert(&mut self.change.tx, entry).await
    }

    pub async fn commit<T: Serialize>(mut self, answer: T) -> Result<T> {
        self.catch_up().await?;
        self.change.commit(answer).await
    }

    /// Does for the loaded rows what the dropped triggers would have, and restores the schema.
    async fn catch_up(&mut self) -> Result<()> {
        let Some(Loading { list, last_old, restore }) = self.loading.take() else { return Ok(()) };
        let (connection, table) = (&mut *self.change.tx, list.name());
        run(connection, "PRAGMA threads = 2".to_owned()).await?;
        for create in restore {
            run(connection, create).await?;
        }
        let texts = list.fields().iter().filter(|field| field.kind() == FieldKind::Text);
        let keys = texts.map(|field| columns::key_column(*field)).collect::<Vec<_>>().join(", ");
        let index = format!(
            "INSERT INTO {table}_search (rowid, {keys}) SELECT id, {keys} FROM {table} WHERE id > ?"
        );
        sqlx::query(AssertSqlSafe(index)).bind(last_old).execute(&mut *connection).await?;
        if list == List::Bookings {
            let mut new = bookings::touching(&Filter::all(list))?;
            new.push(" AND id > ").push_bind(last_old).build().execute(&mut *connection).await?;
            bookings::settle(connection).await?;
        } else if list == List::Customers {
            sqlx::query(
                "UPDATE customer_totals AS totals
                 SET customers = totals.customers + new.customers, balance = totals.balance + new.balance
                 FROM (SELECT sign(balance) AS sign, count(*) AS customers, sum(balance) AS balance
                       FROM customers WHERE id > ? GROUP BY 1) AS new
                 WHERE totals.sign = new.sign",
            )
            .bind(last_old)
            .execute(connection)
            .await?;
        }
        Ok(())
    }
}

async fn run(connection: &mut SqliteConnection, statement: String) -> Result<()> {
    sqlx::query(AssertSqlSafe(statement)).persistent(false).execute(connection).await?;
    Ok(())
}
