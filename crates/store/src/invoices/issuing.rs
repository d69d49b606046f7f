//! Issuing a document: giving it its number, and posting it to the ledger.

use greenroom_model::{Debt, Document, DocumentKind, Draft, Money, RecordId, errors::Refusal};
use sqlx::SqliteConnection;

use super::{
    composing::compose,
    documents::{self, DraftVersion},
    numbering::{check_number_is_free, next_in_series},
};
use crate::{
    error::Result,
    money,
    records::BulkAdd,
    sql::{Sql, push_ids, step_bits::INVOICED},
    store::{Change, Store},
};

impl Store {
    /// Issues a draft, and returns the invoice's id and number. `with_credit` sets the customer's
    /// unused payments against it.
    pub async fn issue(
        &self,
        replaces: Option<DraftVersion>,
        draft: &Draft,
        with_credit: bool,
    ) -> Result<(RecordId, String)> {
        let mut change = self.change().await?;
        let (id, number) = issue(&mut change, replaces, draft, with_credit).await?;
        change.commit(format!("Issue invoice {number}"), (id, number)).await
    }

    /// The number that a document would get if issued now, and how much of it would be prepaid.
    pub async fn preview_issue(
        &self,
        document: &Document,
        with_credit: bool,
    ) -> Result<(String, Money)> {
        let mut snapshot = self.read().await?;
        let (series, serial) = next_in_series(&mut snapshot.tx, document).await?;
        Ok((series.number(serial), prepaid(&mut snapshot.tx, document, with_credit).await?))
    }
}

impl BulkAdd {
    pub async fn issue(&mut self, draft: &Draft) -> Result<RecordId> {
        let (id, _) = issue(&mut self.change, None, draft, false).await?;
        Ok(id)
    }
}

fn booking_ids(document: &Document) -> Vec<RecordId> {
    document.draft.lines.iter().filter_map(|line| line.booking).collect()
}

/// How much of a document is already paid when it is issued. Payments for bookings that were
/// charged by their Invoiced tick move to the invoice, as does the customer's credit if asked for.
async fn prepaid(
    connection: &mut SqliteConnection,
    document: &Document,
    with_credit: bool,
) -> Result<Money> {
    let mut sql = Sql::new(format!(
        "SELECT ifnull(sum(fee - outstanding), 0) FROM bookings
         WHERE billed = 0 AND steps & {INVOICED} AND id IN "
    ));
    push_ids(&mut sql, &booking_ids(document))?;
    let mut paid = Money::from_minor(sql.build_query_scalar().fetch_one(&mut *connection).await?);
    if with_credit {
        paid = paid + money::credit_of(connection, document.draft.customer.id).await?;
    }
    Ok(paid.min(document.total()).max(Money::ZERO))
}

async fn issue(
    change: &mut Change,
    replaces: Option<DraftVersion>,
    draft: &Draft,
    with_credit: bool,
) -> Result<(RecordId, String)> {
    let mut document = compose(&mut change.tx, draft).await?;
    if let Some(refusal) = Refusal::of_issuing(&document) {
        return Err(refusal.into());
    }
    document.prepaid = prepaid(&mut change.tx, &document, with_credit).await?;
    let id = number_and_post(change, replaces, &mut document, None).await?;

    let customer = draft.customer.id;
    let bookings = booking_ids(&document);
    let connection = &mut *change.tx;
    money::begin(connection).await?;
    money::touch(connection, &bookings, &[id]).await?;
    money::release(connection).await?;
    let payments = money::detach(connection, None, &bookings).await?;
    insert_receivable_lines(connection, id, &document).await?;
    let unpaid = money::slots(connection, customer, &[Debt::Invoice(id)]).await?;
    money::set_against(connection, payments, unpaid).await?;
    if with_credit {
        let unpaid = money::slots(connection, customer, &[Debt::Invoice(id)]).await?;
        money::use_credit(connection, customer, unpaid).await?;
    }
    money::settle(connection, draft.date).await?;
    Ok((id, document.number))
}

/// Stores in `claims` each line's booking, its net, and its share of the invoice's total.
async fn insert_receivable_lines(
    connection: &mut SqliteConnection,
    invoice: RecordId,
    document: &Document,
) -> Result<()> {
    let lines = document.draft.lines.iter().zip(document.shares());
    let rows: Vec<_> = lines.map(|(line, share)| (line.booking, line.net(), share)).collect();
    sqlx::query(
        "INSERT INTO claims (invoice_id, line, booking_id, net, charged)
         SELECT ?, key, value ->> 0, value ->> 1, value ->> 2 FROM json_each(?) ORDER BY key",
    )
    .bind(invoice.0)
    .bind(serde_json::to_string(&rows)?)
    .execute(connection)
    .await?;
    Ok(())
}

/// Numbers and saves a document, and posts its total. A credit note names the `credited` invoice.
///
/// The change holds the write lock, which keeps numbers from having gaps or duplicates.
pub(super) async fn number_and_post(
    change: &mut Change,
    replaces: Option<DraftVersion>,
    document: &mut Document,
    credited: Option<RecordId>,
) -> Result<RecordId> {
    let (series, serial) = next_in_series(&mut change.tx, document).await?;
    document.number = series.number(serial);
    check_number_is_free(&mut change.tx, &document.number).await?;
    let id = documents::save(change, replaces, document).await?;
    let (entry_kind, memo_prefix) = match document.kind {
        DocumentKind::CreditNote => ("adjustment", "Credit note "),
        _ => ("charge", "Invoice "),
    };
    sqlx::query(
        "UPDATE invoices SET (series, serial, credits_id) = (?2, ?3, ?4) WHERE id = ?1;
         INSERT INTO ledger (customer_id, invoice_id, date, kind, amount, memo)
         SELECT customer_id, id, date, ?5, total, ?6 || number FROM invoices WHERE id = ?1",
    )
    .bind(id.0)
    .bind(series.name())
    .bind(serial)
    .bind(credited.map(|id| id.0))
    .bind(entry_kind)
    .bind(memo_prefix)
    .execute(&mut *change.tx)
    .await?;
    Ok(id)
}
