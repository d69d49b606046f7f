//! The value of a field, whatever its kind.

use std::cmp::Ordering;

use chrono::{NaiveDate, NaiveDateTime};
use serde::{Deserialize, Serialize};

use super::{field::Field, field_spec::FieldKind};
use crate::{
    parse::{ParseError, ParseErrorKind, parse_flag},
    settings::Formats,
    text,
    values::{Birthday, Hundredths, Money, TaxRate},
};

/// What one field of one record holds.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Value {
    Empty,
    Text(String),
    Money(Money),
    Flag(bool),
    Birthday(Birthday),
    Moment(NaiveDateTime),
    /// A date with no time. A rule compares a moment with a day.
    Day(NaiveDate),
    Number(i64),
    Percent(Hundredths),
    /// Only reports hold a tax rate.
    TaxRate(TaxRate),
}

impl Value {
    /// The text, trimmed. Blank text gives [`Value::Empty`].
    pub fn text(text: &str) -> Self {
        match text.trim() {
            "" => Self::Empty,
            text => Self::Text(text.to_owned()),
        }
    }

    /// Reads what someone typed into a form.
    pub fn typed(
        kind: FieldKind,
        input: &str,
        formats: Formats,
        today: NaiveDate,
    ) -> Result<Self, ParseError> {
        let input = input.trim();
        match kind {
            _ if input.is_empty() => Ok(Self::Empty),
            FieldKind::Text => Ok(Self::text(input)),
            FieldKind::Money => formats.typed_money(input).map(Self::Money),
            FieldKind::Flag => Self::flag(input),
            FieldKind::Percent => Hundredths::typed_percent(input).map(Self::Percent),
            FieldKind::Moment => formats.typed_date(input, today).map(Self::Day),
            FieldKind::Birthday => formats.typed_birthday(input, today).map(Self::Birthday),
            FieldKind::Number => match input.replace(',', "").parse() {
                Ok(number) => Ok(Self::Number(number)),
                Err(_) => Err(ParseError::new(ParseErrorKind::NotAWholeNumber, input)),
            },
        }
    }

    /// Reads yes or no, as people and spreadsheets write them.
    pub fn flag(input: &str) -> Result<Self, ParseError> {
        parse_flag(input).map(Self::Flag)
    }

    /// The value as the screen shows it. [`Value::typed`] reads it back.
    pub fn shown(&self, formats: Formats) -> String {
        match self {
            Self::Empty => String::new(),
            Self::Text(text) => text.clone(),
            Self::Money(amount) => formats.money(*amount),
            Self::Flag(true) => "Yes".to_owned(),
            Self::Flag(false) => "No".to_owned(),
            Self::Birthday(birthday) => formats.birthday(*birthday),
            Self::Moment(moment) => formats.moment(*moment),
            Self::Day(day) => formats.date(*day),
            Self::Percent(percent) => formats.percent(*percent),
            Self::TaxRate(rate) => formats.percent(*rate),
            Self::Number(number) => number.to_string(),
        }
    }

    /// The value as files have it, whatever the book's formats.
    pub fn plain(self) -> String {
        match self {
            Self::Empty => String::new(),
            Self::Text(text) => text,
            Self::Money(amount) => amount.to_string(),
            Self::Flag(flag) => flag.to_string(),
            Self::Birthday(birthday) => birthday.to_string(),
            Self::Moment(moment) => moment.format("%Y-%m-%d %H:%M").to_string(),
            Self::Day(day) => day.to_string(),
            Self::Percent(percent) => percent.to_string(),
            Self::TaxRate(rate) => rate.to_string(),
            Self::Number(number) => number.to_string(),
        }
    }

    /// The date of a moment or a day.
    pub fn day(&self) -> Option<NaiveDate> {
        match *self {
            Self::Moment(moment) => Some(moment.date()),
            Self::Day(day) => Some(day),
            _ => None,
        }
    }

    /// The kind of field that holds such a value. `None` if the value is empty.
    pub fn kind(&self) -> Option<FieldKind> {
        match self {
            Self::Empty => None,
            Self::Text(_) => Some(FieldKind::Text),
            Self::Money(_) => Some(FieldKind::Money),
            Self::Flag(_) => Some(FieldKind::Flag),
            Self::Birthday(_) => Some(FieldKind::Birthday),
            Self::Moment(_) | Self::Day(_) => Some(FieldKind::Moment),
            Self::Number(_) => Some(FieldKind::Number),
            Self::Percent(_) | Self::TaxRate(_) => Some(FieldKind::Percent),
        }
    }

    /// How two values of `field` compare. `None` if either is empty, or they have nothing in
    /// common.
    pub fn compare(&self, other: &Self, field: Field) -> Option<Ordering> {
        match (self, other) {
            (Self::Text(a), Self::Text(b)) => Some(field.order_key(a).cmp(&field.order_key(b))),
            (Self::Money(a), Self::Money(b)) => Some(a.cmp(b)),
            (Self::Flag(a), Self::Flag(b)) => Some(a.cmp(b)),
            (Self::Birthday(a), Self::Birthday(b)) => a.compare(*b),
            (Self::Moment(a), Self::Moment(b)) => Some(a.cmp(b)),
            (Self::Moment(a), Self::Day(b)) => Some(a.date().cmp(b)),
            (Self::Day(a), Self::Day(b)) => Some(a.cmp(b)),
            (Self::Percent(a), Self::Percent(b)) => Some(a.cmp(b)),
            (Self::Number(a), Self::Number(b)) => Some(a.cmp(b)),
            _ => None,
        }
    }
}

impl Field {
    /// The key that orders a text in this field: its folded form, in which a code's numbers sort by
    /// size.
    pub fn order_key(self, value: &str) -> String {
        let folded = text::fold(value);
        if self == Self::CODE { text::natural(&folded) } else { folded }
    }
}
