//! A row of a file as a record, and what it makes of a record in the book.

use greenroom_model::{Field, List, Record, StepId, Ticks, Value};

pub struct Incoming {
    pub line: u64,
    pub record: Record,
    /// The fields that the row has a value for. The others say nothing about a record in the book.
    pub(super) given: Vec<Field>,
    pub(super) given_steps: Ticks,
    /// The steps whose own columns say no. A list of steps that only lacks one says less.
    pub(super) denied_steps: Ticks,
    /// The lines of its notes that come from unused columns.
    pub(super) added_notes: Vec<String>,
    /// The codes of the records that it names, if the file has columns for them.
    pub codes: Vec<Option<String>>,
}

impl Incoming {
    pub(super) fn new(line: u64, list: List) -> Self {
        let (given, given_steps, denied_steps, added_notes, codes) = Default::default();
        Self {
            line,
            record: Record::from_values(list, []),
            given,
            given_steps,
            denied_steps,
            added_notes,
            codes,
        }
    }

    pub(super) fn give(&mut self, field: Field, value: Value) {
        self.record.set(field, value);
        self.given.push(field);
    }

    pub(super) fn add_note(&mut self, line: String) {
        self.record.set(
            Field::NOTES,
            with_lines(self.record.get(Field::NOTES), std::slice::from_ref(&line)),
        );
        self.added_notes.push(line);
    }

    /// `old` with the values that the row gives.
    pub fn over(&self, old: &Record) -> Result<Record, String> {
        let (list, is_given) = (old.list(), |field| self.given.contains(&field));
        let is_reference =
            |field| list.described().references.iter().any(|named| named.name == field);
        let held = self.held_steps(old);
        let value = |field| match (field, old.get(field), self.record.get(field)) {
            (Field::STEPS, Value::Number(old), Value::Number(new)) => {
                let given = i64::from(self.given_steps.0 & !held.0);
                Value::Number(old & !given | new & given)
            }
            // These are the record's history, or found it.
            (_, old, _) if field == Field::OPENING_BALANCE || is_reference(field) => old,
            // A row with the second number alone says nothing of the first.
            (Field::PHONE, own, new)
                if new == old.get(Field::OTHER_PHONE) && !is_given(Field::OTHER_PHONE) =>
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
                    && old.get(Field::START) != self.record.get(Field::START) =>
            {
                new
            }
            (_, old, _) => old,
        };
        let merged =
            Record::from_values(list, list.stored().map(|spec| (spec.field, value(spec.field))));
        let has = |step| merged.get(Field::Step(step)) == Value::Flag(true);
        if has(StepId::PAID) && !has(StepId::INVOICED) {
            return Err("this booking is not invoiced here, but is paid in the book".to_owned());
        }
        merged.tidied().map_err(|problem| problem.reason)
    }

    /// Whether it has a booking as unpaid that is paid in the book.
    pub fn lacks_payment(&self, old: &Record) -> bool {
        let is_paid = |record: &Record| record.get(Field::Step(StepId::PAID)) == Value::Flag(true);
        is_paid(old) && !is_paid(&self.record) && self.given_steps.has(StepId::PAID)
    }

    /// The ticks that the row does not take away: an invoice's, and a payment's unless it says no to that.
    fn held_steps(&self, old: &Record) -> Ticks {
        let is_spared = self.lacks_payment(old) && !self.denied_steps.has(StepId::PAID);
        let is_billed = matches!(old.get(Field::BILLED), Value::Money(net) if net.minor() > 0);
        Ticks::default().with(StepId::PAID, is_spared).with(
            StepId::INVOICED,
            is_billed || is_spared && !self.denied_steps.has(StepId::INVOICED),
        )
    }

    /// A booking that moves lasts as long as it did, unless it took all day.
    fn moved_end(&self, old: &Record, end: Value) -> Option<Value> {
        let (Value::Moment(from), Value::Moment(to), Value::Moment(end)) =
            (old.get(Field::START), self.record.get(Field::START), end)
        else {
            return None;
        };
        let is_all_day = old.get(Field::ALL_DAY) == Value::Flag(true);
        match (from == to, is_all_day) {
            (false, true) => (end.date() > to.date()).then_some(Value::Moment(end)),
            _ => end.checked_add_signed(to - from).map(Value::Moment),
        }
    }
}

/// Notes with those of the lines that they lack.
fn with_lines(notes: Value, lines: &[String]) -> Value {
    let add = |notes: String, line: &String| match format!("\n{notes}\n")
        .contains(&format!("\n{line}\n"))
    {
        true => notes,
        false => notes + "\n" + line,
    };
    Value::text(&lines.iter().fold(notes.plain(), add))
}
