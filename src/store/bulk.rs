//! Adding many records in one transaction.
//!
//! Keeping indexes up row by row is many times slower than building them afterwards. So the insert
//! triggers, and for a large load the indexes, are dropped and made again from the book's own
//! schema. SQLite's schema changes are transactional, so no reader and no crash sees them missing.

use serde::Serialize;
use sqlx::AssertSqlSafe;

use super::{
    Result, Store, bookings, columns, identifier, journal, ledger, records, run,
    transaction::Change,
};
use crate::model::{
    self, CustomerId, EntryKind, FieldKind, Filter, List, Money, NewEntry, Record, RecordId, Saved,
};

/// A change that adds records to any lists. Dropping it adds none.
pub struct BulkAdd {
    pub(super) change: Change,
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
        // The position index stays, since it numbers new artists.
        let dropped: Vec<(String, String, String)> = sqlx::query_as(
            "SELECT type, name, sql FROM sqlite_schema
             WHERE tbl_name = ?1 AND (
                 name IN (?1 || '_search_insert', ?1 || '_totals_insert')
                 OR type = 'index' AND ?2 AND name GLOB ?1 || '_by_*' AND name != 'artists_by_position')",
        )
        .bind(table)
        .bind(columns::signed(expected) > last_old / 4)
        .fetch_all(&mut *connection)
        .await?;
        let mut restore = Vec::new();
        for (kind, name, create) in dropped {
            run(connection, format!("DROP {kind} {}", identifier(&name))).await?;
            restore.push(create);
        }
        journal::pause_inserts(connection, table).await?;
        self.loading = Some(Loading { list, last_old, restore });
        Ok(())
    }

    /// Makes an old record into `new`. A change of balance becomes an adjustment with this memo.
    pub async fn update(&mut self, old: &Saved, new: &Record, memo: &str) -> Result<()> {
        let connection = &mut *self.change.tx;
        records::rewrite(connection, old.id, new).await?;
        match (&old.record, new) {
            (Record::Customer(before), Record::Customer(after))
                if before.balance != after.balance =>
            {
                let entry = NewEntry {
                    customer: CustomerId(old.id),
                    date: model::today(),
                    kind: EntryKind::Adjustment,
                    amount: Money::from_minor(after.balance.minor() - before.balance.minor()),
                    memo: memo.to_owned(),
                };
                ledger::insert(connection, &entry).await
            }
            (_, Record::Booking(booking)) => {
                let sql = sqlx::query("UPDATE bookings SET steps = ? WHERE id = ?");
                sql.bind(booking.steps.0).bind(old.id.0).execute(&mut *connection).await?;
                records::settle_one(connection, List::Bookings, old.id).await
            }
            _ => Ok(()),
        }
    }

    /// Adds records of one list, and returns their ids.
    pub async fn add(&mut self, list: List, records: &[Record]) -> Result<Vec<RecordId>> {
        let RecordId(last) = records::insert(&mut self.change.tx, list, records).await?;
        Ok((last + 1 - columns::signed(records.len() as u64)..=last).map(RecordId).collect())
    }

    pub async fn post(&mut self, entry: &NewEntry) -> Result<()> {
        self.catch_up().await?;
        ledger::insert(&mut self.change.tx, entry).await
    }

    pub async fn commit<T: Serialize>(mut self, label: String, answer: T) -> Result<T> {
        self.catch_up().await?;
        self.change.commit(label, answer).await
    }

    /// Does for the loaded rows what the dropped triggers would have, and restores the schema.
    pub async fn catch_up(&mut self) -> Result<()> {
        let Some(Loading { list, last_old, restore }) = self.loading.take() else { return Ok(()) };
        let (connection, table) = (&mut *self.change.tx, list.name());
        // Each thread that sorts takes as much memory as the cache.
        run(connection, "PRAGMA threads = 1".to_owned()).await?;
        for create in restore {
            run(connection, create).await?;
        }
        journal::note_added(connection, table, last_old).await?;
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
