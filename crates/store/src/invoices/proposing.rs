//! Starting a draft, or reopening one: its defaults, and the bookings that it could bill.

use std::collections::HashMap;

use chrono::NaiveDate;
use greenroom_model::{
    Agency, Billable, Booking, Document, DocumentKind, Draft, DraftSource, FieldSpec, Filter,
    Hundredths, Line, List, Money, Party, Proposal, Record, RecordId, Reservation, StepId, TaxRate,
    errors::Refusal,
};
use sqlx::SqliteConnection;

use super::{
    agency,
    composing::{bookings_of, load_customer, open_deposits},
    documents,
};
use crate::{
    bookings::steps,
    error::Result,
    sql::{Sql, filter::push_from_where, select::by_ids, step_bits::PAID},
};

/// The condition that part of a booking's fee could go on an invoice.
const IS_BILLABLE: &str = "NOT is_history AND fee > iif(on_invoice, billed, 0)";

pub async fn propose(
    connection: &mut SqliteConnection,
    source: &DraftSource,
    today: NaiveDate,
) -> Result<Proposal> {
    let (agency, _) = agency::load(connection).await?;
    let mut draft = match *source {
        DraftSource::Saved(id) => reopen(connection, id).await?,
        DraftSource::Bookings { customer, .. }
        | DraftSource::Customer(customer)
        | DraftSource::Unbilled { customer, .. } => {
            blank(connection, customer, &agency, today).await?
        }
    };
    let bookings = billable_bookings(connection, source, draft.customer.id).await?;
    let ids: Vec<RecordId> = bookings.iter().map(|(id, _)| *id).collect();
    let deposits = open_deposits(connection, &ids).await?;
    // A booking goes on at the rate of its latest deposit.
    let mut deposit_of = HashMap::new();
    for deposit in &deposits {
        let billed = &deposit.invoice.draft;
        for line in deposit.lines.iter().filter_map(|(index, _)| billed.lines.get(*index)) {
            deposit_of.insert(line.booking, (billed, line.rate));
        }
    }

    let has_confirmed_step = steps::load(connection).await?.get(StepId::CONFIRMED).is_some();
    let mut billable = Vec::new();
    for (id, booking) in &bookings {
        let deposit = deposit_of.get(&Some(*id));
        let line = booking_line(*id, booking, deposit.map_or(agency.tax, |(_, rate)| *rate));
        let reservation = reservation(booking, has_confirmed_step);
        if is_proposed(source, reservation) {
            draft.lines.push(line.clone());
            if let Some((billed, _)) = deposit {
                draft.treatment = billed.treatment;
                draft.reason.clone_from(&billed.reason);
            }
        }
        billable.push(Billable { line, reservation });
    }
    Ok(Proposal { draft, billable, tax_rate: agency.tax })
}

/// The customers of those of these bookings that could be billed, in the order of their names.
pub async fn customers_to_bill(
    connection: &mut SqliteConnection,
    picked: &Filter,
) -> Result<Vec<Party>> {
    let mut sql = Sql::new("SELECT customer_id, customer");
    push_from_where(&mut sql, &Filter { list: List::Bookings, ..picked.clone() })?;
    sql.push(format_args!(" AND {IS_BILLABLE} GROUP BY customer_id ORDER BY customer_key"));
    let rows: Vec<(i64, String)> = sql.build_query_as().fetch_all(connection).await?;
    if rows.is_empty() {
        return Err(Refusal::NothingToBill.into());
    }
    Ok(rows.into_iter().map(|(id, name)| Party { id: RecordId(id), name }).collect())
}

/// A draft with no lines, and with the customer's defaults or else the agency's.
async fn blank(
    connection: &mut SqliteConnection,
    id: RecordId,
    agency: &Agency,
    today: NaiveDate,
) -> Result<Draft> {
    let customer = load_customer(connection, id).await?;
    Ok(Draft {
        date: today,
        language: customer.language().unwrap_or(agency.language),
        treatment: customer.treatment().unwrap_or_default(),
        reason: customer.exemption_reason,
        customer: Party { id, name: customer.name },
        ..Draft::default()
    })
}

