//! Checking that a book is sound and adds up.

use greenroom_model::List;
use sqlx::{AssertSqlSafe, SqliteConnection};

use super::check_ledger::ledger_faults;
use crate::{
    error::{Result, StoreError},
    sql::run,
    store::Store,
};

const MOST_FAULTS_OF_A_KIND: usize = 20;

/// The statements that look for faults. Each selects a sentence for each fault that it finds.
fn checks() -> Vec<String> {
    let balances = |table: &str, key: &str| {
        format!(include_str!("checks/balances.sql"), table = table, key = key)
    };
    vec![
        include_str!("checks/foreign_keys.sql").to_owned(),
        include_str!("checks/entries.sql").to_owned(),
        balances("customers", "customer_id"),
        balances("artists", "artist_id"),
        include_str!("checks/customer_totals.sql").to_owned(),
        include_str!("checks/invoice_documents.sql").to_owned(),
        include_str!("checks/invoice_lines.sql").to_owned(),
        include_str!("checks/invoice_numbers.sql").to_owned(),
    ]
}

impl Store {
    /// What is wrong with the book: a sentence for each fault, up to 20 of a kind.
    pub async fn check(&self) -> Result<Vec<String>> {
        let mut snapshot = self.read().await?;
        match check_integrity(&mut snapshot.tx).await {
            Err(StoreError::Damaged(reason)) => {
                return Ok(vec![format!("The file is damaged: {reason}.")]);
            }
            other => other?,
        }
        let mut faults = Vec::new();
        for check in checks() {
            let sql = format!("{check} LIMIT {MOST_FAULTS_OF_A_KIND}");
            let query = sqlx::query_scalar::<_, String>(AssertSqlSafe(sql)).persistent(false);
            faults.extend(query.fetch_all(&mut *snapshot.tx).await?);
        }
        let batch_size = self.limits.ledger_batch;
        for mut of_a_kind in ledger_faults(&mut snapshot.tx, batch_size, self.today()).await? {
            of_a_kind.truncate(MOST_FAULTS_OF_A_KIND);
            faults.append(&mut of_a_kind);
        }
        Ok(faults)
    }
}

/// Runs SQLite's own check of the file's pages and indexes.
pub(super) async fn check_integrity(connection: &mut SqliteConnection) -> Result<()> {
    // Unless a search index is read first, SQLite judges it by what this connection last saw of it.
    for list in List::ALL {
        run(connection, format!("SELECT rowid FROM main.{}_search LIMIT 1", list.name())).await?;
    }
    let verdict: String =
        sqlx::query_scalar("PRAGMA main.integrity_check(1)").fetch_one(connection).await?;
    if verdict == "ok" { Ok(()) } else { Err(StoreError::Damaged(verdict.replace('\n', " "))) }
}
