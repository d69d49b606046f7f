//! Issuing a document: giving it its number, and posting it to the ledger.

use greenroom_model::{
    Debt, Document, DocumentKind, Draft, InvoicePreview, InvoiceWarning, Money, RecordId,
    errors::Refusal, today,
};
use sqlx::SqliteConnection;

use super::{
    composing::compose,
    documents::{self, DraftVersion},
    numbering::{check_number_is_free, last_date, next_in_series},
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

    /// What issuing a draft would come to now. What its PDF and XML would lack is left open.
    pub async fn preview_issue(&self, draft: &Draft, with_credit: bool) -> Result<InvoicePreview> {
        let mut snapshot = self.read().await?;
        let connection = &mut *snapshot.tx;
        let mut document = compose(connection, draft).await?;
        if let Some(refusal) = Refusal::of_issuing(&document) {
            return Err(refusal.into());
        }
        let (series, serial) = next_in_series(connection, &document).await?;
        document.number = series.number(serial);
        document.prepaid = prepaid(connection, &document, with_credit).await?;
        Ok(InvoicePreview {
            credit: money::credit_of(connection, draft.customer.id).await?,
            warnings: InvoiceWarning::all_of(&document, last_date(connection).await?, today()),
            document,
            missing_letters: None,
            missing_for_xml: None,
        })
    }
}

impl BulkAdd {
    pub async fn issue(&mut self, draft: &Draft) -> Result<RecordId> {
        let (id, _) = issue(&mut self.change, None, draft, false).await?;
        Ok(id)
    }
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
    push_ids(&mut sql, &document.draft.booking_ids())?;
    let mut paid = Money::from_minor(sql.build_query_scalar().fetch_one(&mut *connection).await?);
    if with_credit {
        paid += money::credit_of(connection, document.draft.customer.id).await?;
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
    let bookings = document.draft.booking_ids();
    let connection = &mut *change.tx;
    if document.kind != DocumentKind::Deposit {
        for line in document.draft.lines.iter().filter(|line| line.left() > Money::ZERO) {
            lower_fee(connection, line.booking, line.left()).await?;
        }
    }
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

pub(super) async fn lower_fee(
    connection: &mut SqliteConnection,
    booking: Option<RecordId>,
    amount: Money,
) -> Result<()> {
    sqlx::query("UPDATE bookings SET fee = max(fee - ?, 0), version = version + 1 WHERE id = ?")
        .bind(amount.minor())
        .bind(booking.map(|id| id.0))
        .execute(connection)
        .await?;
    Ok(())
}

/// Stores in `claims` each line's booking, its net, and its share of the invoice's total.
async fn insert_receivable_lines(
    connection: &mut SqliteConnection,
    invoice: RecordId,
    document: &Document,
) -> Result<()> {
    let lines = document.draft.lines.iter().zip(document.line_shares());
    let rows: Vec<_> = lines.map(|(line, share)| (line.booking, line.net(), share.gross)).collect();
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
