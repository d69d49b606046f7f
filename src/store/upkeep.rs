//! What a change to one list's records means for the rest of the book. A plain list needs nothing here.

use sqlx::SqliteConnection;

use super::{Result, Sql, bookings::money, filter::push_source, ledger};
use crate::model::{
    self, CustomerId, EntryKind, Filter, List, Money, NewEntry, Record, RecordId, Saved,
};

pub async fn before_edit(connection: &mut SqliteConnection, edited: &Saved) -> Result<()> {
    match &edited.record {
        Record::Booking(booking) => {
            money::check_money_was_seen(connection, edited.id, booking).await
        }
        _ => Ok(()),
    }
}

pub async fn after_save(connection: &mut SqliteConnection, list: List, id: RecordId) -> Result<()> {
    match list {
        List::Bookings => {
            money::settle_all(connection, money::touching(&Filter::only(list, vec![id]))?).await
        }
        _ => Ok(()),
    }
}

/// Takes over what a file may change and a form may not. A new balance is an adjustment with this memo.
pub async fn after_import_over(
    connection: &mut SqliteConnection,
    old: &Saved,
    new: &Record,
    memo: &str,
) -> Result<()> {
    match (&old.record, new) {
        (Record::Customer(before), Record::Customer(after)) if before.balance != after.balance => {
            let entry = NewEntry {
                customer: CustomerId(old.id),
                date: model::today(),
                kind: EntryKind::Adjustment,
                amount: Money::from_minor(after.balance.minor() - before.balance.minor()),
                memo: memo.to_owned(),
            };
            ledger::insert(connection, &entry).await?;
        }
        (_, Record::Booking(booking)) => {
            let sql = sqlx::query("UPDATE bookings SET steps = ? WHERE id = ?");
            sql.bind(booking.steps.0).bind(old.id.0).execute(&mut *connection).await?;
        }
        _ => {}
    }
    after_save(connection, new.list(), old.id).await
}

/// For all the records with ids above `last_old`, which were added with the insert triggers dropped.
pub async fn after_load(
    connection: &mut SqliteConnection,
    list: List,
    last_old: i64,
) -> Result<()> {
    match list {
        List::Bookings => {
            let mut new = money::touching(&Filter::all(list))?;
            new.push(" AND id > ").push_bind(last_old);
            money::settle_all(connection, new).await?;
        }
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
    if filter.list == List::Bookings {
        // Once their steps are withdrawn, they may no longer match.
        money::touching(filter)?.build().execute(&mut *connection).await?;
        money::withdraw(connection).await?;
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
