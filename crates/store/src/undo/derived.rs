//! Working out again what follows from the rows that an undo has put back.

use greenroom_model::List;
use sqlx::{AssertSqlSafe, SqliteConnection};

use super::money;
use crate::{
    error::{Result, StoreError},
    invoices,
    records::write_hooks,
    sql::{
        guards,
        text_keys::{self, KeyScope},
        undo_journal::THIS_REVISION,
    },
    store::Change,
};

pub async fn recompute(change: &mut Change) -> Result<()> {
    let limits = change.limits();
    let connection = &mut *change.tx;
    let sql = format!("SELECT DISTINCT tab FROM old_rows WHERE revision = {THIS_REVISION}");
    let written_tables: Vec<String> =
        sqlx::query_scalar(AssertSqlSafe(sql)).fetch_all(&mut *connection).await?;
    let is_written = |table: &str| written_tables.iter().any(|name| name == table);
    for list in List::ALL {
        if is_written(list.name()) {
            write_hooks::after_delete(connection, list).await?;
        }
    }
    // The rows may have been journalled while the book had another alphabet.
    text_keys::rebuild(connection, KeyScope::ChangedRows, &limits).await?;
    if is_written("bookings") || is_written("steps") {
        check_no_tick_of_removed_step(connection).await?;
    }
    if is_written("invoices") {
        invoices::check_no_gap_in_numbers(connection).await?;
    }
    if is_written("documents") {
        guards::check_currency(connection).await?;
    }
    money::follow_undo(change).await
}

async fn check_no_tick_of_removed_step(connection: &mut SqliteConnection) -> Result<()> {
    let sql =
        "SELECT EXISTS (SELECT 1 FROM bookings WHERE steps & ~(SELECT sum(1 << bit) FROM steps))";
    if sqlx::query_scalar(sql).fetch_one(connection).await? {
        return Err(StoreError::Conflict);
    }
    Ok(())
}
