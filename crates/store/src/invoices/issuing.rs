//! Giving a document its number, and posting it.

use greenroom_model::{Debt, Document, DocumentKind, Draft, Money, RecordId, Series};
use sqlx::{AssertSqlSafe, SqliteConnection};

use super::drafting::{Base, compose, put};
use crate::{
    Result, Sql, Store, StoreError, bulk::BulkAdd, filter::push_ids, journal::THIS_REVISION, money,
    transaction::Change,
};

impl Store {
    /// Gives the invoice's id and its number.
    pub async fn issue(
        &self,
        base: Base,
        draft: &Draft,
        with_credit: bool,
    ) -> Result<(RecordId, String)> {
        let mut change = self.change().await?;
        let (id, number) = issue(&mut change, base, draft, with_credit).await?;
        change.commit(format!("Issue invoice {number}"), (id, number)).await
    }

    /// The number that would be next, and what of the document would be paid already.
    pub async fn outlook(&self, document: &Document, with_credit: bool) -> Result<(String, Money)> {
        let mut reading = self.read().await?;
        let (series, serial) = next(&mut reading.tx, document).await?;
        Ok((series.number(serial), prepaid(&mut reading.tx, document, with_credit).await?))
    }
}

impl BulkAdd {
    pub async fn issue(&mut self, draft: &Draft) -> Result<RecordId> {
        Ok(issue(&mut self.change, None, draft, false).await?.0)
    }
}

fn bookings(document: &Document) -> Vec<RecordId> {
    document.draft.lines.iter().filter_map(|line| line.booking).collect()
}

/// What was paid for its bookings while their ticks charged them goes over to the invoice.
async fn prepaid(
    connection: &mut SqliteConnection,
    document: &Document,
    with_credit: bool,
) -> Result<Money> {
    let mut sql = Sql::new(
        "SELECT ifnull(sum(fee - outstanding), 0) FROM bookings WHERE billed = 0 AND steps & 4 AND id IN ",
    );
    push_ids(&mut sql, &bookings(document))?;
    let mut paid = Money::from_minor(sql.build_query_scalar().fetch_one(&mut *connection).await?);
    if with_credit {
        paid = paid + money::credit_of(connection, document.draft.customer.id).await?;
    }
    Ok(paid.min(document.total()).max(Money::ZERO))
}

async fn issue(
    change: &mut Change,
    base: Base,
    draft: &Draft,
    with_credit: bool,
) -> Result<(RecordId, String)> {
    let mut document = compose(&mut change.tx, draft).await?;
    if let Some(objection) = document.objection() {
        return Err(StoreError::Refused(objection));
    }
    document.prepaid = prepaid(&mut change.tx, &document, with_credit).await?;
    let (id, customer, bookings) =
        (post(change, base, &mut document, None).await?, draft.customer.id, bookings(&document));
    let connection = &mut *change.tx;
    money::begin(connection).await?;
    money::touch(connection, &bookings, &[id]).await?;
    money::release(connection).await?;
    let held = money::detach(connection, None, &bookings).await?;
    let claims: Vec<_> = document
        .draft
        .lines
        .iter()
        .zip(document.shares())
        .map(|(line, share)| (line.booking, line.net(), share))
        .collect();
    sqlx::query(
        "INSERT INTO claims (invoice_id, line, booking_id, net, charged) SELECT ?, key, value ->> 0, value ->> 1, value ->> 2 FROM json_each(?) ORDER BY key",
    )
    .bind(id.0)
    .bind(serde_json::to_string(&claims)?)
    .execute(&mut *connection)
    .await?;
    let slots = money::slots(connection, customer, &[Debt::Invoice(id)]).await?;
    money::set_against(connection, held, slots).await?;
    if with_credit {
        let slots = money::slots(connection, customer, &[Debt::Invoice(id)]).await?;
        money::use_credit(connection, customer, slots).await?;
    }
    money::settle(connection, draft.date).await?;
    Ok((id, document.number))
}

async fn next(connection: &mut SqliteConnection, document: &Document) -> Result<(Series, i64)> {
    let series =
        Series::of(&document.agency.pattern, document.draft.date).map_err(StoreError::Refused)?;
    let last =
        sqlx::query_scalar("SELECT ifnull(max(serial), 0) + 1 FROM invoices WHERE series = ?")
            .bind(series.name());
    let serial = last.fetch_one(connection).await?;
    Ok((series, serial))
}

/// Numbers and writes a document, and posts its total. The write lock keeps numbers from having gaps or twins.
pub(super) async fn post(
    change: &mut Change,
    base: Base,
    document: &mut Document,
    credits: Option<RecordId>,
) -> Result<RecordId> {
    let (series, serial) = next(&mut change.tx, document).await?;
    document.number = series.number(serial);
    let taken = sqlx::query_scalar("SELECT EXISTS (SELECT 1 FROM invoices WHERE number = ?)")
        .bind(&document.number);
    if taken.fetch_one(&mut *change.tx).await? {
        return Err(StoreError::Refused(format!(
            "an earlier pattern has given the number {} already; choose another pattern",
            document.number
        )));
    }
    let id = put(change, base, document).await?;
    let (kind, noun) = if document.kind == DocumentKind::CreditNote {
        ("adjustment", "Credit note ")
    } else {
        ("charge", "Invoice ")
    };
    sqlx::query(
        "UPDATE invoices SET (series, serial, credits_id) = (?2, ?3, ?4) WHERE id = ?1;
         INSERT INTO ledger (customer_id, invoice_id, date, kind, amount, memo)
         SELECT customer_id, id, date, ?5, total, ?6 || number FROM invoices WHERE id = ?1",
    )
    .bind(id.0)
    .bind(series.name())
    .bind(serial)
    .bind(credits.map(|id| id.0))
    .bind(kind)
    .bind(noun)
    .execute(&mut *change.tx)
    .await?;
    Ok(id)
}

/// Refuses an undo or a redo that has left a gap. `changed` selects the ids of the invoices that it wrote.
pub async fn check_numbers(connection: &mut SqliteConnection, changed: &str) -> Result<()> {
    // The series is the eleventh of an invoice's noted columns.
    let sql = format!(
        "SELECT EXISTS (SELECT 1 FROM invoices WHERE series IN (
             SELECT image ->> 10 FROM old_rows WHERE revision = {THIS_REVISION} AND tab = 'invoices'
             UNION SELECT series FROM invoices WHERE id IN {changed})
         GROUP BY series HAVING count(*) != max(serial))"
    );
    match sqlx::query_scalar(AssertSqlSafe(sql)).fetch_one(connection).await? {
        true => Err(StoreError::Refused(
            "that would leave a gap in the invoices’ numbers; a credit note puts a mistake right"
                .into(),
        )),
        false => Ok(()),
    }
}
