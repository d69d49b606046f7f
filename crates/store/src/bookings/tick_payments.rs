//! Finding the payments that ticking Paid has posted, so that unticking can take one back.

use std::{cmp::Reverse, collections::HashMap};

use chrono::NaiveDate;
use greenroom_model::{Cause, EntryId, EntryKind, Holder, Money, PostedEntry, RecordId};
use sqlx::SqliteConnection;

use crate::error::Result;

/// The payments that each booking's Paid tick has posted, the newest first. Those that have been
/// reversed are among them, and are known by being set against nothing.
pub type TickPayments = HashMap<RecordId, Vec<PostedEntry>>;

pub async fn tick_payments(
    connection: &mut SqliteConnection,
    bookings: &[RecordId],
) -> Result<TickPayments> {
    let sql = sqlx::query_scalar(include_str!("tick_payments.sql"));
    let json: String = sql.bind(serde_json::to_string(bookings)?).fetch_one(connection).await?;
    let mut rows: Vec<(EntryId, RecordId, RecordId, NaiveDate, String, Money)> =
        serde_json::from_str(&json)?;
    rows.sort_unstable_by_key(|(id, ..)| Reverse(*id));
    let mut payments = TickPayments::new();
    for (id, booking, customer, date, memo, amount) in rows {
        payments.entry(booking).or_default().push(PostedEntry {
            id,
            date,
            kind: EntryKind::Payment,
            memo,
            cause: Cause::Booking(booking),
            holder: Holder::Customer(customer),
            amount,
        });
    }
    Ok(payments)
}
