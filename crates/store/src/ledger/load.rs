//! Loading what the rules need to know for one action.

use std::collections::BTreeSet;

use chrono::NaiveDate;
use greenroom_model::{
    BilledLine, BookingFacts, BookingFigures, EntryId, EntryKind, Hundredths, KeptCommission,
    Ledger, Money, Party, Posting, RecordId, StepId, StoredPosting, Ticks,
};
use serde::{Deserialize, Serialize};
use sqlx::SqliteConnection;

use super::{posting_row::AccountColumns, scope::Scope};
use crate::{
    error::{Result, StoreError},
    sql::{Sql, fetch_json, guards::closed_until, push_ids},
};

/// In `bookings.kept_commission`, this stands for an artist who had no commission.
const KEPT_NO_COMMISSION: Hundredths = Hundredths(-1);

/// A row of `load_bookings.sql`.
#[derive(Deserialize)]
struct BookingRow {
    id: RecordId,
    customer_id: RecordId,
    customer: String,
    artist_id: RecordId,
    artist: String,
    venue: String,
    day: NaiveDate,
    fee: Money,
    steps: Ticks,
    is_history: u8,
    own_commission: Option<Hundredths>,
    kept_commission: Option<Hundredths>,
    artists_commission: Option<Hundredths>,
    is_on_invoice: u8,
    billed: Money,
    paid: Money,
    outstanding: Money,
    lines: Vec<(RecordId, u32, Money, Money)>,
}

/// A row of `load_postings.sql`.
#[derive(Deserialize)]
struct PostingRow {
    entry: EntryId,
    date: NaiveDate,
    recorded: Option<NaiveDate>,
    kind: EntryKind,
    amount: Money,
    account: AccountColumns,
}

/// Loads a scope for an action that is dated `date`.
pub async fn load_for_action(
    connection: &mut SqliteConnection,
    scope: &Scope,
    date: NaiveDate,
    today: NaiveDate,
) -> Result<Ledger> {
    let mut ledger = load(connection, scope, date, today).await?;
    // Earlier formats did not record this, and it decides how much credit the action finds.
    ledger.pay_sundry_debts();
    Ok(ledger)
}

/// Loads a scope as the book holds it. Each statement reads only the scope's own rows, so the cost
/// does not grow with the book.
pub async fn load(
    connection: &mut SqliteConnection,
    scope: &Scope,
    date: NaiveDate,
    today: NaiveDate,
) -> Result<Ledger> {
    let sql = "SELECT coalesce((SELECT seq FROM sqlite_sequence WHERE name = 'entries'), 0)";
    let last_id = sqlx::query_scalar(sql).fetch_one(&mut *connection).await?;
    let mut ledger = Ledger::new(date, closed_until(connection).await?, EntryId(last_id));
    let mut customers: BTreeSet<RecordId> = scope.customers.iter().copied().collect();

    // A booking that has been deleted has no facts, but its postings are still there.
    let mut bookings = scope.bookings.clone();
    for row in load_bookings(connection, scope).await? {
        bookings.push(row.id);
        customers.insert(row.customer_id);
        ledger.load_booking(row.id, row.into_facts());
    }
    bookings.sort_unstable();

    let mut postings = load_postings(connection, "own.booking_id", &bookings).await?;
    // The bookings' own postings on these invoices have just been loaded.
    let of_invoices = load_postings(connection, "own.invoice_id", &scope.invoices).await?;
    let is_loaded = |id: RecordId| bookings.binary_search(&id).is_ok();
    postings
        .extend(of_invoices.into_iter().filter(|row| !row.account.booking.is_some_and(is_loaded)));
    let of_artists = "+own.artist_id NOTNULL AND own.booking_id ISNULL AND own.entry_id";
    postings.extend(load_postings(connection, of_artists, &scope.entries).await?);
    customers.extend(postings.iter().filter_map(|row| row.account.customer));

    let customers: Vec<RecordId> = customers.into_iter().collect();
    let sundry = "own.booking_id ISNULL AND own.invoice_id ISNULL AND own.customer_id";
    postings.extend(load_postings(connection, sundry, &customers).await?);
    for row in postings {
        ledger.load_posting(row.into_stored(today)?);
    }

    let mut sql = Sql::new(
        "SELECT json_group_array(json_array(id, opening_balance, balance))
         FROM customers WHERE id IN ",
    );
    push_ids(&mut sql, &customers)?;
    for (id, opening_balance, balance) in fetch_json(connection, sql).await? {
        ledger.load_customer(id, opening_balance, balance);
    }
    Ok(ledger)
}

async fn load_bookings(
    connection: &mut SqliteConnection,
    scope: &Scope,
) -> Result<Vec<BookingRow>> {
    let json: String = sqlx::query_scalar(include_str!("load_bookings.sql"))
        .bind(serde_json::to_string(&scope.bookings)?)
        .bind(serde_json::to_string(&scope.invoices)?)
        .fetch_one(connection)
        .await?;
    Ok(serde_json::from_str(&json)?)
}

/// The postings for which `condition`, which ends with a column, finds that column among the ids.
async fn load_postings(
    connection: &mut SqliteConnection,
    condition: &str,
    ids: &[impl Serialize],
) -> Result<Vec<PostingRow>> {
    if ids.is_empty() {
        return Ok(Vec::new());
    }
    let mut sql = Sql::new(format!("{} AND {condition} IN ", include_str!("load_postings.sql")));
    push_ids(&mut sql, ids)?;
    fetch_json(connection, sql).await
}

/// What `bookings.kept_commission` holds for a kept commission.
pub fn kept_commission_column(kept: Option<KeptCommission>) -> Option<i64> {
    kept.map(|KeptCommission(percent)| percent.unwrap_or(KEPT_NO_COMMISSION).0)
}

impl BookingRow {
    fn into_facts(self) -> BookingFacts {
        let kept = |percent| KeptCommission(Some(percent).filter(|own| *own != KEPT_NO_COMMISSION));
        let line = |(invoice, line, printed, net)| BilledLine { invoice, line, printed, net };
        BookingFacts {
            customer: Party { id: self.customer_id, name: self.customer },
            artist: Party { id: self.artist_id, name: self.artist },
            venue: self.venue,
            day: self.day,
            fee: self.fee,
            is_history: self.is_history != 0,
            own_commission: self.own_commission,
            artists_commission: self.artists_commission,
            lines: self.lines.into_iter().map(line).collect(),
            figures: BookingFigures {
                is_invoiced: self.steps.has(StepId::INVOICED),
                is_paid: self.steps.has(StepId::PAID),
                kept_commission: self.kept_commission.map(kept),
                is_on_invoice: self.is_on_invoice != 0,
                billed: self.billed,
                paid: self.paid,
                outstanding: self.outstanding,
            },
        }
    }
}

impl PostingRow {
    fn into_stored(self, today: NaiveDate) -> Result<StoredPosting> {
        let Self { entry, date, recorded, kind, amount, account } = self;
        let Some(account) = account.account() else {
            return Err(StoreError::Damaged(format!(
                "a posting of entry {} is for nothing",
                entry.0
            )));
        };
        let posting = Posting { account, amount };
        Ok(StoredPosting { entry, date, kind, is_recorded_today: recorded == Some(today), posting })
    }
}
