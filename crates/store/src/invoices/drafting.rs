//! Starting, reopening and saving drafts, and looking invoices up.

use greenroom_model::{
    Booking, Document, Draft, DraftSource, FieldSpec, Filter, Hundredths, Line, List, Money, Party,
    RecordId, SavedRecord, errors::Refusal,
};
use sqlx::SqliteConnection;

use super::{
    agency,
    composing::{bookings_of, compose},
    documents::{self, DraftVersion},
};
use crate::{
    error::Result,
    money,
    records::BulkAdd,
    sql::{Sql, filter::push_from_where, select::by_ids, step_bits::PAID},
    store::Store,
};

impl Store {
    /// An issued document as it was issued, or a draft's as it would be now.
    pub async fn document(&self, id: RecordId) -> Result<Document> {
        let mut snapshot = self.read().await?;
        let document = documents::load(&mut snapshot.tx, id).await?;
        if document.number.is_empty() {
            return compose(&mut snapshot.tx, &document.draft).await;
        }
        Ok(document)
    }

    /// The document that a draft would make, and its customer's unused payments.
    pub async fn compose(&self, draft: &Draft) -> Result<(Document, Money)> {
        let mut snapshot = self.read().await?;
        let document = compose(&mut snapshot.tx, draft).await?;
        let credit = money::credit_of(&mut snapshot.tx, draft.customer.id).await?;
        Ok((document, credit))
    }

    /// A draft to edit: a saved one, or a new one for unbilled bookings.
    pub async fn draft(&self, source: &DraftSource) -> Result<Draft> {
        draft_from(&mut self.read().await?.tx, source).await
    }

    pub async fn save_draft(
        &self,
        replaces: Option<DraftVersion>,
        draft: &Draft,
    ) -> Result<RecordId> {
        let mut change = self.change().await?;
        let document = compose(&mut change.tx, draft).await?;
        let id = documents::save(&mut change, replaces, &document).await?;
        change.commit(format!("Save draft for {}", document.draft.customer.name), id).await
    }

    pub async fn invoice_numbered(&self, number: &str) -> Result<Option<SavedRecord>> {
        let mut snapshot = self.read().await?;
        let sql =
            sqlx::query_scalar("SELECT id FROM invoices WHERE number = ?").bind(number.trim());
        let Some(id) = sql.fetch_optional(&mut *snapshot.tx).await? else { return Ok(None) };
        Ok(by_ids(&mut snapshot.tx, List::Invoices, &[RecordId(id)]).await?.pop())
    }
}

impl BulkAdd {
    pub async fn draft(&mut self, source: &DraftSource) -> Result<Draft> {
        self.finish_list().await?;
        draft_from(&mut self.change.tx, source).await
    }

    pub async fn save_draft(&mut self, draft: &Draft) -> Result<RecordId> {
        let document = compose(&mut self.change.tx, draft).await?;
        documents::save(&mut self.change, None, &document).await
    }
}

async fn draft_from(connection: &mut SqliteConnection, source: &DraftSource) -> Result<Draft> {
    let mut sql = Sql::new("SELECT id");
    match source {
        DraftSource::Saved(id) => return reopen(connection, *id).await,
        DraftSource::Bookings(filter) => {
            push_from_where(&mut sql, &Filter { list: List::Bookings, ..filter.clone() })?;
        }
        DraftSource::Customer(id) => {
            sql.push(format_args!(
                " FROM bookings
                  WHERE NOT cancelled AND (billed OR NOT steps & {PAID}) AND customer_id = "
            ));
            sql.push_bind(id.0);
        }
    }
    sql.push(" AND fee > billed ORDER BY starts, id LIMIT ");
    sql.push_bind(Draft::MOST_LINES as i64 + 1);
    let ids: Vec<i64> = sql.build_query_scalar().fetch_all(&mut *connection).await?;
    let ids: Vec<_> = ids.into_iter().map(RecordId).collect();
    let found = by_ids(connection, List::Bookings, &ids).await?;
    let bookings: Vec<_> =
        found.iter().filter_map(|saved| Some((saved.id, saved.record.booking()?))).collect();
    if bookings.len() > Draft::MOST_LINES {
        return Err(Refusal::TooManyLines { most: Draft::MOST_LINES as u64 }.into());
    }
    let customer = sole_customer(source, &bookings)?;
    let (agency, _) = agency::load(connection).await?;
    let lines = bookings.iter().map(|(id, booking)| booking_line(*id, booking, agency.tax));
    Ok(Draft {
        customer,
        date: greenroom_model::today(),
        language: agency.language,
        lines: lines.collect(),
        ..Draft::default()
    })
}

/// The one customer that a new draft for these bookings is addressed to.
fn sole_customer(
    source: &DraftSource,
    bookings: &[(RecordId, &Booking)],
) -> Result<Party, Refusal> {
    let customer = match (bookings.first(), source) {
        (Some((_, first)), _) => first.customer.clone(),
        (None, DraftSource::Customer(id)) => Party { id: *id, name: String::new() },
        (None, _) => return Err(Refusal::NothingToBill),
    };
    for (_, booking) in bookings {
        if booking.customer.id != customer.id {
            return Err(Refusal::SeveralCustomers(customer.name, booking.customer.name.clone()));
        }
    }
    Ok(customer)
}

/// The line that bills what is left of a booking's fee.
fn booking_line(id: RecordId, booking: &Booking, tax_rate: Hundredths) -> Line {
    let mut parts: Vec<&str> =
        vec![&booking.artist.name, &booking.title, &booking.venue, &booking.city];
    parts.retain(|part| !part.is_empty());
    Line {
        booking: Some(id),
        text: parts.join(", ").chars().take(FieldSpec::LONGEST_TEXT).collect(),
        day: Some(booking.start.date()),
        quantity: Hundredths::ONE,
        price: booking.unbilled(),
        rate: tax_rate,
        fee: booking.fee,
        billed_before: booking.billed,
    }
}

/// A saved draft. A line whose booking is gone, or is now another customer's, stays as a free line.
async fn reopen(connection: &mut SqliteConnection, id: RecordId) -> Result<Draft> {
    let Document { mut draft, number, .. } = documents::load(connection, id).await?;
    if !number.is_empty() {
        return Err(Refusal::AlreadyIssued(number).into());
    }
    let bookings = bookings_of(connection, &draft).await?;
    for line in &mut draft.lines {
        match line.booking.and_then(|id| bookings.get(&id)) {
            Some(booking) => {
                line.fee = booking.fee;
                line.billed_before = booking.billed;
            }
            None => line.booking = None,
        }
    }
    Ok(draft)
}
