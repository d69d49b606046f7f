//! A booking's times and steps, which a file may spread over several columns.

use chrono::{Datelike, Months, NaiveDate, NaiveDateTime, NaiveTime, TimeDelta};
use greenroom_model::{
    Booking, Field, StepId, Ticks, Value, WrittenAmount,
    text::{fold, quoted, words},
};

use super::{
    Incoming, amounts,
    cells::Cells,
    columns::Book,
    headers::{is_among, whole},
    moments::{
        Clock, Day, When, {self},
    },
    survey::Survey,
    tally::Tally,
};

type Read<T> = Result<T, (Field, String)>;

const CANCELLED: &str = "cancelled canceled cancel cxl cxld abgesagt storniert entfallt annule annulee cancelado cancelada \
    annullato geannuleerd afgelast installd";
const DAYS_OFF: &str = "off dayoff offday travel travelday driveday restday frei reisetag relache";
const NOT_DONE: &str = "open unpaid due pending outstanding notyet overdue offen unbezahlt";

pub struct BookingRow<'a> {
    pub cells: &'a Cells<'a>,
    pub survey: &'a Survey,
    pub book: &'a Book,
}

/// What one or two cells say of a start, or of an end.
#[derive(Clone, Copy, Default)]
struct Said {
    day: Option<NaiveDate>,
    last_day: Option<NaiveDate>,
    from: Option<Clock>,
    until: Option<Clock>,
}

