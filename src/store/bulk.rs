//! Adding many records in one transaction.
//!
//! The insert triggers, and for a large load the indexes, are [dropped](super::dropped) meanwhile.

use serde::Serialize;
use sqlx::{AssertSqlSafe, SqliteConnection};

use super::{
    Result, Store, bookings, columns,
    dropped::{Dropped, is_large},
    journal, ledger, records, run,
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
    is_large: bool,
    dropped: Dropped,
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
        let (is_large, mut dropped) =
            (is_large(columns::signed(expected), last_old), Dropped::default());
        for trigger in ["search", "totals"] {
            dropped.named(connection, format!("{table}_{trigger}_insert")).await?;
        }
        if is_large {
            dropped.sort_indexes(connection, table).await?;
        }
        journal::pause_inserts(connection, table).await?;
        self.loading = Some(Loading { list, last_old, is_large, dropped });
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
        let Some(Loading { list, last_old, is_large, dropped }) = self.loading.take() else {
            return Ok(());
        };
        let (connection, table) = (&mut *self.change.tx, list.name());
        // Each thread that sorts takes as much memory as the cache.
        run(connection, "PRAGMA threads = 1".to_owned()).await?;
        dropped.restore(connection).await?;
        journal::note_added(connection, table, last_old).await?;
        index_words(connection, list, last_old, is_large).await?;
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

/// FTS5 writes a segment for each megabyte, and merges them four at a time, over and over. A large load
/// lets them pile up, nearly to FTS5's limit of 2,000, and merges them once.
async fn index_words(
    connection: &mut SqliteConnection,
    list: List,
    last_old: i64,
    is_large: bool,
) -> Result<()> {
    let (table, search) = (list.name(), format!("{}_search", list.name()));
    let texts = list.fields().iter().filter(|field| field.kind() == FieldKind::Text);
    let keys = texts.map(|field| columns::key_column(*field)).collect::<Vec<_>>().join(", ");
    let mut sql =
        format!("INSERT INTO {search} (rowid, {keys}) SELECT id, {keys} FROM {table} WHERE id > ?");
    if is_large {
        let set = format!("INSERT INTO {search} ({search}, rank) VALUES");
        sql = format!(
            "{set} ('automerge', 0), ('crisismerge', 1900);
             {sql};
             {set} ('optimize', NULL), ('automerge', 4), ('crisismerge', 16)"
        );
    }
    sqlx::query(AssertSqlSafe(sql)).bind(last_old).execute(connection).await?;
    Ok(())
}
