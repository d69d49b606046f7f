//! Deciding, for a whole column, how its amounts or dates are written.

use super::ImportError;
use crate::model::{DateOrder, DecimalMark, WrittenAmount, WrittenDate, text::quoted};

/// A value that a message can point to.
struct Sighting {
    line: u64,
    text: String,
}

/// What the values of a column say about which of two forms it uses.
pub struct Evidence<F> {
    shown: Vec<(F, Sighting)>,
    ambiguous: Option<Sighting>,
}

impl<F> Default for Evidence<F> {
    fn default() -> Self {
        Self { shown: Vec::new(), ambiguous: None }
    }
}

impl<F: PartialEq> Evidence<F> {
    fn note(&mut self, form: Option<F>, ambiguous: bool, line: u64, text: &str) {
        let sighting = || Sighting { line, text: quoted(text) };
        match form {
            Some(form)
                if self.shown.len() < 2 && self.shown.iter().all(|(other, _)| *other != form) =>
            {
                self.shown.push((form, sighting()));
            }
            None if ambiguous && self.ambiguous.is_none() => self.ambiguous = Some(sighting()),
            _ => {}
        }
    }

    /// The form that was shown, if any value needs one. `what` and `advice` word the refusal.
    fn settle(mut self, column: &str, what: &str, advice: &str) -> Result<Option<F>, ImportError> {
        let refuse = |Sighting { line, text }: &Sighting, reason: String| {
            Err(ImportError::Refused(format!("line {line}, {column}: {text} {reason}")))
        };
        match (self.shown.as_slice(), &self.ambiguous) {
            ([(_, first), (_, second)], _) => refuse(
                second,
                format!(
                    "differs in its {what} from {} on line {}; write the whole column one way",
                    first.text, first.line
                ),
            ),
            ([], Some(sighting)) => refuse(
                sighting,
                format!(
                    "can be read two ways, and nothing in the column shows its {what}; {advice}"
                ),
            ),
            _ => Ok(self.shown.pop().map(|(form, _)| form)),
        }
    }
}

/// Cells that cannot be read at all are passed over here, and reported when the rows are read.
#[derive(Default)]
pub struct AmountForms {
    marks: Evidence<DecimalMark>,
    currencies: Evidence<String>,
}

impl AmountForms {
    pub fn note(&mut self, line: u64, cell: &str) {
        if let Ok(amount) = WrittenAmount::parse(cell) {
            self.marks.note(amount.mark(), amount.is_ambiguous(), line, cell);
            self.currencies.note(amount.currency().map(currency_name), false, line, cell);
        }
    }

    pub fn settle(
        self,
        column: &str,
        stated: Option<DecimalMark>,
    ) -> Result<DecimalMark, ImportError> {
        self.currencies.settle(column, "currency", "")?;
        let advice = "say which with --decimal point or --decimal comma";
        stated.map_or_else(
            || Ok(self.marks.settle(column, "decimal mark", advice)?.unwrap_or(DecimalMark::Point)),
            Ok,
        )
    }
}

fn currency_name(written: &str) -> String {
    match written {
        "EUR" => "€",
        "GBP" => "£",
        "USD" | "US$" => "$",
        other => other,
    }
    .to_owned()
}

#[derive(Default)]
pub struct DateForms(Evidence<DateOrder>);

impl DateForms {
    pub fn note(&mut self, line: u64, cell: &str) {
        if let Ok(date) = WrittenDate::parse(cell) {
            self.0.note(date.order(), date.is_ambiguous(), line, cell);
        }
    }

    pub fn settle(self, column: &str, stated: Option<DateOrder>) -> Result<DateOrder, ImportError> {
        let advice = "say which with --date-order dmy or --date-order mdy";
        let shown = || {
            Ok(self
                .0
                .settle(column, "order of day and month", advice)?
                .unwrap_or(DateOrder::DayFirst))
        };
        stated.map_or_else(shown, Ok)
    }
}
