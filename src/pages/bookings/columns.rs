//! The bookings list's check columns, and what they do to the rest of the row.

use dioxus::prelude::*;

use crate::{
    controls::{CellEffect, Check, Checks, Column, Highlight, Pinned, Selection},
    model::{Field, Formats, List, Record, RecordId, Saved, Step, StepId, Steps, Value},
    pages::{records::editable, row::Row},
};

pub fn checks(steps: &Steps, included: Signal<Selection<RecordId>>) -> Checks<Row<Saved>> {
    let include = Check::view("Include", included).highlight(Highlight::BLUE.labelled("Included"));
    let check = |step: &Step| {
        let id = step.id;
        let set = move |saved: &mut Row<Saved>, ticked| {
            if let Record::Booking(booking) = &mut saved.0.record {
                booking.steps = booking.steps.with(id, ticked);
            }
        };
        let check = Check::bound(
            &step.name,
            move |saved: &Row<Saved>| saved.record.get(Field::Step(id)) == Value::Flag(true),
            set,
        );
        let required = StepId::all().filter(|other| step.requires.has(*other));
        required.fold(check.id(Field::Step(id).name()), |check, other| {
            check.requires(Field::Step(other).name())
        })
    };
    // The book refuses steps that do not go together.
    Checks::new([include].into_iter().chain(steps.0.iter().map(check)).collect())
        .unwrap_or_default()
}

pub fn columns(
    steps: &Steps,
    checks: &Checks<Row<Saved>>,
    formats: Formats,
) -> (Vec<Column<Row<Saved>>>, usize) {
    let of = |field, width| editable(List::Bookings, field, formats).width(width);
    let (invoiced, paid) = (Field::Step(StepId::INVOICED).name(), Field::Step(StepId::PAID).name());
    let known = steps.clone();
    let status = move |saved: &Row<Saved>| {
        let reached = saved.record.booking().and_then(|booking| known.status(booking.steps));
        let reached = reached.map_or("Enquiry", |step| &step.name);
        match saved.record.booking() {
            Some(booking) if booking.cancelled => "Cancelled".to_owned(),
            Some(booking) if booking.clash => format!("{reached}, clash"),
            _ => reached.to_owned(),
        }
    };
    let details = [
        of(Field::ARTIST, 104.0).grow(1.2).wrap().primary().pinned(Pinned::Start),
        of(Field::START, 102.0).grow(0.2).wrap(),
        of(Field::END, 102.0).grow(0.2).wrap().hidden(),
        of(Field::CUSTOMER, 104.0).grow(1.2).wrap(),
        of(Field::VENUE, 96.0).grow(1.0).wrap(),
        of(Field::FEE, 88.0)
            .when_ticked(invoiced, CellEffect::colour(Highlight::AMBER))
            .when_ticked(paid, CellEffect::colour(Highlight::GREEN)),
        of(Field::OUTSTANDING, 92.0),
        Column::text("Status", status)
            .id("status")
            .class("cell-status")
            .width(88.0)
            .grow(0.2)
            .wrap(),
    ];
    let mut boxes = checks.columns().into_iter();
    let include = boxes.next().map(|column| column.pinned(Pinned::Start));
    let steps = boxes.map(|column| column.sortable().filter_values(["Yes", "No"]));
    let columns: Vec<_> = include.into_iter().chain(details).chain(steps).collect();
    let fee = columns.iter().position(|column| column.identity() == Field::FEE.name());
    (columns, fee.unwrap_or_default())
}
