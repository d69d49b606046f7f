//! A booking's fields that are not simply read from one cell, and the rows that book nothing.

use greenroom_model::{
    Field, ImportDecision, SkipReason, StepId, Value, WrittenAmount, text::squashed,
};

use super::{
    booking_steps::{RowSteps, StepReader},
    booking_times::{BookingTimes, TimeReader},
    faults::FieldFault,
    notes::RowNotes,
};
use crate::import::{
    context::ImportContext,
    first_pass::FileScan,
    incoming_record::IncomingRecord,
    rows::Cells,
    values::{cell_patterns::has_nonzero_digit, dates_and_times::dates_in, word_lists::is_among},
};

const DAYS_OFF: &str = "off dayoff offday travel travelday driveday restday frei reisetag relache";

/// Why a row of a tour list is to be skipped, if it books nothing.
pub fn skip_reason(cells: &Cells) -> Option<SkipReason> {
    let row = cells.row;
    let has_one_value = row.filled().nth(1).is_none();
    if has_one_value && cells.columns.in_file().nth(1).is_some() {
        let only = row.filled().next().unwrap_or_default();
        // A name or an amount alone is a booking that lacks the rest.
        let is_heading = row.cell(0) == only
            && only.contains(|c: char| c.is_ascii_digit())
            && WrittenAmount::parse(only).is_err();
        return if !is_heading {
            None
        } else if dates_in(only).next().is_some() {
            Some(SkipReason::DayWithoutShow)
        } else {
            Some(SkipReason::Heading)
        };
    }
    let says_day_off = |field| is_among(&squashed(cells.peek(field)), DAYS_OFF);
    let is_day_off = !cells.columns.is_own_export
        && !has_nonzero_digit(cells.peek(Field::FEE))
        && cells.peek(Field::CUSTOMER).is_empty()
        && [Field::VENUE, Field::CITY, Field::TITLE].into_iter().any(says_day_off);
    is_day_off.then_some(SkipReason::DayOff)
}

/// Adds what the row gives to `values`, and sets in `incoming` what only a new booking takes.
pub fn read_booking(
    cells: &Cells,
    scan: &FileScan,
    context: &ImportContext,
    incoming: &mut IncomingRecord,
    values: &mut Vec<(Field, Value)>,
    notes: &mut RowNotes,
) -> Result<(), FieldFault> {
    let times = TimeReader { cells, date_order: scan.date_order, today: context.today };
    let BookingTimes { start, end, has_time } = times.read(notes)?;
    let initial_times = [
        (Field::START, Value::Moment(start)),
        (Field::END, Value::Moment(end.unwrap_or(start))),
        (Field::ALL_DAY, Value::Flag(!has_time)),
    ];
    for (field, value) in initial_times {
        incoming.record.set(field, value).map_err(|error| (field, error.into()))?;
    }
    // A row that gives only a day leaves the start time of an existing booking as it is.
    if has_time || !cells.peek(Field::ALL_DAY).is_empty() {
        values.push((Field::START, Value::Moment(start)));
    }
    if let Some(end) = end
        && (has_time || end.date() > start.date())
    {
        values.push((Field::END, Value::Moment(end)));
    }

    let steps = StepReader {
        cells,
        steps: &context.steps,
        decimal: scan.decimal,
        date_order: scan.date_order,
        today: context.today,
    };
    let RowSteps { ticked, given, dates } = steps.read(values, notes)?;
    incoming.tick_dates = dates;
    let is_denied =
        |step: &StepId| !ticked.has(*step) && !cells.peek(Field::Step(*step)).is_empty();
    incoming.given_steps = given;
    incoming.denied_steps =
        [StepId::INVOICED, StepId::PAID].into_iter().filter(is_denied).collect();
    values.push((Field::STEPS, Value::Number(ticked.0.into())));

    // Where the file has customers, it is not guessed whom an invoiced booking is charged to.
    let needs_real_customer = ticked.has(StepId::INVOICED) && cells.columns.has(Field::CUSTOMER);
    let venue = cells.peek(Field::VENUE);
    if cells.peek(Field::CUSTOMER).is_empty() && !venue.is_empty() && !needs_real_customer {
        notes.decide(ImportDecision::VenueIsCustomer, cells.row.line, venue);
        values.push((Field::CUSTOMER, Value::text(venue)));
    }
    Ok(())
}
