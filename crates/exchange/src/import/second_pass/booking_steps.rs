//! A booking's steps, from a list of steps, from a status, or from a column for each step.

use chrono::NaiveDate;
use greenroom_model::{
    DateOrder, DecimalMark, Field, ImportDecision, ImportFault, Money, StepId, Steps, TickDates,
    Ticks, Value, ValueFault, WrittenAmount,
    text::squashed,
    text::{fold, words},
};

use super::{faults::FieldFault, notes::RowNotes};
use crate::import::{
    rows::Cells,
    values::{
        cell_patterns::has_nonzero_digit,
        dates_and_times::{dates_in, ledger_day},
        word_lists::is_among,
    },
};

const CANCELLED: &str = "cancelled canceled cancel cxl cxld abgesagt storniert entfallt annule \
    annulee cancelado cancelada annullato geannuleerd afgelast installd";
const NEGATIONS: &str = "not nicht non no";
const DONE: &str = "done sent signed erledigt";
const NOT_DONE: &str = "open unpaid due pending outstanding notyet overdue offen unbezahlt";
const LIST_SEPARATORS: [char; 3] = [';', ',', '|'];
const ALL_STEPS: Ticks = Ticks(u32::MAX);

pub struct RowSteps {
    pub ticked: Ticks,
    /// The steps that the row says anything about, ticked or not.
    pub given: Ticks,
    pub dates: TickDates,
}

impl RowSteps {
    fn set(&mut self, step: StepId, is_done: bool) {
        self.ticked = self.ticked.with(step, is_done);
        self.given = self.given.with(step, true);
    }
}

pub struct StepReader<'a> {
    pub cells: &'a Cells<'a>,
    pub steps: &'a Steps,
    pub decimal: DecimalMark,
    pub date_order: DateOrder,
    pub today: NaiveDate,
}

