//! Drafts, and the documents that they would make.

use std::collections::{HashMap, HashSet};

use chrono::Days;
use greenroom_model::{
    Address, Booking, Document, DocumentKind, Draft, Filter, Hundredths, Invoice, Line, List,
    Money, Origin, Outline, Party, Record, RecordId,
    text::grouped,
    {self},
};
use sqlx::SqliteConnection;

use super::agency;
use crate::{
    Result, Sql, Store, StoreError,
    bulk::BulkAdd,
    columns,
    filter::{push_ids, push_source},
    money,
    select::by_ids,
    transaction::Change,
    write,
};

/// A saved draft, and the version of it that the user started from.
pub type Base = Option<(RecordId, i64)>;

fn refused<T>(reason: impl Into<String>) -> Result<T> {
    Err(StoreError::Refused(reason.into()))
}

impl Store {
    /// An issued one as it was issued, and a draft as it would be now.
    pub async fn document(&self, id: RecordId) -> Result<Document> {
        let mut reading = self.read().await?;
        match load(&mut reading.tx, id).await? {
            document if document.number.is_empty() => {
                compose(&mut reading.tx, &document.draft).await
            }
            document => Ok(document),
        }
    }

    /// The document that a draft would make, and its customer's unused payments.
    pub async fn compose(&self, draft: &Draft) -> Result<(Document, Money)> {
        let mut reading = self.read().await?;
        Ok((
            compose(&mut reading.tx, draft).await?,
            money::credit_of(&mut reading.tx, draft.customer.id).await?,
        ))
    }

    pub async fn draft(&self, outline: &Outline) -> Result<Draft> {
        outlined(&mut self.read().await?.tx, outline).await
    }

    pub async fn save_draft(&self, base: Base, draft: &Draft) -> Result<RecordId> {
        let mut change = self.change().await?;
        let document = compose(&mut change.tx, draft).await?;
        let id = put(&mut change, base, &document).await?;
        change.commit(format!("Save draft for {}", document.draft.customer.name), id).await
    }

    pub async fn invoice_numbered(&self, number: &str) -> Result<Option<greenroom_model::Saved>> {
        let mut reading = self.read().await?;
        let sql =
            sqlx::query_scalar("SELECT id FROM invoices WHERE number = ?").bind(number.trim());
        let found: Option<i64> = sql.fetch_optional(&mut *reading.tx).await?;
        Ok(by_ids(&mut reading.tx, List::Invoices, found.map(RecordId).as_slice()).await?.pop())
    }
}

impl BulkAdd {
    pub async fn draft(&mut self, outline: &Outline) -> Result<Draft> {
        self.catch_up().await?;
        outlined(&mut self.change.tx, outline).await
    }

    pub async fn save_draft(&mut self, draft: &Draft) -> Result<RecordId> {
        let document = compose(&mut self.change.tx, draft).await?;
        put(&mut self.change, None, &document).await
    }
}

pub(super) async fn load(connection: &mut SqliteConnection, id: RecordId) -> Result<Document> {
    let sql = sqlx::query_scalar("SELECT content FROM documents WHERE id = ?").bind(id.0);
    let content: String = sql.fetch_optional(connection).await?.ok_or(StoreError::Gone)?;
    Ok(serde_json::from_str(&content)?)
}

