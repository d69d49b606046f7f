//! Deciding, for a whole column, its decimal mark, its currency, and its order of day and month.
//!
//! Cells that cannot be read at all are passed over here, and reported in the second pass.

use greenroom_model::{
    Currency, Excerpt, ImportFailure, ImportFault, LineFault, Notation, ValueFault,
    is_same_currency,
};

use crate::{import::columns::Columns, read::Row};

const MAX_CURRENCIES: usize = 20;

/// A value that a message can point to.
struct Example {
    line: u64,
    column: usize,
    text: Excerpt,
}

/// What a column's values show about which of two notations it uses.
pub struct NotationEvidence<N> {
    /// Each notation that a value has shown, with the first such value.
    shown: Vec<(N, Example)>,
    /// The first value that means something else in each notation.
    ambiguous: Option<Example>,
}

impl<N: PartialEq> NotationEvidence<N> {
    pub fn new() -> Self {
        Self { shown: Vec::new(), ambiguous: None }
    }

    /// Takes in the value in one of a row's columns, with the notation that it shows if it shows one.
    pub fn add(
        &mut self,
        shown: Option<N>,
        is_ambiguous: bool,
        columns: &Columns,
        row: &Row,
        column: usize,
    ) {
        let example =
            || Example { line: row.line, column, text: Excerpt::of(columns.cell(row, column)) };
        match shown {
            Some(notation) if self.shown.iter().all(|(other, _)| *other != notation) => {
                self.shown.push((notation, example()));
            }
            None if is_ambiguous && self.ambiguous.is_none() => self.ambiguous = Some(example()),
            _ => {}
        }
    }

    /// The notation that the column shows, if any. It refuses a column that shows both, or that
    /// needs one and shows none.
    pub fn decide(self, notation: Notation, columns: &Columns) -> Result<Option<N>, ImportFailure> {
        let mut shown = self.shown.into_iter();
        let (line, column, fault) = match (shown.next(), shown.next(), self.ambiguous) {
            (Some((_, first)), Some((_, second)), _) => {
                let fault = ImportFault::MixedNotation {
                    notation,
                    value: second.text,
                    earlier: first.text,
                    earlier_line: first.line,
                };
                (second.line, second.column, fault)
            }
            (Some((only, _)), None, _) => return Ok(Some(only)),
            (None, _, Some(Example { line, column, text })) => {
                (line, column, ImportFault::Value(ValueFault::Ambiguous(notation), text))
            }
            (None, _, None) => return Ok(None),
        };
        Err(LineFault { line, column: Some(columns.name(column)), fault }.into())
    }
}

/// The ways in which a file writes currencies, each with its first line.
#[derive(Default)]
pub struct CurrenciesSeen(Vec<(String, u64)>);

impl CurrenciesSeen {
    pub fn add(&mut self, currency: &str, line: u64) {
        if self.0.len() < MAX_CURRENCIES && self.0.iter().all(|(other, _)| other != currency) {
            self.0.push((currency.to_owned(), line));
        }
    }

    /// Refuses two currencies, and one that is not the `required` one.
    pub fn check(&self, required: Option<Currency>) -> Result<(), ImportFailure> {
        for (index, (currency, line)) in self.0.iter().enumerate() {
            let different =
                self.0[..index].iter().find(|(earlier, _)| !is_same_currency(currency, earlier));
            if let Some((earlier, earlier_line)) = different {
                let fault = ImportFault::MixedCurrencies {
                    currency: Excerpt::of(currency),
                    earlier: Excerpt::of(earlier),
                    earlier_line: *earlier_line,
                };
                return Err(ImportFailure::at(*line, fault));
            }
        }
        let Some(required) = required else { return Ok(()) };
        for (currency, line) in &self.0 {
            if !is_same_currency(currency, required.code()) {
                let fault = ImportFault::ForeignCurrency(Excerpt::of(currency), required);
                return Err(ImportFailure::at(*line, fault));
            }
        }
        Ok(())
    }
}