impl BookingRow<'_> {
    /// What a row of a tour list is that books nothing.
    pub fn is_no_booking(&self) -> Option<&'static str> {
        let (cells, row) = (self.cells, self.cells.row);
        let is_off = |field| is_among(&whole(cells.peek(field)), DAYS_OFF);
        if row.filled().nth(1).is_none() && self.survey.columns.in_file().nth(1).is_some() {
            let only = row.filled().next().unwrap_or_default();
            // A name or an amount alone is a booking that lacks the rest.
            let is_heading = row.cell(0) == only
                && only.contains(|c: char| c.is_ascii_digit())
                && WrittenAmount::parse(only).is_err();
            return is_heading.then(|| {
                if moments::dates(only).next().is_some() {
                    "a day with no show"
                } else {
                    "a heading"
                }
            });
        }
        let is_free = !self.survey.columns.is_own
            && !amounts::is_nonzero(cells.peek(Field::FEE))
            && cells.peek(Field::CUSTOMER).is_empty();
        (is_free && [Field::VENUE, Field::CITY, Field::TITLE].into_iter().any(is_off))
            .then_some("a day off")
    }

    /// Adds what the row gives to `values`, and what only a new booking takes to `incoming`.
    pub fn add(
        &self,
        incoming: &mut Incoming,
        values: &mut Vec<(Field, Value)>,
        tally: &mut Tally,
    ) -> Read<()> {
        let (cells, line) = (self.cells, self.cells.row.line);
        let (start, end, has_time) = self.times(tally)?;
        incoming.record.set(Field::START, Value::Moment(start));
        incoming.record.set(Field::END, Value::Moment(end.unwrap_or(start)));
        incoming.record.set(Field::ALL_DAY, Value::Flag(!has_time));
        // A day alone takes no time away from a booking that has one.
        if has_time || !cells.peek(Field::ALL_DAY).is_empty() {
            values.push((Field::START, Value::Moment(start)));
        }
        values.extend(
            end.filter(|end| has_time || end.date() > start.date())
                .map(|end| (Field::END, Value::Moment(end))),
        );

        let (ticks, given) = self.ticks(values, tally)?;
        incoming.given_steps = given;
        let has_column = |step: &StepId| !cells.peek(Field::Step(*step)).is_empty();
        incoming.denied_steps = [StepId::INVOICED, StepId::PAID]
            .into_iter()
            .filter(|step| !ticks.has(*step))
            .filter(has_column)
            .collect();
        values.push((Field::STEPS, Value::Number(ticks.0.into())));
        // Where the file has customers, a charge is not left to a guess.
        let is_unsure =
            ticks.has(StepId::INVOICED) && self.survey.columns.index(Field::CUSTOMER).is_some();
        if cells.peek(Field::CUSTOMER).is_empty()
            && !cells.peek(Field::VENUE).is_empty()
            && !is_unsure
        {
            tally.decide(
                "With no customer, the venue was taken for one",
                line,
                cells.peek(Field::VENUE),
            );
            values.push((Field::CUSTOMER, Value::text(cells.peek(Field::VENUE))));
        }
        Ok(())
    }

    /// The start, the end if there is one, and whether there is a time of day.
    fn times(&self, tally: &mut Tally) -> Read<(NaiveDateTime, Option<NaiveDateTime>, bool)> {
        let (start, end) = (
            self.moment(Field::START, Field::START_TIME)?,
            self.moment(Field::END, Field::END_TIME)?,
        );
        let day = start.day.ok_or_else(|| (Field::START, "a date is needed".to_owned()))?;
        let (last_day, mut from, mut until) =
            (end.day.or(start.last_day), start.from, end.from.or(start.until));
        if let Some(written) = from.zip(until).filter(|_| last_day.is_none_or(|last| last == day)) {
            let settled = Clock::settle(written.0, written.1);
            (from, until) = (Some(settled.0), Some(settled.1));
            if settled != written && start.until.is_none() {
                tally.decide(
                    "A time with no am or pm was taken to lie close to the other",
                    self.cells.row.line,
                    "",
                );
            }
        }
        if [from, until].iter().flatten().any(|clock| clock.written.had_more) {
            tally.decide(
                "Times are kept as written, to the minute, so seconds or a time zone were left off",
                self.cells.row.line,
                "",
            );
        }
        let on = |day: NaiveDate, clock: Clock| {
            day.and_time(clock.time()).checked_add_signed(TimeDelta::days(clock.is_next_day.into()))
        };
        let start = from.and_then(|clock| on(day, clock)).unwrap_or(day.into());
        let end = match (last_day, until) {
            (Some(last_day), Some(clock)) => on(last_day, clock),
            (Some(last_day), None) if last_day == day => Some(start),
            (Some(last_day), None) => Some(Booking::whole_days(start, last_day.into()).1),
            // From 22:00 to 02:00 is one night.
            (None, Some(clock)) => on(day, clock)
                .and_then(|end| end.checked_add_signed(TimeDelta::days((end < start).into()))),
            (None, None) => None,
        };
        Ok((start, end, from.or(until).is_some()))
    }

    /// Either column may hold a date, a time or both, as long as they agree.
    fn moment(&self, main: Field, second: Field) -> Read<Said> {
        let [first, other] = [main, second]
            .map(|field| self.said(self.cells.take(field)).map_err(|reason| (field, reason)));
        let (first, other) = (first?, other?);
        let from = first.from.filter(|clock| {
            clock.time() != NaiveTime::MIN
                || other.from.is_none() && self.cells.peek(second).is_empty()
        });
        if first.day.zip(other.day).is_some_and(|(a, b)| a != b)
            || from.zip(other.from).is_some_and(|(a, b)| a.time() != b.time())
        {
            let (name, cells) = (
                main.name(),
                [second, main].map(|field| quoted(self.cells.peek(field))).join(" disagrees with "),
            );
            return Err((
                second,
                format!("{cells}; choose the column with --map {name}=HEADER --map {name}_time="),
            ));
        }
        Ok(Said {
            day: first.day.or(other.day),
            last_day: first.last_day.or(other.last_day),
            from: from.or(other.from),
            until: first.until.or(other.until),
        })
    }

    fn said(&self, cell: &str) -> Result<Said, String> {
        let When { first, last, from, until } = When::parse(cell)?;
        let read =
            |date: greenroom_model::WrittenDate| date.date(self.survey.date_order, self.book.today);
        let last_day = last.map(read).transpose()?;
        let day = match first {
            Some(Day::Whole(date)) => Some(read(date)?),
            Some(Day::OfMonth(day)) => last_day.and_then(|last| {
                last.checked_sub_months(Months::new((day > last.day()).into()))?.with_day(day)
            }),
            None => None,
        };
        Ok(Said { day, last_day, from, until })
    }

    /// The steps that are ticked, and those that the row says anything of.
    fn ticks(&self, values: &mut Vec<(Field, Value)>, tally: &mut Tally) -> Read<(Ticks, Ticks)> {
        let (cells, listed) = (self.cells, self.cells.take(Field::STEPS));
        let mut ticks = self.listed(listed).map_err(|reason| (Field::STEPS, reason))?;
        let mut given = Ticks(if listed.is_empty() { 0 } else { u32::MAX });
        if let Some((is_cancelled, reached)) = self.status() {
            (ticks, given) = (Ticks(ticks.0 | reached.0), Ticks(given.0 | reached.0));
            values.extend(
                cells
                    .peek(Field::CANCELLED)
                    .is_empty()
                    .then_some((Field::CANCELLED, Value::Flag(is_cancelled))),
            );
        }
        for step in self.book.steps.0.iter().map(|step| step.id) {
            if let Some(is_done) =
                self.is_done(step, values, tally).map_err(|reason| (Field::Step(step), reason))?
            {
                (ticks, given) = (ticks.with(step, is_done), given.with(step, true));
            }
        }
        if ticks.has(StepId::PAID) && !ticks.has(StepId::INVOICED) {
            if !cells.peek(Field::Step(StepId::INVOICED)).is_empty() {
                return Err((
                    Field::Step(StepId::INVOICED),
                    "a booking that is paid must be invoiced".to_owned(),
                ));
            }
            tally.decide(
                "What is paid has been invoiced, so that step was ticked too",
                cells.row.line,
                "",
            );
            (ticks, given) =
                (ticks.with(StepId::INVOICED, true), given.with(StepId::INVOICED, true));
        }
        Ok((ticks, given))
    }

    /// Whether the status calls the booking off, and the steps that it names. Any other is left unused.
    fn status(&self) -> Option<(bool, Ticks)> {
        let folded =
            fold(Some(self.cells.peek(Field::STATUS)).filter(|status| !status.is_empty())?);
        let is_cancelled = words(&folded).any(|word| is_among(word, CANCELLED))
            && !words(&folded).any(|word| is_among(word, "not nicht non no"));
        let is_named = |step: &&greenroom_model::Step| is_among(&whole(&folded), step.id.headers());
        let named = self
            .book
            .steps
            .0
            .iter()
            .find(is_named)
            .map(|step| Ticks::default().with(step.id, true));
        let reached =
            if is_cancelled { Ticks::default() } else { self.listed(&folded).ok().or(named)? };
        self.cells.take(Field::STATUS);
        Some((is_cancelled, reached))
    }

    /// A step's column may say yes or no, or when it was done, or give the invoice's number or the amount.
    fn is_done(
        &self,
        step: StepId,
        values: &[(Field, Value)],
        tally: &mut Tally,
    ) -> Result<Option<bool>, String> {
        let cell = self.cells.take(Field::Step(step));
        let refusal = match Value::flag(cell) {
            _ if cell.is_empty() => return Ok(None),
            Ok(flag) => return Ok(Some(flag == Value::Flag(true))),
            Err(refusal) => refusal,
        };
        let (word, amount) = (
            whole(cell),
            WrittenAmount::parse(cell)
                .and_then(|amount| amount.read(amount.mark().unwrap_or(self.survey.decimal))),
        );
        if word == whole(self.book.steps.name(step))
            || is_among(&word, step.headers())
            || is_among(&word, "done sent signed erledigt")
        {
            return Ok(Some(true));
        } else if is_among(&word, NOT_DONE) || amount == Ok(greenroom_model::Money::ZERO) {
            return Ok(Some(false));
        }
        let is_fee = amount
            .as_ref()
            .is_ok_and(|amount| values.contains(&(Field::FEE, Value::Money(*amount))));
        let is_number = step == StepId::INVOICED
            && amount.is_err()
            && !cell.contains(' ')
            && amounts::is_nonzero(cell);
        if moments::dates(cell).next().is_some() || is_number || is_fee && step.posts_money() {
            tally.decide(
                "A date, an invoice’s number or the whole fee ticks its step, and is not kept",
                self.cells.row.line,
                cell,
            );
            return Ok(Some(true));
        }
        Err(match amount {
            Ok(_) if step.posts_money() => format!(
                "{} is not the whole fee; write yes or no, or leave the column out with --map {}=",
                quoted(cell),
                Field::Step(step).name()
            ),
            _ => refusal,
        })
    }

    /// The longest name that fits is taken first, since a name may itself hold a separator.
    fn listed(&self, cell: &str) -> Result<Ticks, String> {
        const BETWEEN: [char; 3] = [';', ',', '|'];
        let (folded, mut ticks) = (fold(cell), Ticks::default());
        let mut rest = folded.as_str();
        while !rest.is_empty() {
            let fitting = self.book.steps.0.iter().filter_map(|step| {
                let after = rest.strip_prefix(&fold(&step.name))?.trim_start();
                Some((
                    step.id,
                    if after.is_empty() {
                        after
                    } else {
                        after.strip_prefix(BETWEEN)?.trim_start()
                    },
                ))
            });
            let (step, after) = fitting.min_by_key(|(_, after)| after.len()).ok_or_else(|| {
                let name = quoted(rest.split(BETWEEN).next().unwrap_or(rest));
                format!("this book has no step {name}; add it under Bookings, or leave the column out with --map steps=")
            })?;
            (ticks, rest) = (ticks.with(step, true), after);
        }
        Ok(ticks)
    }
}
