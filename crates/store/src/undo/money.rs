//! Bringing the ledger and its sums into line after an undo.
//!
//! Rows that no later change wrote may still have been built on, such as a charge that has since
//! been paid. The undo is refused if it leaves those overdrawn.

use chrono::NaiveDate;
use greenroom_model::{Holder, LedgerError, RecordId, errors::Refusal};
use sqlx::SqliteConnection;

use crate::{
    error::{Result, StoreError},
    ledger::{self, Scope},
    sql::{
        Sql,
        guards::closed_until,
        rows::parse_day,
        select::fetch_ids,
        undo_journal::{
            ARTISTS, BOOKINGS, CUSTOMERS, ENTRIES, INVOICE_LINES, JournalledTable, POSTINGS,
            THIS_REVISION,
        },
    },
    store::Change,
};

pub async fn follow_undo(change: &mut Change) -> Result<()> {
    let connection = &mut *change.tx;
    let first_day = first_written_day(connection).await?;
    if let Some(until) = closed_until(connection).await?
        && first_day.is_some_and(|day| day <= until)
    {
        return Err(Refusal::Ledger(LedgerError::PeriodClosed { until }).into());
    }
    let customers = written_ids(connection, &POSTINGS, "customer_id").await?;
    let artists = written_ids(connection, &POSTINGS, "artist_id").await?;
    let mut holders: Vec<Holder> = customers.iter().copied().map(Holder::Customer).collect();
    holders.extend(artists.into_iter().map(Holder::Artist));
    ledger::add_up_balances(connection, &holders).await?;

    let mut scope = affected(connection).await?;
    scope.customers.extend(customers);
    let parts = scope.parts(change.limits().ledger_batch);
    for part in &parts {
        let ledger = ledger::load(&mut change.tx, part, change.today, change.today).await?;
        if !ledger.overdrawn_customers().is_empty() {
            return Err(StoreError::Conflict);
        }
    }
    ledger::refresh_invoices(change, &scope.invoices).await?;
    // What was built on an undone entry, such as a share, is put right from that entry's day on.
    let date = first_day.map_or(change.today, |day| day.min(change.today));
    for part in &parts {
        ledger::post(change, part, date, |_| Ok(())).await?;
    }
    Ok(())
}

/// The date of the earliest entry that the undo has removed or brought back.
async fn first_written_day(connection: &mut SqliteConnection) -> Result<Option<NaiveDate>> {
    let dates = ENTRIES.written_values(connection, "date").await?;
    let mut sql = Sql::new(format!("SELECT min(value) FROM ({dates})"));
    let first: Option<String> = sql.build_query_scalar().fetch_one(connection).await?;
    first.map(|first| parse_day(&first)).transpose()
}

/// The bookings, invoices and customers whose money the undo may have moved.
async fn affected(connection: &mut SqliteConnection) -> Result<Scope> {
    // A booking that the undo has deleted counts too, since someone may have paid for it.
    let bookings = format!(
        "SELECT group_concat(value) FROM ({} UNION {} UNION {}
             UNION SELECT id FROM bookings WHERE amount_paid > 0 AND artist_id IN ({}))",
        BOOKINGS.written_values(connection, "id").await?,
        POSTINGS.written_values(connection, "booking_id").await?,
        INVOICE_LINES.written_values(connection, "booking_id").await?,
        changed_in(connection, &ARTISTS, "commission").await?,
    );
    let customers = changed_in(connection, &CUSTOMERS, "opening_balance").await?;
    let customers = format!("SELECT group_concat(id) FROM ({customers})");
    Ok(Scope {
        bookings: fetch_ids(connection, Sql::new(bookings)).await?,
        invoices: written_ids(connection, &POSTINGS, "invoice_id").await?,
        customers: fetch_ids(connection, Sql::new(customers)).await?,
        ..Scope::default()
    })
}

/// The ids that a column has, or had, in the rows that the undo has written.
async fn written_ids(
    connection: &mut SqliteConnection,
    table: &JournalledTable,
    column: &str,
) -> Result<Vec<RecordId>> {
    let values = table.written_values(connection, column).await?;
    fetch_ids(connection, Sql::new(format!("SELECT group_concat(value) FROM ({values})"))).await
}

/// Selects the ids of the rows in which the undo has changed a column.
async fn changed_in(
    connection: &mut SqliteConnection,
    table: &JournalledTable,
    column: &str,
) -> Result<String> {
    let name = table.name;
    let former = table.in_image(connection, column).await?;
    Ok(format!(
        "SELECT id FROM old_rows CROSS JOIN {name} ON id = row_key
         WHERE revision = {THIS_REVISION} AND tab = '{name}'
             AND image IS NOT NULL AND {former} IS NOT {column}"
    ))
}
