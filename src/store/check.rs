//! Checking that a book is sound and adds up.

use sqlx::SqliteConnection;

use super::{Result, Store, StoreError};

/// Each gives a sentence for each fault. Bits 4 and 8 of `steps` are Invoiced and Paid.
const CHECKS: [&str; 4] = [
    "SELECT format('A row of %s refers to one of %s that is gone.', \"table\", parent) FROM pragma_foreign_key_check LIMIT 20",
    "SELECT format('The balance of %s is %.2f, but the ledger comes to %.2f.', name, balance / 100.0, due / 100.0)
     FROM (SELECT name, balance,
                  opening_balance + coalesce((SELECT sum(amount) FROM ledger WHERE customer_id = customers.id), 0) AS due
           FROM customers)
     WHERE balance != due LIMIT 20",
    "SELECT format('The ledger does not match the steps of the booking of %s on %s.', artist, date(starts)) FROM bookings
     WHERE (SELECT coalesce(sum(amount) FILTER (WHERE kind = 'charge'), 0), coalesce(sum(-amount) FILTER (WHERE kind != 'charge'), 0)
            FROM ledger WHERE booking_id = bookings.id AND ledger.customer_id = bookings.customer_id)
           != (fee * (steps & 4 > 0), fee * (steps & 8 > 0))
     LIMIT 20",
    "SELECT 'The totals of the customers are not the sums of their balances.'
     FROM customer_totals AS totals
     LEFT JOIN (SELECT sign(balance) AS sign, count(*) AS customers, sum(balance) AS balance FROM customers GROUP BY 1) AS due USING (sign)
     WHERE (totals.customers, totals.balance) != (coalesce(due.customers, 0), coalesce(due.balance, 0)) LIMIT 1",
];

impl Store {
    /// What is wrong with the book, a sentence each, up to 20 of a kind.
    pub async fn check(&self) -> Result<Vec<String>> {
        let mut reading = self.read().await?;
        match check_file(&mut reading.tx).await {
            Err(StoreError::Damaged(reason)) => {
                return Ok(vec![format!("The file is damaged: {reason}.")]);
            }
            other => other?,
        }
        let mut faults = Vec::new();
        for check in CHECKS {
            faults
                .extend(sqlx::query_scalar::<_, String>(check).fetch_all(&mut *reading.tx).await?);
        }
        Ok(faults)
    }
}

pub(super) async fn check_file(connection: &mut SqliteConnection) -> Result<()> {
    let verdict: String =
        sqlx::query_scalar("PRAGMA main.integrity_check(1)").fetch_one(connection).await?;
    if verdict == "ok" { Ok(()) } else { Err(StoreError::Damaged(verdict.replace('\n', " "))) }
}
