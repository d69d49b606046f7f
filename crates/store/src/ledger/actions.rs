//! Recording entries by hand, reversing them, using credit, and closing a period.

use chrono::NaiveDate;
use greenroom_model::{
    Cause, Debt, EntryId, EntryKind, Holder, LedgerError, Money, NewEntry, PostedEntry, RecordId,
    errors::Refusal,
};
use serde::Deserialize;
use sqlx::SqliteConnection;

use super::{balances::balance_of, open_items::open_items, posting::post, scope::Scope};
use crate::{
    error::{Result, StoreError},
    store::{Change, Store},
};

impl Store {
    /// Records a payment, a payout, a refund or the like.
    pub async fn post(&self, entry: &NewEntry) -> Result<()> {
        let mut change = self.change().await?;
        record(&mut change, entry).await?;
        change.commit(format!("Record {}", entry.kind.name()), ()).await
    }

    /// Takes back an entry that was made by mistake, as of `date`.
    pub async fn reverse(&self, id: EntryId, date: NaiveDate) -> Result<()> {
        let mut change = self.change().await?;
        let entry = posted_entry(&mut change.tx, id).await?;
        let mut scope = Scope::default();
        if let Holder::Customer(customer) = entry.holder {
            scope.customers.push(customer);
            if let Some(credit) = entry.credit() {
                scope.add_credit(&mut change.tx, customer, credit).await?;
            }
            if let Cause::Invoice(invoice) = entry.cause {
                scope.invoices.push(invoice);
            }
        } else {
            scope.entries.push(id);
        }
        post(&mut change, &scope, date, |ledger| Ok(ledger.reverse(&entry)?)).await?;
        change.commit(format!("Reverse {}", entry.kind.name()), ()).await
    }

    /// Sets a customer's unused credit against these debts, and says how much that was.
    pub async fn use_credit(&self, customer: RecordId, debts: &[Debt]) -> Result<Money> {
        let mut change = self.change().await?;
        let scope = Scope::of_debts(customer, debts);
        let today = change.today;
        let (used, _) =
            post(&mut change, &scope, today, |ledger| Ok(ledger.use_credit(customer, debts)?))
                .await?;
        change.commit("Use credit", used).await
    }

    /// Closes the book up to a day, so that nothing on or before it changes. An earlier day than
    /// the last reopens what lies between, and `None` reopens all.
    pub async fn close_period(&self, until: Option<NaiveDate>) -> Result<()> {
        let mut change = self.change().await?;
        sqlx::query(
            "INSERT INTO settings VALUES ('closed_until', ?)
             ON CONFLICT DO UPDATE SET value = excluded.value",
        )
        .bind(serde_json::to_string(&until)?)
        .execute(&mut *change.tx)
        .await?;
        let label =
            until.map_or("Reopen the book".into(), |day| format!("Close the book up to {day}"));
        change.commit(label, ()).await
    }
}

/// Records an entry as part of a change.
pub async fn record(change: &mut Change, entry: &NewEntry) -> Result<()> {
    let amount = entry.change().map_err(|error| Refusal::Ledger(error.into()))?;
    let balance = balance_of(&mut change.tx, entry.holder).await?;
    if entry.seen_balance.is_some_and(|seen| seen != balance) {
        return Err(Refusal::Ledger(LedgerError::BalanceMoved { balance }).into());
    }

    let mut debts = Vec::new();
    let mut scope = Scope::default();
    if let Holder::Customer(customer) = entry.holder {
        if amount < Money::ZERO {
            debts = match &entry.against {
                Some(chosen) => chosen.clone(),
                None => oldest_debts(change, customer, -amount).await?,
            };
        }
        scope = Scope::of_debts(customer, &debts);
    }
    post(change, &scope, entry.date, |ledger| Ok(ledger.record(entry, &debts)?)).await?;
    Ok(())
}

/// As many of a customer's oldest debts as an amount reaches.
async fn oldest_debts(change: &mut Change, customer: RecordId, amount: Money) -> Result<Vec<Debt>> {
    let mut left = amount;
    let mut debts = Vec::new();
    for open in open_items(&mut change.tx, customer, change.today).await?.debts {
        if left <= Money::ZERO {
            break;
        }
        left -= open.outstanding;
        debts.push(open.debt);
    }
    Ok(debts)
}

/// A row of `posted_entry.sql`.
#[derive(Deserialize)]
struct EntryRow {
    date: NaiveDate,
    kind: EntryKind,
    memo: String,
    booking: Option<RecordId>,
    invoice: Option<RecordId>,
    reverses: Option<EntryId>,
    customer: Option<RecordId>,
    artist: Option<RecordId>,
    amount: Money,
}

async fn posted_entry(connection: &mut SqliteConnection, id: EntryId) -> Result<PostedEntry> {
    let sql = sqlx::query_scalar(include_str!("posted_entry.sql")).bind(id.0);
    let json: String = sql.fetch_optional(connection).await?.ok_or(StoreError::Gone)?;
    let EntryRow { date, kind, memo, booking, invoice, reverses, customer, artist, amount } =
        serde_json::from_str(&json)?;
    let holder = customer.map(Holder::Customer).or(artist.map(Holder::Artist));
    let holder =
        holder.ok_or_else(|| StoreError::Damaged(format!("entry {} is no one’s", id.0)))?;
    Ok(PostedEntry {
        id,
        date,
        kind,
        memo,
        cause: Cause::of(booking, invoice, reverses),
        holder,
        amount,
    })
}
