//! A row of a file as a record, and how it changes a record in the book.

use chrono::NaiveDate;
use greenroom_model::{
    Field, FieldError, ImportFault, List, Money, Record, StepId, TickDates, Ticks, Value,
    text::fold,
};

pub struct IncomingRecord {
    pub line: u64,
    pub record: Record,
    /// The fields that the row has a value for. The others say nothing about a record in the book.
    pub(super) given: Vec<Field>,
    /// The steps that the row says anything about.
    pub(super) given_steps: Ticks,
    /// The steps whose own columns say no, which counts for more than missing from a list of steps.
    pub(super) denied_steps: Ticks,
    /// The days on which the row says that it was invoiced and paid.
    pub tick_dates: TickDates,
    /// The lines of the record's notes that come from unused columns.
    pub(super) added_notes: Vec<String>,
    /// For each record that the row refers to, its code, if the file has a column for that.
    pub codes: Vec<Option<String>>,
}

impl IncomingRecord {
    pub(super) fn new(line: u64, list: List) -> Self {
        Self {
            line,
            record: Record::blank(list),
            given: Vec::new(),
            given_steps: Ticks::default(),
            denied_steps: Ticks::default(),
            tick_dates: TickDates::default(),
            added_notes: Vec::new(),
            codes: Vec::new(),
        }
    }

    /// Sets a field to a value that the row gives.
    pub(super) fn give(&mut self, field: Field, value: Value) -> Result<(), FieldError> {
        self.record.set(field, value)?;
        self.given.push(field);
        Ok(())
    }

    pub(super) fn add_note(&mut self, line: String) -> Result<(), FieldError> {
        let notes = with_lines(self.record.get(Field::NOTES)?, std::slice::from_ref(&line));
        self.record.set(Field::NOTES, notes)?;
        self.added_notes.push(line);
        Ok(())
    }

    /// The earliest day on which the row posts money as a new record, if it posts any.
    pub fn first_posting_day(&self, today: NaiveDate) -> Option<NaiveDate> {
        let has_amount = |field| matches!(self.record.get(field), Ok(Value::Money(amount)) if amount != Money::ZERO);
        let is_set = |field| self.record.get(field) == Ok(Value::Flag(true));
        if has_amount(Field::OPENING_BALANCE) {
            // An opening balance comes before every entry.
            Some(NaiveDate::MIN)
        } else if is_set(Field::IMPORTED) && has_amount(Field::OUTSTANDING) {
            self.record.get(Field::DATE).ok()?.day()
        } else if is_set(Field::Step(StepId::INVOICED))
            && !is_set(Field::IS_HISTORY)
            && has_amount(Field::FEE)
        {
            let TickDates { invoiced, paid } = self.tick_dates;
            let charged_on = invoiced.unwrap_or(today);
            let is_paid = is_set(Field::Step(StepId::PAID));
            Some(if is_paid { charged_on.min(paid.unwrap_or(today)) } else { charged_on })
        } else {
            None
        }
    }

    /// The field which shows that the row is another document than `old`, which has its number.
    pub fn contradicts(&self, old: &Record) -> Option<Field> {
        let differs = |field: &Field| match (self.record.get(*field), old.get(*field)) {
            (Ok(Value::Text(new)), Ok(Value::Text(old))) => fold(&new) != fold(&old),
            // What is outstanding has stood in for the total, and may be any part of it.
            (Ok(Value::Money(new)), Ok(Value::Money(old))) if !self.given.contains(field) => {
                new > old
            }
            (new, old) => new != old,
        };
        [Field::CUSTOMER, Field::DATE, Field::TOTAL].into_iter().find(differs)
    }

    /// Whether the row gives a value for the field, and `old` has another.
    pub fn differs_in(&self, field: Field, old: &Record) -> bool {
        self.given.contains(&field) && self.record.get(field) != old.get(field)
    }

