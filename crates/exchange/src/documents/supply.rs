//! When what an invoice bills was supplied.

use chrono::NaiveDate;
use greenroom_model::{Document, DocumentKind, Line};

/// The first and the last day of a supply. The last is the date of supply.
#[derive(Clone, Copy)]
pub struct Supply {
    pub first: NaiveDate,
    pub last: NaiveDate,
}

impl Supply {
    pub fn of_line(line: &Line) -> Option<Self> {
        let last = line.supplied_on()?;
        Some(Self { first: line.day.unwrap_or(last).min(last), last })
    }

    /// The days that all of a document's lines span. If none has a day, it is the invoice's date.
    pub fn of_document(document: &Document) -> Self {
        let invoice_date = match (document.kind, document.earlier.first()) {
            (DocumentKind::CreditNote, Some((_, credited_date))) => *credited_date,
            _ => document.draft.date,
        };
        let supplies = || document.draft.lines.iter().filter_map(Self::of_line);
        Self {
            first: supplies().map(|supply| supply.first).min().unwrap_or(invoice_date),
            last: supplies().map(|supply| supply.last).max().unwrap_or(invoice_date),
        }
    }

    pub fn is_period(self) -> bool {
        self.first < self.last
    }
}
