//! How a cell's value is edited: written as text, changed in a field, and read back.

use std::{any::Any, fmt::Display, rc::Rc, str::FromStr};

use chrono::{Months, NaiveDate};
use dioxus::prelude::*;

use super::text::folded;
use crate::{
    DatePattern, DatePicker, Draft, Locale, Wording, rows::DraftField, wording::current_wording,
};

type Read<T> = Rc<dyn Fn(&T, &str) -> Result<Rc<dyn Any>, String>>;
type Write<T> = Rc<dyn Fn(&T) -> String>;

/// The editor of a [column](super::Column::edit_with). It starts from the value, not from how that is
/// shown, and [`Edit::value`](super::Edit::value) has the new one. Pasted text is read by it too.
///
/// ```
/// # use greenroom_controls::*;
/// struct Gig { fee: u32 }
///
/// let fee = Column::number("Fee", |gig: &Gig| gig.fee, |fee| format!("€{fee}"))
///     .edit_with(CellEditor::number(|gig: &Gig| gig.fee));
/// ```
pub struct CellEditor<T> {
    /// With none, the cell's own text.
    pub(super) write: Option<Write<T>>,
    pub(super) read: Read<T>,
    pub(super) field: Option<DraftField>,
}

impl<T: 'static> CellEditor<T> {
    /// For a value of any type. `read` gives the reason against text that is none.
    pub fn new<V: 'static>(
        write: impl Fn(&T) -> String + 'static,
        read: impl Fn(&T, &str) -> Result<V, String> + 'static,
    ) -> Self {
        Self {
            write: Some(Rc::new(write)),
            read: Rc::new(move |row, text| Ok(Rc::new(read(row, text)?))),
            field: None,
        }
    }

    /// For a number, with the marks of the [`Wording`]. It gives a `V`.
    pub fn number<V: FromStr + Display + 'static>(value: impl Fn(&T) -> V + 'static) -> Self {
        let write = Rc::new(move |row: &T| write_number(value(row), &current_wording()));
        let example = write.clone();
        Self::new(
            move |row| write(row),
            move |row, text| {
                let wording = current_wording();
                read_number::<V>(text, &wording)
                    .ok_or_else(|| wording.not_a_number.replace("{example}", &example(row)))
            },
        )
    }

    /// For one of a few values, each with its name. It gives a `V`.
    pub fn choice<V: Clone + PartialEq + 'static>(
        value: impl Fn(&T) -> V + 'static,
        options: Vec<(V, String)>,
    ) -> Self {
        let (names, known): (Vec<String>, _) =
            (options.iter().map(|(_, name)| name.clone()).collect(), options.clone());
        let write = move |row: &T| {
            known
                .iter()
                .find(|(own, _)| *own == value(row))
                .map(|(_, name)| name.clone())
                .unwrap_or_default()
        };
        let choices = names.join(", ");
        let read = move |_: &T, text: &str| {
            let alike = || {
                options
                    .iter()
                    .find(|(_, name)| folded(name.clone()) == folded(text.trim().to_owned()))
            };
            let found = options
                .iter()
                .find(|(_, name)| name == text)
                .or_else(alike)
                .map(|(value, _)| value.clone());
            found.ok_or_else(|| current_wording().not_a_choice.replace("{choices}", &choices))
        };
        Self::new(write, read).with_choices(names)
    }

    /// For a date, as the [`Locale`] writes it. It gives an `Option<NaiveDate>`.
    pub fn date(value: impl Fn(&T) -> Option<NaiveDate> + 'static) -> Self {
        let read = |_: &T, text: &str| match read_date(text) {
            None if !text.trim().is_empty() => {
                Err(current_wording().not_a_date.replace("{example}", &write_date(today())))
            }
            date => Ok(date),
        };
        Self::new(move |row| value(row).map(write_date).unwrap_or_default(), read).with_calendar()
    }

    /// Refuses the values that `validate` gives a reason against. `V` is the editor's own type.
    pub fn validate<V: 'static>(
        self,
        validate: impl Fn(&T, &V) -> Result<(), String> + 'static,
    ) -> Self {
        let read = self.read.clone();
        let checked = move |row: &T, text: &str| {
            let value = read(row, text)?;
            value.downcast_ref().map_or(Ok(()), |own| validate(row, own)).map(|()| value)
        };
        Self { read: Rc::new(checked), ..self }
    }

    /// Draws a field of your own in place of the text box.
    pub fn template(self, template: impl Fn(Draft) -> Element + 'static) -> Self {
        Self { field: Some(DraftField(Rc::new(template))), ..self }
    }

    /// Offers these texts, in place of typing.
    pub fn with_choices(self, texts: Vec<String>) -> Self {
        self.template(move |Draft { label, mut text, .. }| rsx! {
            select { "data-gr": "field", aria_label: label, onchange: move |event| text.set(event.value()),
                for own in &texts {
                    option { value: own.clone(), selected: *own == *text.peek(), "{own}" }
                }
            }
        })
    }

    /// Puts a calendar beside the text, which writes its dates as the [`Locale`] does.
    pub fn with_calendar(self) -> Self {
        self.template(|draft| rsx! { DateDraft { draft } })
    }
}

