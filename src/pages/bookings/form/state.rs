//! What the booking form holds, and what follows from that.

use chrono::NaiveDate;
use dioxus::prelude::*;

use super::times::{TimeSpan, Times, evening};
use crate::{
    api::Error,
    model::{Field, FieldError, FieldOrigin, List, Money, Record, SavedRecord, StepId, Value},
    pages::{
        book::Book,
        records::{RecordFormState, party_row},
        row::Row,
    },
};

/// The values that the form of a new booking starts with.
#[derive(Clone, Default, PartialEq)]
pub struct BookingDefaults {
    pub span: Option<TimeSpan>,
    pub all_day: bool,
    pub artist: Option<Row<SavedRecord>>,
}

impl BookingDefaults {
    pub fn evening_of(day: NaiveDate) -> Self {
        Self { span: evening(day), ..Self::default() }
    }
}

/// The values of the booking form's inputs.
#[derive(Clone, Copy, PartialEq)]
pub struct FormState {
    pub book: Book,
    pub artist: Signal<Option<Row<SavedRecord>>>,
    pub customer: Signal<Option<Row<SavedRecord>>>,
    pub times: Times,
    /// The other fields, whose inputs are made from the list's description.
    pub plain_fields: RecordFormState,
}

impl FormState {
    /// The values of the fields that `plain_fields` lacks, once their inputs are all filled.
    pub fn own_values(self) -> Option<Vec<(Field, Value)>> {
        let (artist, customer) = self.artist.cloned().zip(self.customer.cloned())?;
        let (start, end) = self.times.span()?;
        let steps = match self.original() {
            Some(record) => record.get(Field::STEPS).ok()?,
            None => Value::Empty,
        };
        Some(vec![
            (Field::ARTIST, Value::text(artist.record.name())),
            (Field::ARTIST_ID, Value::Number(artist.id.0)),
            (Field::CUSTOMER, Value::text(customer.record.name())),
            (Field::CUSTOMER_ID, Value::Number(customer.id.0)),
            (Field::START, Value::Moment(start)),
            (Field::END, Value::Moment(end)),
            (Field::ALL_DAY, Value::Flag(self.times.all_day.cloned())),
            (Field::STEPS, steps),
        ])
    }

    /// The saved booking that the edit starts from. A new booking has none.
    fn original(self) -> Option<Record> {
        Some(self.plain_fields.base.read().as_ref()?.record.clone())
    }

    pub fn is_changed(self, defaults: &BookingDefaults) -> bool {
        let is_own_changed = match self.original() {
            Some(original) => self.own_values().is_none_or(|own| {
                own.iter().any(|(field, value)| original.get(*field).as_ref() != Ok(value))
            }),
            None => {
                self.times.span() != defaults.span
                    || *self.artist.read() != defaults.artist
                    || self.customer.read().is_some()
            }
        };
        is_own_changed || self.plain_fields.is_changed()
    }

    /// A note on what saving an invoiced booking would change in the ledger, or leave in it, and
    /// the field to show the note beside.
    pub fn money_note(self) -> Option<(Field, String)> {
        let record = self.original()?;
        let original = record.booking()?;
        if !original.steps.has(StepId::INVOICED) {
            return None;
        }
        let fee = match self.plain_fields.value(Field::FEE)? {
            Value::Money(fee) => fee,
            _ => Money::ZERO,
        };
        let customer = self.customer.read().as_ref()?.id;
        if fee != original.fee || customer != original.customer.id {
            let note = if original.billed > Money::ZERO {
                "Its invoices stay as they are."
            } else {
                "Its charge will change to match. Payments stay as they are."
            };
            Some((Field::FEE, note.to_owned()))
        } else if self.is_cancelled() {
            let note = "Its charge stays in the ledger while it is invoiced.";
            Some((Field::CANCELLED, note.to_owned()))
        } else {
            None
        }
    }

    pub fn is_cancelled(self) -> bool {
        self.plain_fields.value(Field::CANCELLED) == Some(Value::Flag(true))
    }

    /// Fills the artist, the customer and the times from a booking.
    pub fn fill_own(mut self, record: &Record) {
        let Some(booking) = record.booking() else { return };
        self.artist.set(party_row(List::Artists, &booking.artist));
        self.customer.set(party_row(List::Customers, &booking.customer));
        self.times.fill((booking.start, booking.end), booking.all_day);
    }

    /// Fills the form from someone else's `newer` version, with our changes on top.
    /// Returns a message that lists their changes.
    pub fn rebase(
        mut self,
        original: &Record,
        ours: &Record,
        newer: SavedRecord,
    ) -> Result<String, FieldError> {
        let message = format!(
            "{}, so nothing is saved yet. They saved:\n{}\nSave again to put your changes on top",
            Error::Conflict,
            self.describe_changes(original, &newer.record).join("\n")
        );
        let list = original.list();
        let mut merged = Record::blank(list);
        for field in list.writable_fields() {
            let we_changed_it = ours.get(field) != original.get(field);
            let source = if we_changed_it { ours } else { &newer.record };
            merged.set(field, source.get(field)?)?;
        }
        self.fill_own(&merged);
        self.plain_fields.fill(&merged);
        self.plain_fields.base.set(Some(newer));
        Ok(message)
    }

    /// A line for each entered field, and each step that posts money, that differs in `new`.
    fn describe_changes(self, old: &Record, new: &Record) -> Vec<String> {
        let formats = *self.book.formats.peek();
        let steps = self.book.overview.peek().steps.clone();
        let mut lines = Vec::new();
        for spec in old.list().stored() {
            let is_entered = spec.origin == FieldOrigin::Entered && !spec.is_internal;
            if is_entered && new.get(spec.field) != old.get(spec.field) {
                lines.push(format!("{}: {}", spec.label, new.shown(spec.field, formats)));
            }
        }
        for step in [StepId::INVOICED, StepId::PAID] {
            let is_ticked =
                |record: &Record| record.booking().is_some_and(|booking| booking.steps.has(step));
            if is_ticked(new) != is_ticked(old) {
                let answer = if is_ticked(new) { "yes" } else { "no" };
                lines.push(format!("{}: {answer}", steps.name(step)));
            }
        }
        lines
    }
}
