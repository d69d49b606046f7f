//! Checking that a book is sound and adds up.

use greenroom_model::List;
use sqlx::SqliteConnection;

use super::{
    Result, Store, StoreError,
    money::{INVOICE_FIGURES, OUTSTANDING, SHARE},
    run,
};

/// Each gives a sentence for each fault. Bits 4 and 8 of `steps` are Invoiced and Paid.
fn checks() -> Vec<String> {
    let balances = |table, ledger, key| {
        format!(
            "SELECT format('The balance of %s is %.2f, but the ledger comes to %.2f.', name, balance / 100.0, due / 100.0)
             FROM (SELECT name, balance, opening_balance + (SELECT ifnull(sum(amount), 0) FROM {ledger} WHERE {key} = {table}.id) AS due FROM {table})
             WHERE balance != due"
        )
    };
    let bookings = |fault, condition: String| {
        format!(
            "SELECT format('{fault} of the booking of %s on %s.', artist, date(starts)) FROM bookings WHERE {condition}"
        )
    };
    vec![
        "SELECT format('A row of %s refers to one of %s that is gone.', \"table\", parent) FROM pragma_foreign_key_check".into(),
        balances("customers", "ledger", "customer_id"),
        balances("artists", "artist_ledger", "artist_id"),
        "SELECT DISTINCT 'The totals of the customers are not the sums of their balances.'
         FROM customer_totals AS totals
         LEFT JOIN (SELECT sign(balance) AS sign, count(*) AS customers, sum(balance) AS balance FROM customers GROUP BY 1) AS due USING (sign)
         WHERE (totals.customers, totals.balance) != (coalesce(due.customers, 0), coalesce(due.balance, 0))".into(),
        // It is charged once: by its tick or by its invoices.
        bookings(
            "The ledger does not match the steps",
            "(SELECT ifnull(sum(amount), 0) FROM ledger WHERE booking_id = bookings.id AND kind = 'charge' AND ledger.customer_id = bookings.customer_id)
             != fee * (steps & 4 > 0 AND billed = 0)
             OR billed != (SELECT ifnull(sum(net), 0) FROM claims WHERE booking_id = bookings.id) OR billed AND NOT steps & 4
             OR EXISTS (SELECT 1 FROM ledger WHERE booking_id = bookings.id AND kind = 'payment' AND (NOT steps & 8 OR ledger.customer_id != bookings.customer_id))".into(),
        ),
        bookings("The payments do not match the outstanding amount", format!("outstanding != {OUTSTANDING} OR outstanding < 0")),
        bookings(
            "The artist’s ledger does not match the payments",
            format!("ifnull({SHARE}, 0) != (SELECT ifnull(-sum(amount), 0) FROM artist_ledger WHERE booking_id = bookings.id AND artist_ledger.artist_id = bookings.artist_id)"),
        ),
        "SELECT format('The payment of %.2f on %s is set against more than it holds, or against another customer’s debt.', -ledger.amount / 100.0, ledger.date)
         FROM allocations JOIN ledger ON ledger.id = entry_id LEFT JOIN bookings ON bookings.id = allocations.booking_id
             LEFT JOIN claims ON claims.id = claim_id LEFT JOIN invoices ON invoices.id = claims.invoice_id
         GROUP BY entry_id
         HAVING sum(allocations.amount) > -ledger.amount OR kind != 'payment' OR max(ledger.customer_id != ifnull(bookings.customer_id, invoices.customer_id))".into(),
        format!(
            "SELECT format('What is outstanding on the invoice %s is not its total less its credits and payments.', number)
             FROM (SELECT *, {INVOICE_FIGURES} FROM invoices WHERE NOT draft AND credits_id IS NULL) AS own
             WHERE outstanding != charged - paid OR paid > charged
                 OR charged != total + (SELECT ifnull(sum(total), 0) FROM invoices WHERE credits_id = own.id)"
        ),
        "SELECT format('The invoice %s is not as it was issued.', number) FROM invoices LEFT JOIN documents USING (id)
         WHERE NOT draft AND ((number, customer_id, date, due, net, tax, total) IS NOT (
                 SELECT content ->> 'number', content ->> '$.draft.customer.id', content ->> '$.draft.date', content ->> 'due',
                        sign * sum(value ->> 'net'), sign * sum(value ->> 'tax'), sign * sum((value ->> 'net') + (value ->> 'tax'))
                 FROM json_each(content, '$.taxes'), (SELECT iif(credits_id, -1, 1) AS sign))
             OR (1, total) IS NOT (SELECT count(*), sum(amount) FROM ledger WHERE invoice_id = invoices.id AND +ledger.customer_id = invoices.customer_id))".into(),
        "SELECT format('The numbers of the series %s have a gap.', series) FROM invoices WHERE NOT draft
         GROUP BY series HAVING count(*) IS NOT max(serial) OR min(serial) != 1".into(),
    ]
}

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
        for check in checks() {
            let check = sqlx::query_scalar::<_, String>(sqlx::AssertSqlSafe(check + " LIMIT 20"));
            faults.extend(check.persistent(false).fetch_all(&mut *reading.tx).await?);
        }
        Ok(faults)
    }
}

pub(super) async fn check_file(connection: &mut SqliteConnection) -> Result<()> {
    // SQLite would judge an index of words by what this connection last saw of it, unless it is opened first.
    for list in List::ALL {
        run(connection, format!("SELECT rowid FROM main.{}_search LIMIT 1", list.name())).await?;
    }
    let verdict: String =
        sqlx::query_scalar("PRAGMA main.integrity_check(1)").fetch_one(connection).await?;
    if verdict == "ok" { Ok(()) } else { Err(StoreError::Damaged(verdict.replace('\n', " "))) }
}
