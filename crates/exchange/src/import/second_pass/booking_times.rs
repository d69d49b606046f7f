//! A booking's start and end, which a file may spread over up to four columns.

use chrono::{Datelike, Months, NaiveDate, NaiveDateTime, NaiveTime, TimeDelta};
use greenroom_model::{
    Booking, DateOrder, Excerpt, Field, ImportDecision, ImportFault, WrittenDate,
};

use super::{faults::FieldFault, notes::RowNotes};
use crate::import::{
    rows::Cells,
    values::dates_and_times::{ClockTime, FirstDay, WrittenSpan},
};

pub struct BookingTimes {
    pub start: NaiveDateTime,
    pub end: Option<NaiveDateTime>,
    /// Whether the row gives a time of day, and not only days.
    pub has_time: bool,
}

/// The days and times that the cells of a start, or those of an end, hold.
#[derive(Clone, Copy)]
struct Span {
    day: Option<NaiveDate>,
    last_day: Option<NaiveDate>,
    from: Option<ClockTime>,
    until: Option<ClockTime>,
}

pub struct TimeReader<'a> {
    pub cells: &'a Cells<'a>,
    pub date_order: DateOrder,
    pub today: NaiveDate,
}

impl TimeReader<'_> {
    pub fn read(&self, notes: &mut RowNotes) -> Result<BookingTimes, FieldFault> {
        let line = self.cells.row.line;
        let start = self.read_columns(Field::START, Field::START_TIME)?;
        let end = self.read_columns(Field::END, Field::END_TIME)?;
        let Some(day) = start.day else { return Err((Field::START, ImportFault::NoDate)) };
        let last_day = end.day.or(start.last_day);
        let mut from = start.from;
        let mut until = end.from.or(start.until);
        if let Some(written) = from.zip(until)
            && last_day.is_none_or(|last| last == day)
        {
            let shortest = ClockTime::shortest_span(written.0, written.1);
            from = Some(shortest.0);
            until = Some(shortest.1);
            // Within one cell, as in "8–11pm", the meaning is too plain to need a note.
            if shortest != written && start.until.is_none() {
                notes.decide(ImportDecision::HalfOfDayGuessed, line, "");
            }
        }
        if [from, until].iter().flatten().any(|clock| clock.written.had_seconds_or_zone) {
            notes.decide(ImportDecision::SecondsOrZoneLeftOff, line, "");
        }
        let start = from.and_then(|clock| on_day(day, clock)).unwrap_or(day.into());
        let end = match (last_day, until) {
            (Some(last_day), Some(clock)) => on_day(last_day, clock),
            (Some(last_day), None) if last_day == day => Some(start),
            (Some(last_day), None) => Some(Booking::whole_days(start, last_day.into()).1),
            (None, Some(clock)) => match on_day(day, clock) {
                // From 22:00 to 02:00 is one night.
                Some(end) if end < start => end.checked_add_signed(TimeDelta::days(1)),
                end => end,
            },
            (None, None) => None,
        };
        Ok(BookingTimes { start, end, has_time: from.or(until).is_some() })
    }

    /// Reads the column of a day and that of its time. Either may hold a date, a time or both, as
    /// long as they agree.
    fn read_columns(&self, day_field: Field, time_field: Field) -> Result<Span, FieldFault> {
        let read = |field| self.read_cell(self.cells.take(field)).map_err(|fault| (field, fault));
        let main = read(day_field)?;
        let other = read(time_field)?;
        // A spreadsheet's date has midnight for a time, which yields to the column of the time.
        let has_time_cell = !self.cells.peek(time_field).is_empty();
        let from = match main.from {
            Some(clock) if clock.time() == NaiveTime::MIN && has_time_cell => None,
            from => from,
        };
        let days_differ = main.day.zip(other.day).is_some_and(|(a, b)| a != b);
        let times_differ = from.zip(other.from).is_some_and(|(a, b)| a.time() != b.time());
        if days_differ || times_differ {
            let with_value = |field| (field, Excerpt::of(self.cells.peek(field)));
            let fault = ImportFault::TimesDisagree(with_value(day_field), with_value(time_field));
            return Err((time_field, fault));
        }
        Ok(Span {
            day: main.day.or(other.day),
            last_day: main.last_day.or(other.last_day),
            from: from.or(other.from),
            until: main.until.or(other.until),
        })
    }

    fn read_cell(&self, cell: &str) -> Result<Span, ImportFault> {
        let WrittenSpan { first_day, last_day, from, until } = WrittenSpan::parse(cell)?;
        let read =
            |date: WrittenDate| date.date(self.date_order, self.today).map_err(ImportFault::Parse);
        let last_day = last_day.map(read).transpose()?;
        let day = match first_day {
            Some(FirstDay::Whole(date)) => Some(read(date)?),
            // In "30–2 May", the 30th is in the month before.
            Some(FirstDay::OfMonth(day)) => last_day.and_then(|last| {
                let months_back = Months::new(u32::from(day > last.day()));
                last.checked_sub_months(months_back)?.with_day(day)
            }),
            None => None,
        };
        Ok(Span { day, last_day, from, until })
    }
}

/// A time on this day, or on the next if it is written past midnight.
fn on_day(day: NaiveDate, clock: ClockTime) -> Option<NaiveDateTime> {
    day.and_time(clock.time()).checked_add_signed(TimeDelta::days(clock.is_next_day.into()))
}
