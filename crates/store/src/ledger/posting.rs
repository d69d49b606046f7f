//! The one way in which anything is posted: load, apply the rules, save.

use chrono::NaiveDate;
use greenroom_model::{
    Debt, Ledger, LedgerChanges, PostedAmounts, RecordId, Settling, errors::Refusal,
};
use sqlx::SqliteConnection;

use super::{load::load_for_action, open_items::open_items, save::save, scope::Scope};
use crate::{error::Result, store::Change};

/// Carries out an action of this date on a scope. Returns its answer, and what it posted.
pub async fn post<T>(
    change: &mut Change,
    scope: &Scope,
    date: NaiveDate,
    action: impl FnOnce(&mut Ledger) -> Result<T, Refusal>,
) -> Result<(T, PostedAmounts)> {
    let (answer, changes) = try_out(&mut change.tx, scope, date, change.today, action).await?;
    Ok((answer, carry_out(change, changes, date).await?))
}

/// Saves what an action of this date was [found](try_out) to change, and returns what it posted.
pub async fn carry_out(
    change: &mut Change,
    mut changes: LedgerChanges,
    date: NaiveDate,
) -> Result<PostedAmounts> {
    save(change, &changes).await?;
    for (customer, settling) in changes.to_settle {
        changes.posted += settle(change, customer, settling, date).await?;
    }
    Ok(changes.posted)
}

/// Posts what follows from records that have been written, such as a booking with a new fee.
pub async fn follow(change: &mut Change, scope: &Scope) -> Result<PostedAmounts> {
    let mut posted = PostedAmounts::default();
    for part in scope.parts(change.limits().ledger_batch) {
        posted += post(change, &part, change.today, |_| Ok(())).await?.1;
    }
    Ok(posted)
}

/// What an action would answer and change. Nothing is written.
pub async fn try_out<T>(
    connection: &mut SqliteConnection,
    scope: &Scope,
    date: NaiveDate,
    today: NaiveDate,
    action: impl FnOnce(&mut Ledger) -> Result<T, Refusal>,
) -> Result<(T, LedgerChanges)> {
    let mut ledger = load_for_action(connection, scope, date, today).await?;
    let answer = action(&mut ledger)?;
    Ok((answer, ledger.finish().map_err(Refusal::Ledger)?))
}

/// Sets a customer's unused credit against the open debts that it covers.
async fn settle(
    change: &mut Change,
    customer: RecordId,
    settling: Settling,
    date: NaiveDate,
) -> Result<PostedAmounts> {
    let open = open_items(&mut change.tx, customer, change.today).await?.debts;
    let mut debts: Vec<Debt> = open.into_iter().map(|open| open.debt).collect();
    if settling == Settling::Invoices {
        debts.retain(|debt| matches!(debt, Debt::Invoice(_)));
    }
    if debts.is_empty() {
        return Ok(PostedAmounts::default());
    }
    let scope = Scope::of_debts(customer, &debts);
    let use_credit = |ledger: &mut Ledger| Ok(ledger.use_credit(customer, &debts)?);
    let (_, changes) = try_out(&mut change.tx, &scope, date, change.today, use_credit).await?;
    save(change, &changes).await?;
    Ok(changes.posted)
}
