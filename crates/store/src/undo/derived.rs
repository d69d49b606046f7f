//! Working out again what follows from the rows that an undo has put back.

use greenroom_model::List;
use sqlx::{AssertSqlSafe, SqliteConnection};

use crate::{
    error::{Result, StoreError},
    invoices,
    limits::Limits,
    money,
    records::write_hooks,
    sql::{
        run,
        text_keys::{self, KeyScope},
        undo_journal::THIS_REVISION,
    },
};

// Where columns are in the undo journal's image of a `ledger` or `allocations` row, from 0.
const LEDGER_CUSTOMER: u8 = 1;
const ALLOCATION_CLAIM: u8 = 2;
const ALLOCATION_BOOKING: u8 = 3;

pub async fn recompute(connection: &mut SqliteConnection, limits: &Limits) -> Result<()> {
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
    text_keys::rebuild(connection, KeyScope::ChangedRows, limits).await?;
    if is_written("bookings") || is_written("steps") {
        check_no_tick_of_removed_step(connection).await?;
    }
    let balances = format!(
        include_str!("customer_balances.sql"),
        this_revision = THIS_REVISION,
        customer_position = LEDGER_CUSTOMER,
    );
    run(connection, balances).await?;
    settle_again(connection).await
}

async fn check_no_tick_of_removed_step(connection: &mut SqliteConnection) -> Result<()> {
    let sql =
        "SELECT EXISTS (SELECT 1 FROM bookings WHERE steps & ~(SELECT sum(1 << bit) FROM steps))";
    if sqlx::query_scalar(sql).fetch_one(connection).await? {
        return Err(StoreError::Conflict);
    }
    Ok(())
}

/// Checks and settles the money that the undo has touched. Rows that no later change wrote may
/// still have been built on, such as a payment that has since been used.
async fn settle_again(connection: &mut SqliteConnection) -> Result<()> {
    let is_overdrawn = format!(
        include_str!("is_overdrawn.sql"),
        allocations = written_keys("allocations"),
        claims = written_keys("claims"),
    );
    if sqlx::query_scalar(AssertSqlSafe(is_overdrawn)).fetch_one(&mut *connection).await? {
        return Err(StoreError::Conflict);
    }
    invoices::check_no_gap_in_numbers(connection, &written_keys("invoices")).await?;
    money::begin(connection).await?;
    let touch = format!(
        include_str!("touch_affected.sql"),
        allocations = written_keys("allocations"),
        artists = written_keys("artists"),
        bookings = written_keys("bookings"),
        claims = written_keys("claims"),
        invoices = written_keys("invoices"),
        formerly_allocated_claims = former_allocation_values(ALLOCATION_CLAIM),
        formerly_allocated_bookings = former_allocation_values(ALLOCATION_BOOKING),
    );
    run(connection, touch).await?;
    money::settle(connection, greenroom_model::today()).await?;
    Ok(())
}

/// A subquery for the keys of the rows that the undo has written in a table.
fn written_keys(table: &str) -> String {
    format!("(SELECT row_key FROM old_rows WHERE revision = {THIS_REVISION} AND tab = '{table}')")
}

/// Selects one column of the allocations that the undo has written, as they were before it.
fn former_allocation_values(position: u8) -> String {
    format!(
        "SELECT image ->> {position} FROM old_rows
         WHERE revision = {THIS_REVISION} AND tab = 'allocations'"
    )
}
