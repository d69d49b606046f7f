//! Making a whole document from a draft, with the details that the book now has.

use std::collections::{HashMap, HashSet};

use chrono::{Days, NaiveDate};
use greenroom_model::{
    Address, Booking, Customer, Document, DocumentKind, Draft, List, Money, Record, RecordId,
    errors::Refusal,
};
use sqlx::SqliteConnection;

use super::agency;
use crate::{
    error::Result,
    sql::{Sql, push_ids, rows::parse_day, select::by_ids},
};

pub async fn compose(connection: &mut SqliteConnection, draft: &Draft) -> Result<Document> {
    draft.check().map_err(Refusal::Invoice)?;
    let mut draft = draft.clone();
    let (agency, currency) = agency::load(connection).await?;
    let found = by_ids(connection, List::Customers, &[draft.customer.id]).await?.pop();
    let Some(Record::Customer(customer)) = found.map(|saved| saved.record) else {
        return Err(Refusal::ReferenceGone(List::Customers).into());
    };
    let billed = refresh_booking_lines(connection, &mut draft).await?;
    let earlier = invoices_billing(connection, &billed).await?;
    let kind = if draft.lines.iter().any(|line| line.left() > Money::ZERO) {
        DocumentKind::Deposit
    } else if earlier.is_empty() {
        DocumentKind::Invoice
    } else {
        DocumentKind::Final
    };
    draft.customer.name.clone_from(&customer.name);
    let due = draft.date.checked_add_days(Days::new(agency.terms.into())).unwrap_or(draft.date);
    Ok(Document {
        taxes: draft.taxes(),
        draft,
        kind,
        due,
        agency,
        buyer: buyer_address(customer),
        currency,
        earlier,
        ..Document::default()
    })
}

/// The bookings on a draft's lines that still exist and are its customer's.
pub async fn bookings_of(
    connection: &mut SqliteConnection,
    draft: &Draft,
) -> Result<HashMap<RecordId, Booking>> {
    let ids: Vec<RecordId> = draft.lines.iter().filter_map(|line| line.booking).collect();
    let mut bookings = HashMap::new();
    for saved in by_ids(connection, List::Bookings, &ids).await? {
        if let Record::Booking(booking) = saved.record
            && booking.customer.id == draft.customer.id
        {
            bookings.insert(saved.id, booking);
        }
    }
    Ok(bookings)
}

/// Gives each line its booking's present fee and billed amount, and returns the bookings' ids.
async fn refresh_booking_lines(
    connection: &mut SqliteConnection,
    draft: &mut Draft,
) -> Result<Vec<RecordId>> {
    let bookings = bookings_of(connection, draft).await?;
    let mut seen = HashSet::new();
    for (number, line) in (1..).zip(&mut draft.lines) {
        let Some(id) = line.booking else { continue };
        let is_repeated = !seen.insert(id);
        match bookings.get(&id) {
            Some(booking) if !is_repeated => {
                line.fee = booking.fee;
                line.billed_before = booking.billed;
            }
            _ => return Err(Refusal::BadBookingLine { line: number }.into()),
        }
    }
    Ok(seen.into_iter().collect())
}

/// The number and date of each invoice that bills any of these bookings, oldest first.
async fn invoices_billing(
    connection: &mut SqliteConnection,
    bookings: &[RecordId],
) -> Result<Vec<(String, NaiveDate)>> {
    let mut sql = Sql::new(
        "SELECT number, date FROM invoices
         WHERE id IN (SELECT invoice_id FROM claims WHERE booking_id IN ",
    );
    push_ids(&mut sql, bookings)?;
    sql.push(") ORDER BY date, id");
    let rows: Vec<(String, String)> = sql.build_query_as().fetch_all(connection).await?;
    rows.into_iter().map(|(number, date)| Ok((number, parse_day(&date)?))).collect()
}

fn buyer_address(customer: Customer) -> Address {
    Address {
        name: customer.name,
        company: customer.company,
        contact: customer.contact,
        street: customer.street,
        postcode: customer.postcode,
        city: customer.city,
        region: customer.region,
        country: customer.country,
        tax_id: customer.tax_id,
        email: customer.email,
        phone: String::new(),
    }
}
