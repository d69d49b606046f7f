use std::cmp::Ordering;

use chrono::{NaiveDate, NaiveDateTime};
use serde::{Deserialize, Serialize};

use super::{Birthday, Field, FieldKind, Formats, Hundredths, Money, text};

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
    /// A date with no time. Rules compare moments with these.
    Day(NaiveDate),
    Number(i64),
    Percent(Hundredths),
}

impl Value {
    /// Trimmed text; blank text is no value.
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
        format: Formats,
        today: NaiveDate,
    ) -> Result<Self, String> {
        let input = input.trim();
        match kind {
            _ if input.is_empty() => Ok(Self::Empty),
            FieldKind::Text => Ok(Self::text(input)),
            FieldKind::Money => format.typed_money(input).map(Self::Money),
            FieldKind::Flag => Self::flag(input),
            FieldKind::Percent => Hundredths::typed_percent(input).map(Self::Percent),
            FieldKind::Moment => format.typed_date(input, today).map(Self::Day),
            FieldKind::Birthday => format.typed_birthday(input, today).map(Self::Birthday),
            FieldKind::Number => (input.replace(',', "").parse().map(Self::Number))
                .map_err(|_| format!("{} is not a whole number", text::quoted(input))),
        }
    }

    /// Yes or no, as people and spreadsheets write them.
    pub fn flag(input: &str) -> Result<Self, String> {
        match text::fold(input).as_str() {
            "yes" | "y" | "true" | "t" | "1" | "x" | "ja" | "j" | "wahr" | "oui" | "vrai"
            | "si" | "sim" | "tak" | "verdadero" | "vero" | "waar" | "sant" | "ein" | "on"
            | "ok" | "checked" | "active" | "aktiv" | "actif" | "activo" | "✓" | "✔" | "☑"
            | "✅" | "√" => Ok(Self::Flag(true)),
            "no" | "n" | "false" | "f" | "0" | "nein" | "falsch" | "non" | "faux" | "falso"
            | "nee" | "nej" | "nei" | "nao" | "nie" | "onwaar" | "falskt" | "aus" | "off"
            | "unchecked" | "inactive" | "inaktiv" | "inactif" | "inactivo" | "✗" | "✘" | "☐"
            | "❌" => Ok(Self::Flag(false)),
            _ => Err(format!("{} is not yes or no", text::quoted(input))),
        }
    }

    /// The value as the screen shows it. [`Value::typed`] reads it back.
    pub fn shown(&self, format: Formats) -> String {
        match self {
            Self::Empty => String::new(),
            Self::Text(text) => text.clone(),
            Self::Money(amount) => format.money(*amount),
            Self::Flag(flag) => if *flag { "Yes" } else { "No" }.to_owned(),
            Self::Birthday(birthday) => format.birthday(*birthday),
            Self::Moment(moment) => format.moment(*moment),
            Self::Day(day) => format.date(*day),
            Self::Percent(percent) => format.percent(*percent),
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
            Self::Number(number) => number.to_string(),
        }
    }

    pub fn day(&self) -> Option<NaiveDate> {
        match *self {
            Self::Moment(moment) => Some(moment.date()),
            Self::Day(day) => Some(day),
            _ => None,
        }
    }

    pub fn kind(&self) -> Option<FieldKind> {
        match self {
            Self::Empty => None,
            Self::Text(_) => Some(FieldKind::Text),
            Self::Money(_) => Some(FieldKind::Money),
            Self::Flag(_) => Some(FieldKind::Flag),
            Self::Birthday(_) => Some(FieldKind::Birthday),
            Self::Moment(_) | Self::Day(_) => Some(FieldKind::Moment),
            Self::Number(_) => Some(FieldKind::Number),
            Self::Percent(_) => Some(FieldKind::Percent),
        }
    }

    /// How two values of `field` compare; `None` if either is empty or they have nothing in common.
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
    /// What text in this field is ordered by: its folded form, and for codes the size of their numbers.
    pub fn order_key(self, value: &str) -> String {
        let folded = text::fold(value);
        if self == Self::CODE { text::natural(&folded) } else { folded }
    }
}