/// A saved draft, with its bookings as they are now. A line whose booking is gone, or is now
/// another customer's, stays as a free line.
pub async fn reopen(connection: &mut SqliteConnection, id: RecordId) -> Result<Draft> {
    let Document { mut draft, number, kind, .. } = documents::load(connection, id).await?;
    if !number.is_empty() {
        return Err(Refusal::AlreadyIssued(number).into());
    }
    // A draft of format 11 or before says only by its kind that it is a deposit.
    draft.is_deposit |= kind == DocumentKind::Deposit;
    draft.lines.retain(|line| line.correction.is_none());
    let bookings = bookings_of(connection, &draft).await?;
    for line in &mut draft.lines {
        let Some(booking) = line.booking.and_then(|id| bookings.get(&id)) else {
            line.booking = None;
            continue;
        };
        let billed_the_rest = line.left() == Money::ZERO;
        line.fee = booking.fee;
        line.billed_before = booking.on_invoices();
        if billed_the_rest && line.left() != Money::ZERO {
            line.quantity = Hundredths::ONE;
            line.price = (line.fee - line.billed_before).max(Money::ZERO);
        }
    }
    Ok(draft)
}

async fn billable_bookings(
    connection: &mut SqliteConnection,
    source: &DraftSource,
    customer: RecordId,
) -> Result<Vec<(RecordId, Booking)>> {
    let mut sql = Sql::new("SELECT id");
    if let DraftSource::Bookings { picked, .. } = source {
        push_from_where(&mut sql, &Filter { list: List::Bookings, ..picked.clone() })?;
    } else {
        sql.push(format_args!(" FROM bookings WHERE (on_invoice OR NOT steps & {PAID})"));
    }
    if let DraftSource::Unbilled { until: Some(until), .. } = source {
        sql.push(" AND day <= ").push_bind(until.to_string());
    }
    sql.push(format_args!(" AND {IS_BILLABLE} AND customer_id = ")).push_bind(customer.0);
    sql.push(" ORDER BY starts, id LIMIT ").push_bind(Draft::MOST_LINES as i64 + 1);
    let ids: Vec<i64> = sql.build_query_scalar().fetch_all(&mut *connection).await?;
    // A saved draft must open however many more bookings its customer has.
    if ids.len() > Draft::MOST_LINES && !matches!(source, DraftSource::Saved(_)) {
        return Err(Refusal::TooManyLines { most: Draft::MOST_LINES as u64 }.into());
    }
    let ids: Vec<RecordId> = ids.into_iter().map(RecordId).collect();
    let mut bookings = Vec::new();
    for saved in by_ids(connection, List::Bookings, &ids).await? {
        if let Record::Booking(booking) = saved.record {
            bookings.push((saved.id, booking));
        }
    }
    Ok(bookings)
}

fn reservation(booking: &Booking, has_confirmed_step: bool) -> Option<Reservation> {
    if booking.cancelled {
        Some(Reservation::Cancelled)
    } else if booking.on_invoices() > Money::ZERO {
        None
    } else if booking.steps.has(StepId::INVOICED) {
        Some(Reservation::InvoicedElsewhere)
    } else if has_confirmed_step && !booking.steps.has(StepId::CONFIRMED) {
        Some(Reservation::NotConfirmed)
    } else {
        None
    }
}

/// Whether a draft starts with a line for a booking.
fn is_proposed(source: &DraftSource, reservation: Option<Reservation>) -> bool {
    match (source, reservation) {
        (DraftSource::Saved(_), _) | (_, Some(Reservation::Cancelled)) => false,
        (_, None) | (DraftSource::Unbilled { .. }, _) => true,
        (DraftSource::Customer(_), Some(_)) => false,
        // Picking a booking is as good as confirming it.
        (DraftSource::Bookings { .. }, Some(Reservation::NotConfirmed)) => true,
        (DraftSource::Bookings { picked, .. }, Some(Reservation::InvoicedElsewhere)) => {
            picked.is_one_record()
        }
    }
}

/// The line that bills what is left of a booking's fee.
fn booking_line(id: RecordId, booking: &Booking, rate: TaxRate) -> Line {
    let mut parts: Vec<&str> =
        vec![&booking.artist.name, &booking.title, &booking.venue, &booking.city];
    parts.retain(|part| !part.is_empty());
    let day = booking.start.date();
    Line {
        booking: Some(id),
        text: parts.join(", ").chars().take(FieldSpec::LONGEST_TEXT).collect(),
        day: Some(day),
        last_day: Some(booking.last_day()).filter(|last| *last > day),
        quantity: Hundredths::ONE,
        price: booking.fee - booking.on_invoices(),
        rate,
        fee: booking.fee,
        billed_before: booking.on_invoices(),
        correction: None,
    }
}
