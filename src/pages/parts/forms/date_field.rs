//! Date fields that read what is typed in the book's formats.

use chrono::NaiveDate;
use dioxus::prelude::*;

use crate::{
    controls::{DateBounds, DatePicker},
    model::Birthday,
    pages::{book::use_book, parts::sentence},
};

/// What a date field accepts.
#[derive(Clone, Copy, PartialEq)]
pub enum DateKind {
    /// A full date.
    Day,
    /// A full date, a year alone, or a day without a year. Nothing in the future.
    Birthday,
    /// The forms of a birthday, but also in the future. A rule compares birthdays with these.
    PartOfDate,
}

/// A date picker for a form that keeps its fields as text, and reads them itself.
#[component]
pub fn DateInput(
    label: String,
    text: Signal<String>,
    kind: DateKind,
    #[props(!optional, default)] problem: Option<String>,
    #[props(default)] id: String,
) -> Element {
    let book = use_book();
    let formats = book.formats.cloned();
    let today = book.today.cloned();
    let parse = move |text: String| -> Result<Option<NaiveDate>, String> {
        let parsed = match kind {
            DateKind::Day => formats.typed_date(&text, today).map(Birthday::Date),
            DateKind::Birthday | DateKind::PartOfDate => formats.typed_birthday(&text, today),
        };
        match parsed {
            Ok(Birthday::Date(date)) => Ok(Some(date)),
            Ok(_) => Ok(None),
            Err(reason) => Err(sentence(&reason)),
        }
    };
    let value = use_signal(|| parse(text.peek().clone()).ok().flatten());
    let year = formats.typed_birthday(&text.read(), today).ok().and_then(Birthday::known_year);
    let field_id =
        if id.is_empty() { format!("date-{}", dioxus::core::current_scope_id().0) } else { id };
    let latest = (kind == DateKind::Birthday).then_some(today);
    rsx! {
        DatePicker {
            field_id,
            label,
            value,
            text,
            parse,
            pattern: formats.date.pattern(),
            bounds: DateBounds::default().max(latest),
            today,
            start: year.and_then(|year| NaiveDate::from_ymd_opt(year, 1, 1)),
            problem: problem.map(|problem| sentence(&problem)),
        }
    }
}

/// A [`DateInput`] with its label, and a hint below it.
#[component]
pub fn DateField(
    label: String,
    text: Signal<String>,
    kind: DateKind,
    #[props(!optional, default)] problem: Option<String>,
    #[props(!optional, default)] hint: Option<String>,
) -> Element {
    let id = format!("field-{}", dioxus::core::current_scope_id().0);
    rsx! {
        div { class: "field",
            label { r#for: "{id}", "{label}" }
            DateInput {
                id: id.clone(),
                label: label.clone(),
                text,
                kind,
                problem,
            }
            if let Some(hint) = hint {
                p { class: "hint", "{hint}" }
            }
        }
    }
}
