//! Credit notes, which take back all or part of an issued invoice.

use greenroom_model::{
    CreditNote, CreditRequest, Document, IssuedDocument, Ledger, LineShare, Money, RecordId,
    errors::Refusal,
};
use sqlx::SqliteConnection;

use super::{agency, documents, numbering::number_and_save};
use crate::{
    error::Result,
    ledger::{self, Scope},
    records::BulkAdd,
    store::{Change, Store},
};

impl Store {
    /// An issued invoice, with the net of each line that has not been credited.
    pub async fn creditable(&self, id: RecordId) -> Result<(Document, Vec<Money>)> {
        let mut snapshot = self.read().await?;
        let invoice = documents::load(&mut snapshot.tx, id).await?;
        let lines = standing_lines(&mut snapshot.tx, id).await?;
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

/// What earlier credit notes have left of each line of an issued invoice.
async fn standing_lines(connection: &mut SqliteConnection, id: RecordId) -> Result<Vec<LineShare>> {
    let rows: Vec<(i64, i64, i64)> = sqlx::query_as(
        "SELECT printed, net, gross FROM invoice_lines JOIN (
             SELECT line, sum(amount) AS gross FROM postings
             WHERE invoice_id = ?1 AND credit_id IS NULL AND NOT is_opening_credit GROUP BY line
         ) USING (line)
         WHERE invoice_id = ?1 ORDER BY line",
    )
    .bind(id.0)
    .fetch_all(connection)
    .await?;
    if rows.is_empty() {
        return Err(Refusal::NotIssued.into());
    }
    let share = |(printed, net, gross)| LineShare {
        printed: Money::from_minor(printed),
        net: Money::from_minor(net),
        gross: Money::from_minor(gross),
    };
    Ok(rows.into_iter().map(share).collect())
}

async fn credit(
    change: &mut Change,
    id: RecordId,
    request: &CreditRequest,
) -> Result<(RecordId, String)> {
    let invoice = documents::load(&mut change.tx, id).await?;
    let standing = standing_lines(&mut change.tx, id).await?;
    let CreditNote { mut document, left } =
        CreditNote::of(&invoice, &standing, request).map_err(Refusal::Invoice)?;
    let (agency, _) = agency::load(&mut change.tx).await?;
    if agency.missing_settings().is_empty() {
        document.agency = agency;
    }
    let note_id = number_and_save(change, None, &mut document, Some(id)).await?;

    let credit = |ledger: &mut Ledger| {
        let credit_note = IssuedDocument { id: note_id, document: &document };
        let invoice = IssuedDocument { id, document: &invoice };
        Ok(ledger.credit(credit_note, invoice, &left, request.reduces_fees)?)
    };
    let scope = Scope { invoices: vec![id], ..Scope::default() };
    let (_, changes) =
        ledger::try_out(&mut change.tx, &scope, request.date, change.today, credit).await?;
    update_lines(&mut change.tx, id, &left).await?;
    ledger::carry_out(change, changes, request.date).await?;
    Ok((note_id, document.number))
}

async fn update_lines(
    connection: &mut SqliteConnection,
    id: RecordId,
    left: &[LineShare],
) -> Result<()> {
    let rows: Vec<_> = left.iter().map(|line| (line.printed, line.net)).collect();
    sqlx::query(
        "UPDATE invoice_lines SET (printed, net) = (value ->> 0, value ->> 1)
         FROM json_each(?) WHERE invoice_id = ? AND line = key",
    )
    .bind(serde_json::to_string(&rows)?)
    .bind(id.0)
    .execute(connection)
    .await?;
    Ok(())
}
