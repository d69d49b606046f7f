//! What a change to one list's records means for the rest of the book. A plain list needs nothing here.

use greenroom_model::{
    CustomerId, EntryKind, Filter, List, Moved, NewEntry, Record, RecordId, Saved, {self},
};
use sqlx::SqliteConnection;

use super::{Result, Sql, StoreError, bookings::edits, filter::push_source, ledger, money};

/// Before a record is written: over the one with this id, or as a new one.
pub async fn before_save(
    connection: &mut SqliteConnection,
    id: Option<RecordId>,
    record: &Record,
) -> Result<()> {
    match (record, id) {
        (Record::Booking(booking), Some(id)) => edits::check(connection, id, booking).await,
        (Record::Artist(artist), Some(id)) => {
            money::change_commission(connection, id, artist.commission).await
        }
        (Record::Invoice(_), _) => {
            Err(StoreError::Refused("an invoice is written as a draft, and then issued".into()))
        }
        _ => Ok(()),
    }
}

pub async fn after_add(connection: &mut SqliteConnection, list: List, id: RecordId) -> Result<()> {
    if list == List::Bookings { edits::after_adding(connection, id.0 - 1).await } else { Ok(()) }
}

pub async fn after_edit(connection: &mut SqliteConnection, list: List, id: RecordId) -> Result<()> {
    if list == List::Bookings { edits::after_edit(connection, id).await } else { Ok(()) }
}

/// Takes over what a file may change and a form may not. A new balance is an adjustment with this memo.
pub async fn after_import_over(
    connection: &mut SqliteConnection,
    old: &Saved,
    new: &Record,
    memo: &str,
) -> Result<Moved> {
    let (date, kind) = (greenroom_model::today(), EntryKind::Adjustment);
    match (&old.record, new) {
        (Record::Customer(before), Record::Customer(after)) if before.balance != after.balance => {
            let (customer, amount) = (CustomerId(old.id), after.balance - before.balance);
            ledger::insert(
                connection,
                &NewEntry { customer, date, kind, amount, memo: memo.to_owned(), against: None },
            )
            .await?;
        }
        (Record::Artist(before), Record::Artist(after)) if before.balance != after.balance => {
            // A new commission may have moved it meanwhile.
            let now = sqlx::query_scalar("SELECT balance FROM artists WHERE id = ?")
                .bind(old.id.0)
                .fetch_one(&mut *connection)
                .await?;
            let amount = after.balance - greenroom_model::Money::from_minor(now);
            money::post_for_artist(connection, old.id, date, kind.name(), amount, memo).await?;
        }
        (Record::Booking(before), Record::Booking(after)) => {
            return edits::after_import_over(connection, old.id, before, after).await;
        }
        _ => {}
    }
    Ok(Moved::default())
}

/// For all the records with ids above `last_old`, which were added with the insert triggers dropped.
pub async fn after_load(
    connection: &mut SqliteConnection,
    list: List,
    last_old: i64,
) -> Result<()> {
    match list {
        List::Bookings => edits::after_adding(connection, last_old).await?,
        List::Customers => {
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
        _ => {}
    }
    Ok(())
}

/// Clears the way for deleting what matches, and gives the statement that does it.
pub async fn deletion(connection: &mut SqliteConnection, filter: &Filter) -> Result<Sql> {
    let mut sql = Sql::new("DELETE");
    if filter.list == List::Invoices {
        let mut issued = Sql::new("SELECT number");
        push_source(&mut issued, filter)?;
        if let Some(number) = issued
            .push(" AND NOT draft LIMIT 1")
            .build_query_scalar::<String>()
            .fetch_optional(&mut *connection)
            .await?
        {
            return Err(StoreError::Refused(format!(
                "{number} has been issued, and so stays; a credit note puts a mistake right"
            )));
        }
    }
    if filter.list == List::Bookings {
        // Once their steps are withdrawn, they may no longer match.
        edits::withdraw(connection, filter).await?;
        sql.push(" FROM bookings WHERE id IN touched");
    } else {
        push_source(&mut sql, filter)?;
    }
    Ok(sql)
}

/// Also after an undo, which may delete records or bring them back.
pub async fn after_delete(connection: &mut SqliteConnection, list: List) -> Result<()> {
    if list == List::Artists {
        // The roster is numbered from 1, with no gaps.
        sqlx::query(
            "UPDATE artists SET position = roster.place
             FROM (SELECT id, row_number() OVER (ORDER BY position, id) AS place FROM artists) AS roster
             WHERE artists.id = roster.id AND position != roster.place",
        )
        .execute(connection)
        .await?;
    }
    Ok(())
}
