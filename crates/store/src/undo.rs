//! Taking a change back from the [`journal`](super::journal).
//!
//! An undo is a change like any other, and a redo takes the undo back.

use greenroom_model::{ChangeId, List, Reversible, Undoable, text::quoted};
use sqlx::{AssertSqlSafe, SqliteConnection};

use super::{
    Result, Store, StoreError, invoices,
    journal::{TABLES, THIS_REVISION, Table},
    keys, money, upkeep,
};

/// Whether `other.row_key` is a row that the change `?1` touched in the table `?2`.
const IS_OURS: &str = "(
    EXISTS (SELECT 1 FROM old_rows AS own WHERE own.revision = ?1 AND own.tab = ?2 AND own.row_key = other.row_key)
    OR EXISTS (SELECT 1 FROM added_rows AS own
               WHERE own.revision = ?1 AND own.tab = ?2 AND other.row_key BETWEEN first_id AND last_id))";

impl Store {
    pub async fn undoable(&self) -> Result<Undoable> {
        let rows: Vec<(i64, String, String, bool)> = sqlx::query_as(
            "SELECT revision, label, kind, is_reversed FROM changes
             WHERE author = ? AND label IS NOT NULL ORDER BY revision DESC",
        )
        .bind(&*self.author)
        .fetch_all(&mut *self.read().await?.tx)
        .await?;
        let reversible = |(id, label, ..): &(i64, String, _, _)| Reversible {
            id: ChangeId(*id),
            label: label.clone(),
        };
        // A new change ends what could be redone.
        let mut recent = rows.iter().take_while(|(_, _, kind, _)| kind != "change");
        Ok(Undoable {
            undo: rows
                .iter()
                .find(|(_, _, kind, reversed)| kind != "undo" && !reversed)
                .map(reversible),
            redo: recent.find(|(_, _, kind, reversed)| kind == "undo" && !reversed).map(reversible),
        })
    }

    /// Takes one of this author's changes back, unless something since has built on it.
    pub async fn reverse(&self, ChangeId(id): ChangeId) -> Result<()> {
        let mut change = self.change().await?;
        let (label, kind): (String, String) = sqlx::query_as(
            "UPDATE changes SET is_reversed = 1
             WHERE revision = ? AND author = ? AND label IS NOT NULL AND NOT is_reversed RETURNING label, kind",
        )
        .bind(id)
        .bind(&*self.author)
        .fetch_all(&mut *change.tx)
        .await?
        .pop()
        .ok_or_else(|| StoreError::Refused("this change has been taken back already, or is too old".into()))?;
        change.kind = if kind == "undo" { "redo" } else { "undo" };
        match put_back(&mut change.tx, id).await {
            Err(error) if error.is_conflict() => Err(StoreError::Refused(format!(
                "cannot {} {}: that would overwrite a change made since",
                change.kind,
                quoted(&label)
            ))),
            Err(error) => Err(error),
            Ok(()) => {
                change.follow_alphabet().await?;
                change.commit(label, ()).await
            }
        }
    }
}

async fn put_back(connection: &mut SqliteConnection, id: i64) -> Result<()> {
    for table in &TABLES {
        let (Table { name, key, .. }, columns) = (table, table.noted(connection).await?.join(", "));
        // The first later change to a row noted it as ours left it.
        let changed_since = format!(
            "SELECT 1 FROM (SELECT row_key, image, min(revision) FROM old_rows
                            WHERE revision > ?1 AND tab = ?2 GROUP BY row_key) AS other
             WHERE {IS_OURS} AND image IS NOT (SELECT json_array({columns}) FROM {name} WHERE {key} = row_key)"
        );
        none_of(connection, changed_since, id, table).await?;
    }
    for table in &TABLES {
        restore_rows(connection, id, table).await?;
    }
    for table @ Table { name, key, .. } in TABLES.iter().rev() {
        let added = "FROM added_rows WHERE revision = ?1 AND tab = ?2";
        let delete = format!(
            "DELETE FROM {name} WHERE {key} IN (SELECT row_key FROM old_rows WHERE revision = ?1 AND tab = ?2 AND image IS NULL);
             DELETE FROM {name} WHERE {key} BETWEEN (SELECT first_id {added}) AND (SELECT last_id {added})"
        );
        execute(connection, delete, id, table).await?;
    }
    for table in &TABLES {
        // Such as a later payment, gone with its customer.
        let dragged_along = format!(
            "SELECT 1 FROM old_rows AS other WHERE revision = {THIS_REVISION} AND tab = ?2 AND NOT {IS_OURS}"
        );
        none_of(connection, dragged_along, id, table).await?;
    }
    derive_again(connection).await
}

async fn restore_rows(connection: &mut SqliteConnection, id: i64, table: &Table) -> Result<()> {
    let (Table { name, key, derived }, noted) = (table, table.noted(connection).await?);
    let unpacked =
        noted.iter().enumerate().map(|(index, column)| format!("image ->> {index} AS {column}"));
    let images = format!(
        "(SELECT row_key, {} FROM old_rows WHERE revision = ?1 AND tab = ?2 AND image IS NOT NULL)",
        unpacked.collect::<Vec<_>>().join(", ")
    );
    let all = noted
        .iter()
        .map(|column| (column.as_str(), column.as_str()))
        .chain(derived.iter().copied());
    let (columns, values): (Vec<_>, Vec<_>) = all.clone().unzip();
    // In a row that stayed, triggers move the balance.
    let (set, to): (Vec<_>, Vec<_>) =
        all.filter(|(column, _)| column.trim_matches('"') != *key && *column != "balance").unzip();
    let [columns, values, set, to] = [columns, values, set, to].map(|parts| parts.join(", "));
    let sql = format!(
        "UPDATE {name} SET ({set}) = (SELECT {to} FROM {images} WHERE row_key = +{name}.{key})
         WHERE {key} IN (SELECT row_key FROM {images});
         INSERT INTO {name} ({columns}) SELECT {values} FROM {images}
         WHERE NOT EXISTS (SELECT 1 FROM {name} AS present WHERE present.{key} = row_key)"
    );
    execute(connection, sql, id, table).await
}

