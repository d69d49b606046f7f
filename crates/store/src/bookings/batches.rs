//! Handing many bookings to the ledger's rules, a batch at a time.

use greenroom_model::RecordId;
use serde::Deserialize;
use sqlx::SqliteConnection;

use crate::{
    error::Result,
    ledger::Scope,
    sql::{Sql, fetch_json},
};

/// The condition that a booking's customer may have unused credit.
const MAY_HAVE_CREDIT: &str = "(
    SELECT opening_balance < 0 OR EXISTS (
        SELECT 1 FROM postings
        WHERE postings.customer_id = customers.id AND booking_id IS NULL AND invoice_id IS NULL)
    FROM customers WHERE customers.id = bookings.customer_id)";

/// A booking, in the order in which it is taken.
#[derive(Deserialize, PartialEq, Eq, PartialOrd, Ord)]
struct Queued {
    /// The booking's customer and its start, if credit may be spent on it.
    spending: Option<(RecordId, String)>,
    id: RecordId,
}

impl Queued {
    fn shares_credit_with(&self, other: &Self) -> bool {
        match (&self.spending, &other.spending) {
            (Some((own, _)), Some((others, _))) => own == others,
            _ => false,
        }
    }
}

/// Some bookings in batches of about `size`. `select` adds the statement's `FROM` and `WHERE`.
///
/// They come in the order of their ids, which writes the fewest pages. But if the action
/// `spends_credit`, those of a customer who may have any are kept together in the order of their
/// starts, so that a plan counts it once and the earliest get it.
pub async fn batches(
    connection: &mut SqliteConnection,
    size: usize,
    spends_credit: bool,
    select: impl FnOnce(&mut Sql) -> Result<()>,
) -> Result<Vec<Scope>> {
    let may_spend = if spends_credit { MAY_HAVE_CREDIT } else { "false" };
    let mut sql = Sql::new(format!(
        "SELECT json_group_array(json_array(
             json(iif({may_spend}, json_array(customer_id, starts), NULL)), id))"
    ));
    select(&mut sql)?;
    let mut queue: Vec<Queued> = fetch_json(connection, sql).await?;
    queue.sort_unstable();
    let mut batches: Vec<Scope> = Vec::new();
    for together in queue.chunk_by(Queued::shares_credit_with) {
        let ids = together.iter().map(|booking| booking.id);
        match batches.last_mut() {
            Some(batch) if batch.bookings.len() < size => batch.bookings.extend(ids),
            _ => batches.push(Scope::of_bookings(ids.collect())),
        }
    }
    Ok(batches)
}
