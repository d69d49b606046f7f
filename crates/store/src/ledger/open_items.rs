//! What a customer still has to pay, and the credit that they have not used.

use std::collections::HashMap;

use chrono::NaiveDate;
use greenroom_model::{Debt, EntryId, EntryKind, Money, OpenDebt, OpenItems, RecordId};
use sqlx::SqliteConnection;

use super::{load::load_for_action, scope::Scope};
use crate::{
    error::Result,
    sql::{Sql, fetch_json, push_ids, rows::parse_day},
    store::Store,
};

const DEBTS_SHOWN: usize = 200;

impl Store {
    pub async fn open_items(&self, customer: RecordId) -> Result<OpenItems> {
        let mut items = open_items(&mut self.read().await?.tx, customer, self.today()).await?;
        items.debts.truncate(DEBTS_SHOWN);
        Ok(items)
    }
}

pub async fn open_items(
    connection: &mut SqliteConnection,
    customer: RecordId,
    today: NaiveDate,
) -> Result<OpenItems> {
    let ledger = load_for_action(connection, &Scope::of_debts(customer, &[]), today, today).await?;
    let mut debts = describe_sundry(connection, ledger.sundry_debts(customer)).await?;

    let sql = sqlx::query_as(include_str!("open_debts.sql")).bind(customer.0);
    let rows: Vec<(bool, i64, String, String, i64, String)> = sql.fetch_all(connection).await?;
    for (is_invoice, id, title, date, outstanding, _) in rows {
        let id = RecordId(id);
        debts.push(OpenDebt {
            debt: if is_invoice { Debt::Invoice(id) } else { Debt::Booking(id) },
            title,
            date: Some(parse_day(&date)?),
            outstanding: Money::from_minor(outstanding),
        });
    }
    debts.sort_by_key(|open| open.date);
    Ok(OpenItems { debts, credit: ledger.unused_credit(customer) })
}

/// Gives each debt that is no booking and no invoice its title and its date.
async fn describe_sundry(
    connection: &mut SqliteConnection,
    debts: Vec<(Debt, Money)>,
) -> Result<Vec<OpenDebt>> {
    let entry_of = |debt| if let Debt::Entry(id) = debt { Some(id) } else { None };
    let ids: Vec<EntryId> = debts.iter().filter_map(|(debt, _)| entry_of(*debt)).collect();
    let mut sql = Sql::new(
        "SELECT json_group_array(json_array(id, json_array(date, kind, memo)))
         FROM entries WHERE id IN ",
    );
    push_ids(&mut sql, &ids)?;
    let mut entries: HashMap<EntryId, (NaiveDate, EntryKind, Option<String>)> =
        fetch_json(connection, sql).await?.into_iter().collect();

    let mut described = Vec::new();
    for (debt, outstanding) in debts {
        let (date, title) = match entry_of(debt).and_then(|id| entries.remove(&id)) {
            Some((date, kind, memo)) => (Some(date), memo.unwrap_or_else(|| kind.label())),
            None => (None, EntryKind::Opening.label()),
        };
        described.push(OpenDebt { debt, title, date, outstanding });
    }
    Ok(described)
}