/// Brings what follows from the rows that were put back into line with them.
async fn derive_again(connection: &mut SqliteConnection) -> Result<()> {
    let touched = format!("SELECT DISTINCT tab FROM old_rows WHERE revision = {THIS_REVISION}");
    let touched: Vec<String> =
        sqlx::query_scalar(AssertSqlSafe(touched)).fetch_all(&mut *connection).await?;
    let is_touched = |table: &str| touched.iter().any(|name| name == table);
    for list in List::ALL.into_iter().filter(|list| is_touched(list.name())) {
        upkeep::after_delete(connection, list).await?;
    }
    // They may have been noted under another alphabet.
    keys::renew(connection, keys::Rows::Touched).await?;
    if is_touched("bookings") || is_touched("steps") {
        let stray = "SELECT EXISTS (SELECT 1 FROM bookings WHERE steps & ~(SELECT sum(1 << bit) FROM steps))";
        if sqlx::query_scalar(stray).fetch_one(&mut *connection).await? {
            return Err(StoreError::Conflict);
        }
    }
    // An entry's customer is the second of its columns.
    let balances = format!(
        "WITH entries AS (SELECT row_key, image FROM old_rows WHERE revision = {THIS_REVISION} AND tab = 'ledger')
         UPDATE customers SET balance = due.balance
         FROM (SELECT id, opening_balance + coalesce((SELECT sum(amount) FROM ledger WHERE customer_id = customers.id), 0) AS balance
               FROM customers
               WHERE id IN (SELECT image ->> 1 FROM entries
                            UNION SELECT customer_id FROM entries CROSS JOIN ledger ON ledger.id = row_key)) AS due
         WHERE customers.id = due.id AND customers.balance != due.balance"
    );
    super::run(connection, balances).await?;
    settle_again(connection).await
}

/// Rows that no later change has touched may still have been built on, such as a payment that is now used.
async fn settle_again(connection: &mut SqliteConnection) -> Result<()> {
    let ours = |table| {
        format!(
            "(SELECT row_key FROM old_rows WHERE revision = {THIS_REVISION} AND tab = '{table}')"
        )
    };
    // An allocation's claim is the third of its columns, and its booking the fourth.
    let was = |place| {
        format!(
            "SELECT image ->> {place} FROM old_rows WHERE revision = {THIS_REVISION} AND tab = 'allocations'"
        )
    };
    let [bookings, artists, invoices, allocations] =
        ["bookings", "artists", "invoices", "allocations"].map(ours);
    let is_overdrawn = format!(
        "SELECT EXISTS (SELECT 1 FROM ledger WHERE id IN (SELECT entry_id FROM allocations WHERE id IN {allocations})
                        AND -amount < (SELECT sum(amount) FROM allocations WHERE entry_id = ledger.id))
             OR EXISTS (SELECT 1 FROM claims WHERE id IN (SELECT claim_id FROM allocations WHERE id IN {allocations} UNION SELECT * FROM {})
                        AND charged < (SELECT sum(amount) FROM allocations WHERE claim_id = claims.id))",
        ours("claims")
    );
    if sqlx::query_scalar(AssertSqlSafe(is_overdrawn)).fetch_one(&mut *connection).await? {
        return Err(StoreError::Conflict);
    }
    invoices::check_numbers(connection, &invoices).await?;
    money::begin(connection).await?;
    let touch = format!(
        "CREATE TEMP TABLE changed_claims AS SELECT invoice_id, booking_id FROM claims
         WHERE id IN (SELECT claim_id FROM allocations WHERE id IN {allocations} UNION {} UNION SELECT * FROM {});
         INSERT INTO touched_invoices SELECT id FROM invoices WHERE id IN {invoices} UNION SELECT invoice_id FROM changed_claims;
         INSERT INTO touched SELECT id FROM bookings WHERE id IN (
             SELECT * FROM {bookings} UNION SELECT booking_id FROM changed_claims UNION {}
             UNION SELECT booking_id FROM allocations WHERE id IN {allocations}
             UNION SELECT id FROM bookings WHERE artist_id IN {artists});
         DROP TABLE changed_claims",
        was(2),
        ours("claims"),
        was(3)
    );
    super::run(connection, touch).await?;
    money::settle(connection, greenroom_model::today()).await.map(drop)
}

async fn execute(
    connection: &mut SqliteConnection,
    sql: String,
    id: i64,
    table: &Table,
) -> Result<()> {
    sqlx::query(AssertSqlSafe(sql)).bind(id).bind(table.name).execute(connection).await?;
    Ok(())
}

async fn none_of(
    connection: &mut SqliteConnection,
    sql: String,
    id: i64,
    table: &Table,
) -> Result<()> {
    let query = sqlx::query_scalar(AssertSqlSafe(format!("SELECT EXISTS ({sql})")));
    let any = query.bind(id).bind(table.name).fetch_one(connection).await?;
    if any { Err(StoreError::Conflict) } else { Ok(()) }
}