impl StepReader<'_> {
    /// Reads the row's steps. If its status says whether it is cancelled, that joins `values`.
    pub fn read(
        &self,
        values: &mut Vec<(Field, Value)>,
        notes: &mut RowNotes,
    ) -> Result<RowSteps, FieldFault> {
        let cells = self.cells;
        let list = cells.take(Field::STEPS);
        let mut steps = RowSteps {
            ticked: self.parse_list(list).map_err(|fault| (Field::STEPS, fault))?,
            given: if list.is_empty() { Ticks::default() } else { ALL_STEPS },
            dates: self.read_dates(values, notes)?,
        };
        if let Some((is_cancelled, reached)) = self.read_status() {
            steps.ticked.0 |= reached.0;
            steps.given.0 |= reached.0;
            if cells.peek(Field::CANCELLED).is_empty() {
                values.push((Field::CANCELLED, Value::Flag(is_cancelled)));
            }
        }
        for step in self.steps.0.iter().map(|step| step.id) {
            let is_dated = match step {
                StepId::INVOICED => steps.dates.invoiced.is_some(),
                StepId::PAID => steps.dates.paid.is_some(),
                _ => false,
            };
            let is_done =
                if is_dated { Ok(Some(true)) } else { self.read_step_column(step, values, notes) };
            if let Some(is_done) = is_done.map_err(|fault| (Field::Step(step), fault))? {
                steps.set(step, is_done);
            }
        }
        if steps.ticked.has(StepId::PAID) && !steps.ticked.has(StepId::INVOICED) {
            let invoiced = Field::Step(StepId::INVOICED);
            if !cells.peek(invoiced).is_empty() {
                return Err((invoiced, ImportFault::PaidButNotInvoiced));
            }
            notes.decide(ImportDecision::PaidImpliesInvoiced, cells.row.line, "");
            steps.set(StepId::INVOICED, true);
        }
        Ok(steps)
    }

    /// The dates in the columns of the steps that post money. History posts none, so it has none.
    fn read_dates(
        &self,
        values: &[(Field, Value)],
        notes: &mut RowNotes,
    ) -> Result<TickDates, FieldFault> {
        if values.contains(&(Field::IS_HISTORY, Value::Flag(true))) {
            return Ok(TickDates::default());
        }
        let invoiced = self.read_date(Field::Step(StepId::INVOICED), notes)?;
        let paid = self.read_date(Field::Step(StepId::PAID), notes)?;
        Ok(TickDates { invoiced, paid })
    }

    fn read_date(
        &self,
        step: Field,
        notes: &mut RowNotes,
    ) -> Result<Option<NaiveDate>, FieldFault> {
        let cell = self.cells.take(step);
        let date = ledger_day(cell, self.date_order, self.today);
        let Some(date) = date.map_err(|error| (step, ImportFault::Parse(error)))? else {
            return Ok(None);
        };
        notes.decide(ImportDecision::DateDatesEntry, self.cells.row.line, cell);
        if date > self.today {
            notes.decide(ImportDecision::EntryInFuture, self.cells.row.line, cell);
        }
        Ok(Some(date))
    }

    /// Whether the status calls the booking off, and the steps that it names. A status that does
    /// neither is left unused.
    fn read_status(&self) -> Option<(bool, Ticks)> {
        let status = self.cells.peek(Field::STATUS);
        if status.is_empty() {
            return None;
        }
        let status = fold(status);
        let has_word_of = |list| words(&status).any(|word| is_among(word, list));
        let is_cancelled = has_word_of(CANCELLED) && !has_word_of(NEGATIONS);
        let reached = if is_cancelled {
            Ticks::default()
        } else if let Ok(listed) = self.parse_list(&status) {
            listed
        } else {
            let word = squashed(&status);
            let step = self.steps.0.iter().find(|step| is_among(&word, step.id.headers()))?;
            Ticks::default().with(step.id, true)
        };
        self.cells.take(Field::STATUS);
        Some((is_cancelled, reached))
    }

    /// Whether a step's own column says that it is done. The column may say yes or no, or give the
    /// date, the invoice's number or the amount.
    fn read_step_column(
        &self,
        step: StepId,
        values: &[(Field, Value)],
        notes: &mut RowNotes,
    ) -> Result<Option<bool>, ImportFault> {
        let cell = self.cells.take(Field::Step(step));
        if cell.is_empty() {
            return Ok(None);
        }
        let not_a_flag = match Value::flag(cell) {
            Ok(flag) => return Ok(Some(flag == Value::Flag(true))),
            Err(error) => error,
        };
        let word = squashed(cell);
        if word == squashed(self.steps.name(step))
            || is_among(&word, step.headers())
            || is_among(&word, DONE)
        {
            return Ok(Some(true));
        }
        let amount = WrittenAmount::parse(cell)
            .and_then(|amount| amount.read(amount.mark().unwrap_or(self.decimal)))
            .ok();
        if is_among(&word, NOT_DONE) || amount == Some(Money::ZERO) {
            return Ok(Some(false));
        }
        let is_date = dates_in(cell).next().is_some();
        let is_invoice_number = step == StepId::INVOICED
            && amount.is_none()
            && !cell.contains(' ')
            && has_nonzero_digit(cell);
        let is_fee =
            amount.is_some_and(|amount| values.contains(&(Field::FEE, Value::Money(amount))));
        if is_date || is_invoice_number || (is_fee && step.posts_money()) {
            notes.decide(ImportDecision::ValueTicksStep, self.cells.row.line, cell);
            Ok(Some(true))
        } else if amount.is_some() && step.posts_money() {
            Err(ValueFault::NotTheWholeFee(Field::Step(step)).of(cell))
        } else {
            Err(ImportFault::Parse(not_a_flag))
        }
    }

    /// Reads a list of steps' names. The longest name that fits is taken first, since a name may
    /// itself hold a separator.
    fn parse_list(&self, cell: &str) -> Result<Ticks, ImportFault> {
        let folded = fold(cell);
        let mut ticks = Ticks::default();
        let mut rest = folded.as_str();
        while !rest.is_empty() {
            let fitting = self.steps.0.iter().filter_map(|step| {
                match rest.strip_prefix(&fold(&step.name))?.trim_start() {
                    "" => Some((step.id, "")),
                    after => Some((step.id, after.strip_prefix(LIST_SEPARATORS)?.trim_start())),
                }
            });
            let Some((step, after)) = fitting.min_by_key(|(_, after)| after.len()) else {
                let name = rest.split(LIST_SEPARATORS).next().unwrap_or(rest);
                return Err(ValueFault::UnknownStep.of(name));
            };
            ticks = ticks.with(step, true);
            rest = after;
        }
        Ok(ticks)
    }
}