async fn outlined(connection: &mut SqliteConnection, outline: &Outline) -> Result<Draft> {
    let mut sql = Sql::new("SELECT id");
    match outline {
        Outline::Saved(id) => return reopened(connection, *id).await,
        Outline::Bookings(filter) => push_source(&mut sql, &Filter { list: List::Bookings, ..filter.clone() })?,
        Outline::Customer(id) => drop(sql.push(" FROM bookings WHERE NOT cancelled AND (billed OR NOT steps & 8) AND customer_id = ").push_bind(id.0)),
    }
    sql.push(" AND fee > billed ORDER BY starts, id LIMIT ")
        .push_bind(Draft::MOST_LINES as i64 + 1);
    let ids: Vec<i64> = sql.build_query_scalar().fetch_all(&mut *connection).await?;
    let found =
        by_ids(connection, List::Bookings, &ids.into_iter().map(RecordId).collect::<Vec<_>>())
            .await?;
    let bookings: Vec<_> =
        found.iter().filter_map(|saved| Some((saved.id, saved.record.booking()?))).collect();
    let customer = match (outline, bookings.first()) {
        _ if bookings.len() > Draft::MOST_LINES => {
            return refused(format!(
                "an invoice may have up to {} lines; include fewer bookings",
                grouped(Draft::MOST_LINES as u64)
            ));
        }
        (_, Some((_, first))) => first.customer.clone(),
        (Outline::Customer(id), None) => Party { id: *id, name: String::new() },
        _ => return refused("nothing is left to bill of these bookings"),
    };
    if let Some((_, other)) =
        bookings.iter().find(|(_, booking)| booking.customer.id != customer.id)
    {
        return refused(format!(
            "an invoice is for one customer, and these bookings are for {} and {}",
            customer.name, other.customer.name
        ));
    }
    let (agency, _) = agency::load(connection).await?;
    let line = |&(id, booking): &(RecordId, &Booking)| {
        let parts = [&booking.artist.name, &booking.title, &booking.venue, &booking.city];
        let text = parts
            .into_iter()
            .filter(|part| !part.is_empty())
            .cloned()
            .collect::<Vec<_>>()
            .join(", ");
        Line {
            booking: Some(id),
            text: text.chars().take(greenroom_model::FieldSpec::LONGEST_TEXT).collect(),
            day: Some(booking.start.date()),
            quantity: Hundredths::ONE,
            price: booking.unbilled(),
            rate: agency.tax,
            fee: booking.fee,
            billed_before: booking.billed,
        }
    };
    let lines = bookings.iter().map(line).collect();
    Ok(Draft {
        customer,
        date: greenroom_model::today(),
        language: agency.language,
        lines,
        ..Draft::default()
    })
}

/// A line whose booking has gone, or gone to another customer, stays as a free one.
async fn reopened(connection: &mut SqliteConnection, id: RecordId) -> Result<Draft> {
    let Document { mut draft, number, .. } = load(connection, id).await?;
    if !number.is_empty() {
        return refused(format!("this draft has been issued as {number}"));
    }
    let bookings = bookings_of(connection, &draft).await?;
    for line in &mut draft.lines {
        match line.booking.and_then(|id| bookings.get(&id)) {
            Some(booking) => (line.fee, line.billed_before) = (booking.fee, booking.billed),
            None => line.booking = None,
        }
    }
    Ok(draft)
}

/// Those of its lines' bookings that are its customer's.
async fn bookings_of(
    connection: &mut SqliteConnection,
    draft: &Draft,
) -> Result<HashMap<RecordId, Booking>> {
    let ids: Vec<RecordId> = draft.lines.iter().filter_map(|line| line.booking).collect();
    let found = by_ids(connection, List::Bookings, &ids).await?.into_iter();
    let found = found.filter_map(|saved| Some((saved.id, saved.record.booking()?.clone())));
    Ok(found.filter(|(_, booking)| booking.customer.id == draft.customer.id).collect())
}

