//! Making a whole document from a draft, with the details that the book now has.

use std::collections::{BTreeMap, HashMap, HashSet, btree_map::Entry};

use chrono::Days;
use greenroom_model::{
    Address, BilledDeposit, Booking, Customer, Document, DocumentKind, Draft, InvoiceError,
    LineError, List, Money, Record, RecordId, errors::Refusal,
};
use sqlx::SqliteConnection;

use super::{agency, documents};
use crate::{error::Result, sql::select::by_ids};

pub async fn compose(connection: &mut SqliteConnection, draft: &Draft) -> Result<Document> {
    let mut draft = draft.clone();
    // The corrections are worked out anew each time.
    draft.lines.retain(|line| line.correction.is_none());
    draft.check().map_err(Refusal::Invoice)?;
    check_booking_lines(connection, &draft).await?;
    let (agency, currency) = agency::load(connection).await?;
    let customer = load_customer(connection, draft.customer.id).await?;
    let deposits = open_deposits(connection, &draft.booking_ids()).await?;

    let leaves_any_fee = draft.lines.iter().any(|line| line.left() > Money::ZERO);
    let kind = if draft.is_deposit && leaves_any_fee {
        DocumentKind::Deposit
    } else if deposits.is_empty() {
        DocumentKind::Invoice
    } else {
        DocumentKind::Final
    };
    let terms = Days::new(customer.terms().unwrap_or(agency.terms).into());
    let due = draft.due.or(draft.date.checked_add_days(terms)).unwrap_or(draft.date);
    draft.customer.name.clone_from(&customer.name);
    let mut document = Document {
        taxes: draft.taxes(),
        draft,
        kind,
        due,
        agency,
        buyer: buyer_address(customer),
        currency,
        ..Document::default()
    };
    if kind == DocumentKind::Final {
        document.follow_deposits(&deposits);
    } else {
        let invoices = deposits.into_iter().map(|deposit| deposit.invoice);
        document.earlier = invoices.map(|invoice| (invoice.number, invoice.draft.date)).collect();
    }
    Ok(document)
}

pub async fn load_customer(connection: &mut SqliteConnection, id: RecordId) -> Result<Customer> {
    match by_ids(connection, List::Customers, &[id]).await?.pop().map(|saved| saved.record) {
        Some(Record::Customer(customer)) => Ok(customer),
        _ => Err(Refusal::ReferenceGone(List::Customers).into()),
    }
}

/// The bookings on a draft's lines that still exist, and that its customer can be billed for.
pub async fn bookings_of(
    connection: &mut SqliteConnection,
    draft: &Draft,
) -> Result<HashMap<RecordId, Booking>> {
    let mut bookings = HashMap::new();
    for saved in by_ids(connection, List::Bookings, &draft.booking_ids()).await? {
        if let Record::Booking(booking) = saved.record
            && booking.customer.id == draft.customer.id
            && !booking.is_history
        {
            bookings.insert(saved.id, booking);
        }
    }
    Ok(bookings)
}

/// Refuses a line whose booking is no longer as the user saw it. Its price would otherwise undo a
/// new fee, or bill the booking twice.
async fn check_booking_lines(connection: &mut SqliteConnection, draft: &Draft) -> Result<()> {
    let mut bookings = bookings_of(connection, draft).await?;
    for (number, line) in (1..).zip(&draft.lines) {
        let Some(id) = line.booking else { continue };
        // A booking that is taken out is not found a second time.
        let error = match bookings.remove(&id) {
            None => LineError::BookingNotBillable,
            Some(now) if (now.fee, now.on_invoices()) != (line.fee, line.billed_before) => {
                LineError::BookingChanged
            }
            Some(_) => continue,
        };
        return Err(Refusal::Invoice(InvoiceError::Line { number, error }).into());
    }
    Ok(())
}

/// The deposits for these bookings that no final invoice has followed, oldest first.
pub async fn open_deposits(
    connection: &mut SqliteConnection,
    bookings: &[RecordId],
) -> Result<Vec<BilledDeposit>> {
    let rows: Vec<(i64, i64, u32, i64)> = sqlx::query_as(
        "SELECT invoice_id, booking_id, line, printed FROM invoice_lines
         WHERE printed != 0 AND booking_id IN (SELECT value FROM json_each(?)) ORDER BY id DESC",
    )
    .bind(serde_json::to_string(bookings)?)
    .fetch_all(&mut *connection)
    .await?;

    let mut by_invoice = BTreeMap::<i64, BilledDeposit>::new();
    let mut followed = HashSet::new();
    for (invoice, booking, line, net) in rows {
        let billed = match by_invoice.entry(invoice) {
            Entry::Occupied(known) => known.into_mut(),
            Entry::Vacant(unknown) => {
                let invoice = documents::load(connection, RecordId(invoice)).await?;
                unknown.insert(BilledDeposit { invoice, lines: Vec::new() })
            }
        };
        // The newest lines come first, so a final invoice is met before its deposits.
        if billed.invoice.kind != DocumentKind::Deposit {
            followed.insert(booking);
        } else if !followed.contains(&booking) {
            billed.lines.insert(0, (line as usize, Money::from_minor(net)));
        }
    }
    let mut deposits: Vec<_> =
        by_invoice.into_values().filter(|billed| !billed.lines.is_empty()).collect();
    deposits.sort_by_key(|deposit| deposit.invoice.draft.date);
    Ok(deposits)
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
        email: if customer.invoice_email.is_empty() {
            customer.email
        } else {
            customer.invoice_email
        },
        phone: String::new(),
    }
}
