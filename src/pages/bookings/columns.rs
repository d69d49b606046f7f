//! The columns of the bookings list, with a check column for Include and for each step.

use dioxus::prelude::*;

use crate::{
    controls::{CellEffect, Check, Checks, Column, Highlight, Pinned, Selection},
    model::{
        Booking, Field, Formats, List, Money, Record, RecordId, SavedRecord, Step, StepId, Steps,
        Value,
    },
    pages::{records::editable, row::Row},
};

/// The list's checks: Include first, and then one for each step.
pub fn checks(steps: &Steps, included: Signal<Selection<RecordId>>) -> Checks<Row<SavedRecord>> {
    let include = Check::view("Include", included).highlight(Highlight::BLUE.labelled("Included"));
    let mut checks = vec![include];
    checks.extend(steps.0.iter().map(step_check));
    // This fails only if the steps contradict each other, and the book refuses such steps.
    Checks::new(checks).unwrap_or_default()
}

fn step_check(step: &Step) -> Check<Row<SavedRecord>> {
    let id = step.id;
    let get =
        move |saved: &Row<SavedRecord>| saved.record.get(Field::Step(id)) == Ok(Value::Flag(true));
    let set = move |saved: &mut Row<SavedRecord>, ticked| {
        if let Record::Booking(booking) = &mut saved.0.record {
            show_tick(booking, id, ticked);
        }
    };
    let mut check = Check::bound(&step.name, get, set).id(Field::Step(id).name());
    for required in StepId::all().filter(|other| step.requires.has(*other)) {
        check = check.requires(Field::Step(required).name());
    }
    check
}

/// Makes a row look as it most likely will once a tick is saved. The book's answer replaces it.
fn show_tick(booking: &mut Booking, step: StepId, ticked: bool) {
    let is_change = booking.steps.has(step) != ticked;
    booking.steps = booking.steps.with(step, ticked);
    // What an invoice's tax adds to the fee, only the book knows.
    if !is_change || booking.is_history || booking.on_invoice {
        return;
    }
    let fee_if = |condition| if condition { booking.fee } else { Money::ZERO };
    if step == StepId::INVOICED {
        (booking.billed, booking.outstanding) = (fee_if(ticked), fee_if(ticked));
    } else if step == StepId::PAID {
        (booking.amount_paid, booking.outstanding) = (fee_if(ticked), fee_if(!ticked));
    }
}

/// The list's columns, and the index at which those of other fields are offered: before Fee.
pub fn columns(
    steps: &Steps,
    checks: &Checks<Row<SavedRecord>>,
    formats: Formats,
) -> (Vec<Column<Row<SavedRecord>>>, usize) {
    let column = |field, width| editable(List::Bookings, field, formats).width(width);
    let invoiced = Field::Step(StepId::INVOICED).name();
    let paid = Field::Step(StepId::PAID).name();
    let steps = steps.clone();
    let details = [
        column(Field::ARTIST, 104.0).grow(1.2).wrap().primary().pinned(Pinned::Start),
        column(Field::START, 102.0).grow(0.2).wrap(),
        column(Field::END, 102.0).grow(0.2).wrap().hidden(),
        column(Field::CUSTOMER, 104.0).grow(1.2).wrap(),
        column(Field::VENUE, 96.0).grow(1.0).wrap(),
        column(Field::FEE, 88.0)
            .when_ticked(invoiced, CellEffect::colour(Highlight::AMBER))
            .when_ticked(paid, CellEffect::colour(Highlight::GREEN)),
        column(Field::BILLED, 92.0).hidden(),
        column(Field::AMOUNT_PAID, 104.0).hidden(),
        column(Field::OUTSTANDING, 92.0),
        column(Field::TO_BILL, 92.0).hidden(),
        Column::text("Status", move |saved: &Row<SavedRecord>| status(&saved.record, &steps))
            .id("status")
            .class("cell-status")
            .width(88.0)
            .grow(0.2)
            .wrap(),
    ];
    let mut check_columns = checks.columns().into_iter();
    let include = check_columns.next().map(|column| column.pinned(Pinned::Start));
    let step_columns = check_columns.map(|column| column.sortable().filter_values(["Yes", "No"]));
    let columns: Vec<_> = include.into_iter().chain(details).chain(step_columns).collect();
    let fee_index = columns.iter().position(|column| column.identity() == Field::FEE.name());
    (columns, fee_index.unwrap_or_default())
}

/// The text of the Status column, which is mostly the step that the booking has reached.
fn status(record: &Record, steps: &Steps) -> String {
    let reached = record.booking().and_then(|booking| steps.status(booking.steps));
    let reached = reached.map_or("Enquiry", |step| &step.name);
    match record.booking() {
        Some(booking) if booking.cancelled => "Cancelled".to_owned(),
        Some(booking) if booking.clash => format!("{reached}, clash"),
        Some(booking) if booking.on_invoice && booking.to_bill() > Money::ZERO => {
            format!("{reached}, part billed")
        }
        _ => reached.to_owned(),
    }
}
