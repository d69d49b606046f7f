use chrono::{NaiveDate, NaiveDateTime, TimeDelta};
use serde::{Deserialize, Serialize};

use super::{Field, Money, RecordId, Saved, StepId, Ticks, Value};

/// An artist's engagement for a customer. Its times are those on the venue's clock.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Booking {
    pub artist: Party,
    pub customer: Party,
    pub start: NaiveDateTime,
    pub end: NaiveDateTime,
    pub venue: String,
    pub fee: Money,
    pub steps: Ticks,
}

/// The artist or the customer of a booking. The book keeps the name in step with the record's.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Party {
    pub id: RecordId,
    pub name: String,
}

/// A stretch of time that includes its start and not its end.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Period {
    pub start: NaiveDateTime,
    pub end: NaiveDateTime,
}

impl Period {
    /// A booking of no length still takes its minute.
    pub fn new(start: NaiveDateTime, end: NaiveDateTime) -> Self {
        Self {
            start,
            end: end.max(start.checked_add_signed(TimeDelta::minutes(1)).unwrap_or(start)),
        }
    }

    pub fn days(first: NaiveDate, count: u8) -> Self {
        let start = NaiveDateTime::from(first);
        Self::new(start, start.checked_add_signed(TimeDelta::days(count.into())).unwrap_or(start))
    }

    pub fn overlaps(self, other: Self) -> bool {
        self.start < other.end && other.start < self.end
    }
}

/// What a calendar shows on one day.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct AgendaDay {
    pub date: NaiveDate,
    pub bookings: u64,
    /// The earliest few of them.
    pub first_bookings: Vec<Saved>,
    pub birthdays: u64,
    pub first_birthdays: Vec<Party>,
}

impl Booking {
    /// What has been invoiced and not paid.
    pub fn outstanding(&self) -> Money {
        if self.steps.has(StepId::INVOICED) && !self.steps.has(StepId::PAID) {
            self.fee
        } else {
            Money::ZERO
        }
    }

    pub fn title(&self) -> String {
        match self.venue.as_str() {
            "" => format!("{} for {}", self.artist.name, self.customer.name),
            venue => format!("{} at {venue}", self.artist.name),
        }
    }

    pub(super) fn get(&self, field: Field) -> Value {
        match field {
            Field::Artist => Value::text(&self.artist.name),
            Field::ArtistId => Value::Number(self.artist.id.0),
            Field::Customer => Value::text(&self.customer.name),
            Field::CustomerId => Value::Number(self.customer.id.0),
            Field::Start => Value::Moment(self.start),
            Field::End => Value::Moment(self.end),
            Field::Venue => Value::text(&self.venue),
            Field::Fee => Value::Money(self.fee),
            Field::Outstanding => Value::Money(self.outstanding()),
            Field::Steps => Value::Number(self.steps.0.into()),
            Field::Step(step) => Value::Flag(self.steps.has(step)),
            _ => Value::Empty,
        }
    }

    pub(super) fn set(&mut self, field: Field, value: Value) {
        match (field, value) {
            (Field::Artist, Value::Text(name)) => self.artist.name = name,
            (Field::ArtistId, Value::Number(id)) => self.artist.id = RecordId(id),
            (Field::Customer, Value::Text(name)) => self.customer.name = name,
            (Field::CustomerId, Value::Number(id)) => self.customer.id = RecordId(id),
            (Field::Start, Value::Moment(moment)) => self.start = moment,
            (Field::End, Value::Moment(moment)) => self.end = moment,
            (Field::Venue, Value::Text(text)) => self.venue = text,
            (Field::Fee, Value::Money(amount)) => self.fee = amount,
            (Field::Steps, Value::Number(bits)) => self.steps = Ticks(bits as u32),
            _ => {}
        }
    }
}
