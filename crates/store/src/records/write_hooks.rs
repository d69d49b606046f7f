//! What a change to one list's records means for the rest of the book. A plain list needs no hook.

use greenroom_model::{
    CustomerId, EntryKind, Filter, List, Money, NewEntry, PostedAmounts, Record, RecordId,
    SavedRecord, errors::Refusal,
};
use sqlx::SqliteConnection;

use crate::{
    bookings::hooks as booking_hooks,
    error::Result,
    money,
    sql::{Sql, filter::push_from_where},
};

/// Runs before a record is written: over the one with this id, or as a new one.
pub async fn before_save(
    connection: &mut SqliteConnection,
    id: Option<RecordId>,
    record: &Record,
) -> Result<()> {
    match (record, id) {
        (Record::Booking(booking), Some(id)) => {
            booking_hooks::check_edit(connection, id, booking).await
        }
        (Record::Artist(artist), Some(id)) => {
            money::change_commission(connection, id, artist.commission).await
        }
        (Record::Invoice(_), _) => Err(Refusal::InvoiceSavedAsRecord.into()),
        _ => Ok(()),
    }
}

pub async fn after_add(connection: &mut SqliteConnection, list: List, id: RecordId) -> Result<()> {
    if list == List::Bookings {
        booking_hooks::after_add(connection, id.0 - 1).await?;
    }
    Ok(())
}

pub async fn after_edit(connection: &mut SqliteConnection, list: List, id: RecordId) -> Result<()> {
    if list == List::Bookings {
        booking_hooks::after_edit(connection, id).await?;
    }
    Ok(())
}

/// Applies what an import may change in a record and a form may not. A new balance becomes an
/// adjustment with this memo.
pub async fn after_import_update(
    connection: &mut SqliteConnection,
    old: &SavedRecord,
    new: &Record,
    memo: &str,
) -> Result<PostedAmounts> {
    let date = greenroom_model::today();
    let kind = EntryKind::Adjustment;
    match (&old.record, new) {
        (Record::Customer(before), Record::Customer(after)) if before.balance != after.balance => {
            let entry = NewEntry {
                customer: CustomerId(old.id),
                date,
                kind,
                amount: after.balance - before.balance,
                memo: memo.to_owned(),
                against: None,
            };
            money::insert_entry(connection, &entry).await?;
        }
        (Record::Artist(before), Record::Artist(after)) if before.balance != after.balance => {
            // A new commission in the same import may have moved the balance since `before`.
            let current = sqlx::query_scalar("SELECT balance FROM artists WHERE id = ?")
                .bind(old.id.0)
                .fetch_one(&mut *connection)
                .await?;
            let amount = after.balance - Money::from_minor(current);
            money::post_for_artist(connection, old.id, date, kind.name(), amount, memo).await?;
        }
        (Record::Booking(before), Record::Booking(after)) => {
            return booking_hooks::after_import_update(connection, old.id, before, after).await;
        }
        _ => {}
    }
    Ok(PostedAmounts::default())
}

/// Runs for the records with ids above `last_old_id`, which were added with no insert triggers.
pub async fn after_bulk_load(
    connection: &mut SqliteConnection,
    list: List,
    last_old_id: i64,
) -> Result<()> {
    match list {
        List::Bookings => booking_hooks::after_add(connection, last_old_id).await?,
        List::Customers => {
            let sql = include_str!("add_to_customer_totals.sql");
            sqlx::query(sql).bind(last_old_id).execute(connection).await?;
        }
        _ => {}
    }
    Ok(())
}

/// Clears the way for deleting what matches, and returns the statement that deletes it.
pub async fn prepare_delete(connection: &mut SqliteConnection, filter: &Filter) -> Result<Sql> {
    if filter.list == List::Invoices {
        check_only_drafts(connection, filter).await?;
    }
    let mut sql = Sql::new("DELETE");
    if filter.list == List::Bookings {
        // Once their steps are unticked, the bookings may no longer match the filter.
        booking_hooks::before_delete(connection, filter).await?;
        sql.push(" FROM bookings WHERE id IN touched");
    } else {
        push_from_where(&mut sql, filter)?;
    }
    Ok(sql)
}

async fn check_only_drafts(connection: &mut SqliteConnection, invoices: &Filter) -> Result<()> {
    let mut sql = Sql::new("SELECT number");
    push_from_where(&mut sql, invoices)?;
    sql.push(" AND NOT draft LIMIT 1");
    match sql.build_query_scalar().fetch_optional(connection).await? {
        Some(number) => Err(Refusal::IssuedInvoiceDeleted(number).into()),
        None => Ok(()),
    }
}

/// Runs after a deletion, and after an undo, which may delete records or bring them back.
pub async fn after_delete(connection: &mut SqliteConnection, list: List) -> Result<()> {
    if list == List::Artists {
        // The roster is numbered from 1, with no gaps.
        sqlx::query(
            "UPDATE artists SET position = roster.place
             FROM (SELECT id, row_number() OVER (ORDER BY position, id) AS place
                   FROM artists) AS roster
             WHERE artists.id = roster.id AND position != roster.place",
        )
        .execute(connection)
        .await?;
    }
    Ok(())
}
