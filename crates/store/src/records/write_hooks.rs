//! What a change to one list's records means for the rest of the book. A plain list needs no hook.

use std::collections::HashMap;

use greenroom_model::{
    Booking, Credit, EntryKind, Filter, Holder, Ledger, List, Money, NewEntry, PostedAmounts,
    Record, RecordId, SavedRecord, TickDates, errors::Refusal,
};
use sqlx::SqliteConnection;

use crate::{
    bookings::hooks as booking_hooks,
    error::Result,
    ledger::{self, Scope},
    sql::{Sql, filter::push_from_where, push_ids, select},
    store::Change,
};

/// Runs before a record is added by a form.
pub fn before_add(record: &Record) -> Result<()> {
    if let Record::Invoice(_) = record { Err(Refusal::InvoiceSavedAsRecord.into()) } else { Ok(()) }
}

pub async fn after_add(change: &mut Change, list: List, id: RecordId) -> Result<()> {
    if list == List::Bookings {
        booking_hooks::after_add(change, id.0 - 1, &HashMap::new()).await?;
        // Whatever figures the record came with give way to the ledger's.
        ledger::follow(change, &Scope::of_bookings(vec![id])).await?;
    }
    Ok(())
}

/// Runs before a record is written over. It adds to `affected` what the ledger must then
/// [follow](ledger::follow).
pub async fn before_edit(
    connection: &mut SqliteConnection,
    id: RecordId,
    record: &Record,
    affected: &mut Scope,
) -> Result<()> {
    match record {
        Record::Booking(booking) => {
            booking_hooks::before_edit(connection, id, booking).await?;
            affected.bookings.push(id);
        }
        Record::Artist(artist) => {
            let bookings = booking_hooks::before_new_commission(connection, id, artist.commission);
            affected.bookings.extend(bookings.await?);
        }
        Record::Customer(customer) => {
            let sql = sqlx::query_scalar("SELECT opening_balance FROM customers WHERE id = ?");
            let old: i64 = sql.bind(id.0).fetch_one(&mut *connection).await?;
            if old != customer.opening_balance.minor() {
                affected.add_credit(connection, id, Credit::Opening).await?;
            }
        }
        Record::Invoice(_) => return Err(Refusal::InvoiceSavedAsRecord.into()),
    }
    Ok(())
}

/// Runs before an import writes over a record. It has seen the old ticks, so a row that takes one
/// away is not an edit from a form that is out of date.
pub async fn before_import_update(
    connection: &mut SqliteConnection,
    old: &SavedRecord,
    new: &Record,
    affected: &mut Scope,
) -> Result<()> {
    if let (Record::Booking(before), Record::Booking(after)) = (&old.record, new) {
        let edited = Record::Booking(Booking { steps: before.steps, ..after.clone() });
        return before_edit(connection, old.id, &edited, affected).await;
    }
    before_edit(connection, old.id, new, affected).await
}

/// Posts what follows from an import's update, and applies what a form may not change. A new balance
/// becomes an adjustment with this memo.
pub async fn after_import_update(
    change: &mut Change,
    old: &SavedRecord,
    new: &Record,
    affected: &Scope,
    memo: &str,
    dates: TickDates,
) -> Result<PostedAmounts> {
    let (holder, balance) = match (&old.record, new) {
        (Record::Booking(before), Record::Booking(after)) => {
            return booking_hooks::after_import_update(change, old.id, before, after, dates).await;
        }
        (Record::Customer(before), Record::Customer(after)) if before.balance != after.balance => {
            (Holder::Customer(old.id), after.balance)
        }
        (Record::Artist(before), Record::Artist(after)) if before.balance != after.balance => {
            (Holder::Artist(old.id), after.balance)
        }
        _ => return ledger::follow(change, affected).await,
    };
    // A new commission in the same row may move the balance first.
    let posted = ledger::follow(change, affected).await?;
    let difference = balance - ledger::balance_of(&mut change.tx, holder).await?;
    if difference != Money::ZERO {
        let adjustment = NewEntry::new(holder, change.today, EntryKind::Adjustment, difference);
        // The file does not say which debts have been paid, or that money came in for them.
        let entry = NewEntry { memo: memo.to_owned(), against: Some(Vec::new()), ..adjustment };
        ledger::record(change, &entry).await?;
    }
    Ok(posted)
}

/// Runs for the records with ids above `last_old_id`, which were added with no insert triggers.
pub async fn after_bulk_load(
    change: &mut Change,
    list: List,
    last_old_id: i64,
    dates: &HashMap<RecordId, TickDates>,
) -> Result<PostedAmounts> {
    match list {
        List::Bookings => return booking_hooks::after_add(change, last_old_id, dates).await,
        List::Invoices => return bring_in_invoices(change, last_old_id).await,
        List::Customers => {
            let sql = include_str!("add_to_customer_totals.sql");
            sqlx::query(sql).bind(last_old_id).execute(&mut *change.tx).await?;
        }
        List::Artists => {}
    }
    Ok(PostedAmounts::default())
}

/// Posts what is outstanding on the imported invoices with ids above `last_old_id`.
async fn bring_in_invoices(change: &mut Change, last_old_id: i64) -> Result<PostedAmounts> {
    let mut sql = Sql::new("SELECT group_concat(id) FROM invoices WHERE imported AND id > ");
    sql.push_bind(last_old_id);
    let ids = select::fetch_ids(&mut change.tx, sql).await?;
    let mut posted = PostedAmounts::default();
    for ids in ids.chunks(change.limits().ledger_batch) {
        let saved = select::by_ids(&mut change.tx, List::Invoices, ids).await?;
        let invoices: Vec<_> =
            saved.iter().filter_map(|saved| Some((saved.id, saved.record.invoice()?))).collect();
        let customers = invoices.iter().map(|(_, invoice)| invoice.customer.id).collect();
        let bring_in = |ledger: &mut Ledger| {
            for (id, invoice) in &invoices {
                ledger.bring_in(*id, invoice);
            }
            Ok(())
        };
        let scope = Scope { customers, ..Scope::default() };
        posted += ledger::post(change, &scope, change.today, bring_in).await?.1;
    }
    Ok(posted)
}

/// Clears the way for deleting what matches, and returns the statement that deletes it.
pub async fn prepare_delete(change: &mut Change, filter: &Filter) -> Result<Sql> {
    let mut sql = Sql::new("DELETE");
    match filter.list {
        List::Bookings => {
            // Once their steps are unticked, the bookings may no longer match the filter.
            let ids = booking_hooks::before_delete(change, filter).await?;
            push_ids(sql.push(" FROM bookings WHERE id IN "), &ids)?;
            return Ok(sql);
        }
        List::Invoices => check_only_drafts(&mut change.tx, filter).await?,
        List::Customers | List::Artists => check_no_entries(&mut change.tx, filter).await?,
    }
    push_from_where(&mut sql, filter)?;
    Ok(sql)
}

/// Refuses to delete customers or artists who have entries, since money that moved must stay.
async fn check_no_entries(connection: &mut SqliteConnection, holders: &Filter) -> Result<()> {
    let mut sql = Sql::new("SELECT name");
    push_from_where(&mut sql, holders)?;
    sql.push(format_args!(
        " AND EXISTS (SELECT 1 FROM postings WHERE {}_id = {}.id) LIMIT 1",
        holders.list.noun(),
        holders.list.name()
    ));
    match sql.build_query_scalar().fetch_optional(connection).await? {
        Some(name) => Err(Refusal::HasEntries(name).into()),
        None => Ok(()),
    }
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