    /// `old` with the values that the row gives.
    pub fn merged_into(&self, old: &Record) -> Result<Record, ImportFault> {
        let held = self.held_steps(old);
        let mut merged = Record::blank(old.list());
        for field in old.list().writable_fields() {
            merged.set(field, self.merged_value(field, old, held)?)?;
        }
        let has = |step| merged.get(Field::Step(step)) == Ok(Value::Flag(true));
        if has(StepId::PAID) && !has(StepId::INVOICED) {
            return Err(ImportFault::PaidInBookButNotInvoiced);
        }
        merged.tidied().map_err(|problem| ImportFault::Invalid(problem.reason))
    }

    /// The value that a field of `old` has after the import. The row leaves the `held` ticks alone.
    fn merged_value(&self, field: Field, old: &Record, held: Ticks) -> Result<Value, FieldError> {
        let is_given = |field| self.given.contains(&field);
        let references = old.list().description().references;
        let is_reference = references.iter().any(|reference| reference.name == field);
        Ok(match (field, old.get(field)?, self.record.get(field)?) {
            (Field::STEPS, Value::Number(old), Value::Number(new)) => {
                let given = i64::from(self.given_steps.0 & !held.0);
                Value::Number((old & !given) | (new & given))
            }
            // The opening balance is history, and the references are what the row was matched by.
            (_, old, _) if field == Field::OPENING_BALANCE || is_reference => old,
            // A row with the second number alone says nothing of the first.
            (Field::PHONE, own, new)
                if new == old.get(Field::OTHER_PHONE)? && !is_given(Field::OTHER_PHONE) =>
            {
                own
            }
            (_, _, new) if is_given(field) => new,
            (Field::NOTES, old, _) => with_lines(old, &self.added_notes),
            (Field::END, end, new) if is_given(Field::START) => {
                self.moved_end(old, end).unwrap_or(new)
            }
            (Field::ALL_DAY, _, new)
                if is_given(Field::START)
                    && old.get(Field::START)? != self.record.get(Field::START)? =>
            {
                new
            }
            (_, old, _) => old,
        })
    }

    /// Whether the row has a booking as unpaid that is paid in the book.
    pub fn lacks_payment(&self, old: &Record) -> bool {
        let is_paid =
            |record: &Record| record.get(Field::Step(StepId::PAID)) == Ok(Value::Flag(true));
        is_paid(old) && !is_paid(&self.record) && self.given_steps.has(StepId::PAID)
    }

    /// The ticks that the row cannot take away: that of an issued invoice, and that of a payment
    /// unless the row's own column for it says no.
    fn held_steps(&self, old: &Record) -> Ticks {
        let keeps_payment = self.lacks_payment(old) && !self.denied_steps.has(StepId::PAID);
        let is_billed = old.get(Field::ON_INVOICE) == Ok(Value::Flag(true));
        let keeps_invoice =
            is_billed || (keeps_payment && !self.denied_steps.has(StepId::INVOICED));
        Ticks::default().with(StepId::PAID, keeps_payment).with(StepId::INVOICED, keeps_invoice)
    }

    /// The end of a booking whose start moves. It lasts as long as it did, unless it took all day.
    fn moved_end(&self, old: &Record, end: Value) -> Option<Value> {
        let Ok(Value::Moment(old_start)) = old.get(Field::START) else { return None };
        let Ok(Value::Moment(new_start)) = self.record.get(Field::START) else { return None };
        let Value::Moment(end) = end else { return None };
        let was_all_day = old.get(Field::ALL_DAY) == Ok(Value::Flag(true));
        if was_all_day && new_start != old_start {
            return (end.date() > new_start.date()).then_some(Value::Moment(end));
        }
        end.checked_add_signed(new_start - old_start).map(Value::Moment)
    }
}

/// `notes`, with those of the `lines` added that it lacks.
fn with_lines(notes: Value, lines: &[String]) -> Value {
    let mut notes = notes.plain();
    for line in lines {
        if !format!("\n{notes}\n").contains(&format!("\n{line}\n")) {
            notes.push('\n');
            notes.push_str(line);
        }
    }
    Value::text(&notes)
}
