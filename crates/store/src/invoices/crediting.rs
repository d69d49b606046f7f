//! Credit notes.

use chrono::NaiveDate;
use greenroom_model::{Credit, Debt, Document, Money, RecordId};
use sqlx::SqliteConnection;

use super::{agency, drafting::load, issuing::post};
use crate::{Result, Store, StoreError, bulk::BulkAdd, money, transaction::Change};

impl Store {
    /// An issued invoice, with the net of each line that has not been credited.
    pub async fn creditable(&self, id: RecordId) -> Result<(Document, Vec<Money>)> {
        let mut reading = self.read().await?;
        let claims = claims(&mut reading.tx, id).await?;
        Ok((load(&mut reading.tx, id).await?, claims.into_iter().map(|(net, _)| net).collect()))
    }

    /// Credits these nets of an invoice's lines, or all that is left. Gives the credit note's id and number.
    pub async fn credit(
        &self,
        id: RecordId,
        date: NaiveDate,
        nets: Option<&[Money]>,
        note: &str,
    ) -> Result<(RecordId, String)> {
        let mut change = self.change().await?;
        let (id, number) = credit(&mut change, id, date, nets, note).await?;
        change.commit(format!("Issue credit note {number}"), (id, number)).await
    }
}

impl BulkAdd {
    pub async fn credit(&mut self, id: RecordId, date: NaiveDate, note: &str) -> Result<()> {
        credit(&mut self.change, id, date, None, note).await.map(drop)
    }
}

async fn claims(connection: &mut SqliteConnection, id: RecordId) -> Result<Vec<(Money, Money)>> {
    let sql = sqlx::query_as("SELECT net, charged FROM claims WHERE invoice_id = ? ORDER BY line")
        .bind(id.0);
    let rows: Vec<(i64, i64)> = sql.fetch_all(connection).await?;
    if rows.is_empty() {
        return Err(StoreError::Refused(
            "only an invoice that has been issued can be credited".into(),
        ));
    }
    Ok(rows
        .into_iter()
        .map(|(net, charged)| (Money::from_minor(net), Money::from_minor(charged)))
        .collect())
}

async fn credit(
    change: &mut Change,
    id: RecordId,
    date: NaiveDate,
    nets: Option<&[Money]>,
    note: &str,
) -> Result<(RecordId, String)> {
    let (claims, invoice) = (claims(&mut change.tx, id).await?, load(&mut change.tx, id).await?);
    let Credit { mut document, left } =
        Credit::of(&invoice, &claims, nets, date, note).map_err(StoreError::Refused)?;
    document.agency = agency::load(&mut change.tx).await?.0;
    if !document.agency.lacking().is_empty() {
        document.agency = invoice.agency;
    }
    let note = post(change, None, &mut document, Some(id)).await?;
    let connection = &mut *change.tx;
    money::begin(connection).await?;
    money::touch(connection, &[], &[id]).await?;
    money::release(connection).await?;
    let held = money::detach(connection, Some(id), &[]).await?;
    sqlx::query(
        "UPDATE claims SET (net, charged, booking_id) = (value ->> 0, value ->> 1, iif(value ->> 0, booking_id, NULL))
         FROM json_each(?) WHERE invoice_id = ? AND line = key",
    )
    .bind(serde_json::to_string(&left)?)
    .bind(id.0)
    .execute(&mut *connection)
    .await?;
    let slots = money::slots(connection, invoice.draft.customer.id, &[Debt::Invoice(id)]).await?;
    money::set_against(connection, held, slots).await?;
    money::settle(connection, date).await?;
    Ok((note, document.number))
}
