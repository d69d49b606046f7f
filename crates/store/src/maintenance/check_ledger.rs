//! Checking the whole ledger against the rules, a part at a time.

use std::collections::BTreeSet;

use chrono::NaiveDate;
use greenroom_model::RecordId;
use sqlx::SqliteConnection;

use crate::{
    error::Result,
    ledger::{self, Scope},
    sql::{Sql, push_ids, select},
};

/// A sentence for each faulty booking, for each faulty invoice, and for each overdrawn customer.
pub async fn ledger_faults(
    connection: &mut SqliteConnection,
    batch_size: usize,
    today: NaiveDate,
) -> Result<[Vec<String>; 3]> {
    let book = Scope {
        bookings: ids(connection, "SELECT id FROM bookings").await?,
        invoices: ids(connection, "SELECT id FROM invoices WHERE NOT draft").await?,
        customers: ids(
            connection,
            "SELECT DISTINCT customer_id AS id FROM postings WHERE customer_id NOTNULL",
        )
        .await?,
        ..Scope::default()
    };
    // A booking is met again with its invoices, and a customer with each part that they are in.
    let mut bookings = BTreeSet::new();
    let mut overdrawn = BTreeSet::new();
    let mut invoices = Vec::new();
    for part in book.parts(batch_size) {
        let ledger = ledger::load(connection, &part, today, today).await?;
        bookings.extend(ledger.faulty_bookings().iter().map(ToString::to_string));
        overdrawn.extend(ledger.overdrawn_customers());
        for invoice in ledger::invoice_sums(connection, &part.invoices).await? {
            if invoice.is_stale() {
                invoices.push(format!(
                    "What is outstanding on the invoice {} is not its total less its credits and \
                     payments.",
                    invoice.number
                ));
            }
        }
    }

    let mut sql = Sql::new(
        "SELECT format('A credit of %s is set against more than it holds, or than was charged.', name)
         FROM customers WHERE id IN ",
    );
    push_ids(&mut sql, &Vec::from_iter(overdrawn))?;
    let customers = sql.build_query_scalar().fetch_all(connection).await?;
    Ok([Vec::from_iter(bookings), invoices, customers])
}

async fn ids(connection: &mut SqliteConnection, select: &str) -> Result<Vec<RecordId>> {
    select::fetch_ids(connection, Sql::new(format!("SELECT group_concat(id) FROM ({select})")))
        .await
}
