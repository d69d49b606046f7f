//! Deciding, for a whole column, how its amounts or dates are written.

use greenroom_model::{Currency, DateOrder, DecimalMark, WrittenAmount, WrittenDate, text::quoted};

use super::{
    ImportError,
    amounts::{is_nonzero, is_same_currency},
};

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
    /// The ways in which currencies are written, each with its first line.
    currencies: Vec<(String, u64)>,
}

impl AmountForms {
    const MOST_CURRENCIES: usize = 20;

    pub fn note(&mut self, line: u64, cell: &str, amount: &WrittenAmount, currency: Option<&str>) {
        self.marks.note(amount.mark(), amount.is_ambiguous(), line, cell);
        if let Some(currency) = currency.filter(|_| is_nonzero(cell))
            && self.currencies.len() < Self::MOST_CURRENCIES
            && self.currencies.iter().all(|(other, _)| other != currency)
        {
            self.currencies.push((currency.to_owned(), line));
        }
    }

    /// Refuses two currencies, and one that is not the book's.
    pub fn check_currencies(&self, own: Option<Currency>) -> Result<(), ImportError> {
        for (place, (currency, line)) in self.currencies.iter().enumerate() {
            let name = quoted(currency);
            if let Some((other, first)) = self.currencies[..place]
                .iter()
                .find(|(other, _)| !is_same_currency(currency, other))
            {
                return Err(ImportError::at(
                    *line,
                    format!(
                        "this amount is in {name} and that on line {first} in {}, but a book has one currency; --currency CODE takes the rows in one, and leaves the others out",
                        quoted(other)
                    ),
                ));
            }
        }
        let Some(own) = own.map(Currency::code) else { return Ok(()) };
        match self.currencies.iter().find(|(currency, _)| !is_same_currency(currency, own)) {
            Some((currency, line)) => Err(ImportError::at(
                *line,
                format!(
                    "this amount is in {0}, but the book’s currency is {own}; --currency {0} takes such amounts as they stand",
                    quoted(currency)
                ),
            )),
            None => Ok(()),
        }
    }

    pub fn settle(
        self,
        column: &str,
        stated: Option<DecimalMark>,
    ) -> Result<DecimalMark, ImportError> {
        let advice = "say which with --decimal point or --decimal comma";
        stated.map_or_else(
            || Ok(self.marks.settle(column, "decimal mark", advice)?.unwrap_or(DecimalMark::Point)),
            Ok,
        )
    }
}

#[derive(Default)]
pub struct DateForms(Evidence<DateOrder>);

impl DateForms {
    pub fn note(&mut self, line: u64, cell: &str, date: WrittenDate) {
        self.0.note(date.order(), date.is_ambiguous(), line, cell);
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