pub(super) async fn compose(connection: &mut SqliteConnection, draft: &Draft) -> Result<Document> {
    draft.check().map_err(StoreError::Refused)?;
    let (mut draft, (agency, currency)) = (draft.clone(), agency::load(connection).await?);
    let Some(Record::Customer(customer)) =
        by_ids(connection, List::Customers, &[draft.customer.id])
            .await?
            .pop()
            .map(|saved| saved.record)
    else {
        return refused("that customer is no longer in the book");
    };
    let (bookings, mut seen) = (bookings_of(connection, &draft).await?, HashSet::new());
    for (number, line) in (1..).zip(&mut draft.lines) {
        let Some(id) = line.booking else { continue };
        match bookings.get(&id).filter(|_| seen.insert(id)) {
            Some(booking) => (line.fee, line.billed_before) = (booking.fee, booking.billed),
            None => {
                return refused(format!(
                    "line {number}: its booking has been deleted, is another customer’s, or is here twice"
                ));
            }
        }
    }
    let mut sql = Sql::new(
        "SELECT number, date FROM invoices WHERE id IN (SELECT invoice_id FROM claims WHERE booking_id IN ",
    );
    push_ids(&mut sql, &Vec::from_iter(seen))?;
    let earlier: Vec<(String, String)> =
        sql.push(") ORDER BY date, id").build_query_as().fetch_all(connection).await?;
    let earlier = earlier
        .into_iter()
        .map(|(number, date)| Ok((number, columns::day(&date)?)))
        .collect::<Result<Vec<_>>>()?;
    let kind = match (draft.lines.iter().any(|line| line.left() > Money::ZERO), earlier.is_empty())
    {
        (true, _) => DocumentKind::Deposit,
        (false, false) => DocumentKind::Final,
        (false, true) => DocumentKind::Invoice,
    };
    let greenroom_model::Customer {
        name,
        company,
        contact,
        street,
        postcode,
        city,
        region,
        country,
        tax_id,
        email,
        ..
    } = customer;
    draft.customer.name.clone_from(&name);
    let buyer = Address {
        name,
        company,
        contact,
        street,
        postcode,
        city,
        region,
        country,
        tax_id,
        email,
        phone: String::new(),
    };
    let due = draft.date.checked_add_days(Days::new(agency.terms.into())).unwrap_or(draft.date);
    Ok(Document {
        taxes: draft.taxes(),
        draft,
        kind,
        due,
        agency,
        buyer,
        currency,
        earlier,
        ..Document::default()
    })
}

/// Writes a document and its row of the list: as a new one, or in the place of a draft.
pub(super) async fn put(change: &mut Change, base: Base, document: &Document) -> Result<RecordId> {
    let (is_draft, is_credit) =
        (document.number.is_empty(), document.kind == DocumentKind::CreditNote);
    let signed = |amount: Money| if is_credit { -amount } else { amount };
    let stage = if is_draft {
        Invoice::DRAFT
    } else if is_credit {
        Invoice::CREDIT_NOTE
    } else {
        Invoice::OPEN
    };
    let subject = document
        .draft
        .lines
        .first()
        .and_then(|line| line.text.trim().lines().next())
        .unwrap_or_default();
    let record = Record::Invoice(Invoice {
        number: document.number.clone(),
        customer: document.draft.customer.clone(),
        date: document.draft.date,
        due: document.due,
        net: signed(document.net()),
        tax: signed(document.tax()),
        total: signed(document.total()),
        outstanding: Money::ZERO,
        stage: stage.into(),
        subject: subject.into(),
        draft: is_draft,
    });
    let id = match base {
        None => write::insert(change, List::Invoices, &[record]).await?,
        Some((id, version)) => {
            let now =
                sqlx::query_as("SELECT version, number FROM invoices WHERE id = ?").bind(id.0);
            let now: (i64, Option<String>) =
                now.fetch_optional(&mut *change.tx).await?.ok_or(StoreError::Gone)?;
            match now {
                (_, Some(number)) => {
                    return refused(format!("this draft has been issued as {number}"));
                }
                (now, None) if version != now => return Err(StoreError::Conflict),
                _ => write::overwrite(change, id, &record, Origin::Kept).await?,
            }
            id
        }
    };
    sqlx::query(
        "INSERT INTO documents VALUES (?, ?) ON CONFLICT DO UPDATE SET content = excluded.content",
    )
    .bind(id.0)
    .bind(serde_json::to_string(document)?)
    .execute(&mut *change.tx)
    .await?;
    Ok(id)
}
