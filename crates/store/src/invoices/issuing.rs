//! Issuing an invoice: giving it its number, and posting it to the ledger.

use chrono::NaiveDate;
use greenroom_model::{
    CreditUse, Document, Draft, InvoicePreview, InvoiceWarning, IssuedDocument, Ledger, Money,
    RecordId, errors::Refusal,
};
use sqlx::SqliteConnection;

use super::{
    composing::compose,
    documents::DraftVersion,
    numbering::{last_date, next_number, number_and_save},
};
use crate::{
    error::Result,
    ledger::{self, Scope},
    records::BulkAdd,
    store::{Change, Store},
};

/// The id that an invoice has while it is only being tried.
const NOT_SAVED: RecordId = RecordId(i64::MAX);

impl Store {
    /// Issues a draft, and returns the invoice's id and number. `with_credit` sets the customer's
    /// unused credit against it.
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
        let today = self.today();
        let (mut document, credit) = try_issuing(connection, draft, with_credit, today).await?;
        document.number = next_number(connection, &document).await?.number();
        let warnings = InvoiceWarning::all_of(&document, last_date(connection).await?, today);
        Ok(InvoicePreview {
            document,
            credit,
            warnings,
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

/// The document that a draft would be issued as, but for its number, and its customer's unused credit.
async fn try_issuing(
    connection: &mut SqliteConnection,
    draft: &Draft,
    with_credit: bool,
    today: NaiveDate,
) -> Result<(Document, Money)> {
    let mut document = compose(connection, draft).await?;
    if let Some(refusal) = Refusal::of_issuing(&document) {
        return Err(refusal.into());
    }
    let invoice = IssuedDocument { id: NOT_SAVED, document: &document };
    let issue = |ledger: &mut Ledger| {
        let credit = ledger.unused_credit(draft.customer.id);
        Ok((credit, ledger.issue(invoice, credit_use(with_credit))))
    };
    let ((credit, prepaid), _) =
        ledger::try_out(connection, &scope_of(draft), draft.date, today, issue).await?;
    document.prepaid = prepaid;
    Ok((document, credit))
}

async fn issue(
    change: &mut Change,
    replaces: Option<DraftVersion>,
    draft: &Draft,
    with_credit: bool,
) -> Result<(RecordId, String)> {
    // The document says how much is paid at once, and must be saved before that can be posted.
    let (mut document, _) = try_issuing(&mut change.tx, draft, with_credit, change.today).await?;
    let id = number_and_save(change, replaces, &mut document, None).await?;
    let invoice = IssuedDocument { id, document: &document };
    let (_, changes) =
        ledger::try_out(&mut change.tx, &scope_of(draft), draft.date, change.today, |ledger| {
            Ok(ledger.issue(invoice, credit_use(with_credit)))
        })
        .await?;
    insert_lines(&mut change.tx, invoice).await?;
    ledger::carry_out(change, changes, draft.date).await?;
    Ok((id, document.number))
}

fn scope_of(draft: &Draft) -> Scope {
    Scope { customers: vec![draft.customer.id], ..Scope::of_bookings(draft.booking_ids()) }
}

fn credit_use(with_credit: bool) -> CreditUse {
    if with_credit { CreditUse::Everything } else { CreditUse::Nothing }
}

async fn insert_lines(
    connection: &mut SqliteConnection,
    invoice: IssuedDocument<'_>,
) -> Result<()> {
    let lines = invoice.document.draft.lines.iter().zip(invoice.document.line_shares());
    let rows: Vec<_> =
        lines.map(|(line, share)| (line.booking, share.printed, share.net)).collect();
    sqlx::query(
        "INSERT INTO invoice_lines (invoice_id, line, booking_id, printed, net)
         SELECT ?, key, value ->> 0, value ->> 1, value ->> 2 FROM json_each(?) ORDER BY key",
    )
    .bind(invoice.id.0)
    .bind(serde_json::to_string(&rows)?)
    .execute(connection)
    .await?;
    Ok(())
}