impl<T> Clone for CellEditor<T> {
    fn clone(&self) -> Self {
        Self { write: self.write.clone(), read: self.read.clone(), field: self.field.clone() }
    }
}

#[component]
fn DateDraft(draft: Draft) -> Element {
    // Any other text is for the editor to read, and is left as it was typed.
    let parse = |text: String| Ok(read_date(&text).filter(|date| write_date(*date) == text));
    let value = use_signal(|| parse(draft.text.peek().clone()).ok().flatten());
    rsx! { DatePicker { label: draft.label, value, text: draft.text, parse } }
}

fn today() -> NaiveDate {
    chrono::Local::now().date_naive()
}

fn write_date(date: NaiveDate) -> String {
    DatePattern::default().format(date, &Locale::or_context(None))
}

fn read_date(text: &str) -> Option<NaiveDate> {
    DatePattern::default().parse(
        text,
        &Locale::or_context(None),
        today().checked_add_months(Months::new(20 * 12))?,
    )
}

pub fn write_number(number: impl Display, wording: &Wording) -> String {
    number.to_string().replace('.', &wording.decimal_mark)
}

/// A thousands mark counts only before three figures, so that the other language's decimal mark is no number.
pub fn read_number<V: FromStr>(text: &str, wording: &Wording) -> Option<V> {
    let text = text.trim().replace('−', "-");
    let (whole, fraction) = text.split_once(&*wording.decimal_mark).unwrap_or((&text, ""));
    let groups: Vec<&str> = whole
        .split(|mark: char| mark.is_whitespace() || wording.thousands_mark.contains(mark))
        .collect();
    let is_figures = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
    let fraction = fraction.trim_end_matches('0');
    let is_number = groups.iter().skip(1).all(|group| group.len() == 3)
        && is_figures(groups.concat().trim_start_matches(['-', '+']))
        && is_figures(fraction);
    is_number
        .then(|| {
            if fraction.is_empty() {
                groups.concat()
            } else {
                format!("{}.{fraction}", groups.concat())
            }
        })?
        .parse()
        .ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_number_is_read_with_the_marks_of_its_language_and_no_others() {
        let [english, german] = [Wording::default(), Wording::german()];
        let read = |wording| {
            ["1,250.50", "1.250,50", "-3", "1,5", "NaN", "", "1e3"]
                .map(|text| read_number::<f64>(text, wording))
        };
        assert_eq!(read(&english), [Some(1250.5), None, Some(-3.0), None, None, None, None]);
        assert_eq!(read(&german), [None, Some(1250.5), Some(-3.0), Some(1.5), None, None, None]);
        assert_eq!(
            ["1,200.00", "1.5", "-1"].map(|text| read_number::<u32>(text, &english)),
            [Some(1200), None, None]
        );
    }
}
