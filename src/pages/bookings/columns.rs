//! The bookings list's check columns, and what they do to the rest of the row.

use dioxus::prelude::*;

use crate::{
    controls::{CellEffect, Check, Checks, Column, Highlight, Selection},
    model::{Field, Formats, Record, RecordId, Saved, Step, StepId, Steps, Value},
    pages::records::editable,
};

pub fn checks(steps: &Steps, included: Signal<Selection<RecordId>>) -> Checks<Saved> {
    let include = Check::view("Include", included).highlight(Highlight::BLUE.labelled("Included"));
    let check = |step: &Step| {
        let id = step.id;
        let set = move |saved: &mut Saved, ticked| {
            if let Record::Booking(booking) = &mut saved.record {
                booking.steps = booking.steps.with(id, ticked);
            }
        };
        let check = Check::bound(
            &step.name,
            move |saved: &Saved| saved.record.get(Field::Step(id)) == Value::Flag(true),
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

pub fn columns(steps: &Steps, checks: &Checks<Saved>, formats: Formats) -> Vec<Column<Saved>> {
    let of = |field, width| editable(field, formats).width(width);
    let (invoiced, paid) = (Field::Step(StepId::INVOICED).name(), Field::Step(StepId::PAID).name());
    let known = steps.clone();
    let status = move |saved: &Saved| {
        let reached = saved.record.booking().and_then(|booking| known.status(booking.steps));
        reached.map_or("Enquiry".to_owned(), |step| step.name.clone())
    };
    let moment = if formats.twelve_hours { 166.0 } else { 146.0 };
    let details = [
        of(Field::Start, moment),
        of(Field::End, moment).hidden(),
        of(Field::Artist, 110.0).grow(1.0).primary(),
        of(Field::Customer, 110.0).grow(1.0),
        of(Field::Venue, 130.0).grow(1.0).hide_below(1260.0),
        of(Field::Fee, 84.0)
            .when_ticked(invoiced, CellEffect::colour(Highlight::AMBER))
            .when_ticked(paid, CellEffect::colour(Highlight::GREEN)),
        of(Field::Outstanding, 92.0),
        Column::text("Status", status).id("status").class("cell-status").width(122.0),
    ];
    let mut boxes = checks.columns().into_iter();
    boxes.next().into_iter().chain(details).chain(boxes.map(Column::sortable)).collect()
}
