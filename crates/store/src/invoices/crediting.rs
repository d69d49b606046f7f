//! Credit notes, which take back all or part of an issued invoice.

use greenroom_model::{
    Credit, CreditRequest, Debt, Document, LineShare, Money, RecordId, errors::Refusal,
};
use sqlx::SqliteConnection;

use super::{
    agency, documents,
    issuing::{lower_fee, number_and_post},
};
use crate::{
    error::Result,
    money,
    records::BulkAdd,
    store::{Change, Store},
};

impl Store {
    /// An issued invoice, with the net of each line that has not been credited.
    pub async fn creditable(&self, id: RecordId) -> Result<(Document, Vec<Money>)> {
        let mut snapshot = self.read().await?;
        let lines = receivable_lines(&mut snapshot.tx, id).await?;
        let invoice = documents::load(&mut snapshot.tx, id).await?;
        Ok((invoice, lines.into_iter().map(|line| line.printed).collect()))
    }

    /// Issues a credit note for an invoice, and returns its id and number.
    pub async fn credit(
        &self,
        id: RecordId,
        request: &CreditRequest,
    ) -> Result<(RecordId, String)> {
        let mut change = self.change().await?;
        let (id, number) = credit(&mut change, id, request).await?;
        change.commit(format!("Issue credit note {number}"), (id, number)).await
    }
}

impl BulkAdd {
    pub async fn credit(&mut self, id: RecordId, request: &CreditRequest) -> Result<()> {
        credit(&mut self.change, id, request).await?;
        Ok(())
    }
}

/// What is left uncredited of each line of an issued invoice: its net, and what it charges.
async fn receivable_lines(
    connection: &mut SqliteConnection,
    id: RecordId,
) -> Result<Vec<LineShare>> {
    let sql = "SELECT net, charged FROM claims WHERE invoice_id = ? ORDER BY line";
    let rows: Vec<(i64, i64)> = sqlx::query_as(sql).bind(id.0).fetch_all(connection).await?;
    if rows.is_empty() {
        return Err(Refusal::NotIssued.into());
    }
    let lines = rows.into_iter().map(|(net, charged)| LineShare {
        printed: Money::from_minor(net),
        net: Money::from_minor(net),
        gross: Money::from_minor(charged),
    });
    Ok(lines.collect())
}

async fn credit(
    change: &mut Change,
    id: RecordId,
    request: &CreditRequest,
) -> Result<(RecordId, String)> {
    let lines = receivable_lines(&mut change.tx, id).await?;
    let invoice = documents::load(&mut change.tx, id).await?;
    let Credit { mut document, left } =
        Credit::of(&invoice, &lines, request).map_err(Refusal::Invoice)?;
    let (agency, _) = agency::load(&mut change.tx).await?;
    document.agency =
        if agency.missing_settings().is_empty() { agency } else { invoice.agency.clone() };
    let credit_note_id = number_and_post(change, None, &mut document, Some(id)).await?;

    let connection = &mut *change.tx;
    if request.reduces_fees {
        for ((line, before), after) in invoice.draft.lines.iter().zip(&lines).zip(&left) {
            lower_fee(connection, line.booking, before.printed - after.printed).await?;
        }
    }
    let left: Vec<_> = left.iter().map(|line| (line.printed, line.gross)).collect();
    money::begin(connection).await?;
    money::touch(connection, &[], &[id]).await?;
    money::release(connection).await?;
    let payments = money::detach(connection, Some(id), &[]).await?;
    // A line with nothing left frees its booking.
    sqlx::query(
        "UPDATE claims
         SET (net, charged, booking_id) =
             (value ->> 0, value ->> 1, iif(value ->> 0, booking_id, NULL))
         FROM json_each(?) WHERE invoice_id = ? AND line = key",
    )
    .bind(serde_json::to_string(&left)?)
    .bind(id.0)
    .execute(&mut *connection)
    .await?;
    let unpaid = money::slots(connection, invoice.draft.customer.id, &[Debt::Invoice(id)]).await?;
    money::set_against(connection, payments, unpaid).await?;
    money::settle(connection, request.date).await?;
    Ok((credit_note_id, document.number))
}
