//! All that an invoice or a credit note says. Books hold it as JSON, so names stay as they are.

use chrono::NaiveDate;
use serde::{Deserialize, Serialize};

use super::{
    agency::{Address, Agency},
    document_warnings::{MissingForXml, MissingLetters},
    draft::{Draft, Line, TaxSubtotal, TaxTreatment},
    invoice_error::{InvoiceError, LineError},
};
use crate::values::{Currency, Money};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum DocumentKind {
    #[default]
    Invoice,
    /// An invoice that leaves part of a fee for later.
    Deposit,
    /// An invoice that bills the rest of a fee after a deposit.
    Final,
    CreditNote,
}

/// A draft with all else that is printed, as that stood when the document was issued.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Document {
    pub draft: Draft,
    pub kind: DocumentKind,
    /// The document's number, which is empty until it is issued.
    pub number: String,
    pub due: NaiveDate,
    pub agency: Agency,
    pub buyer: Address,
    pub currency: Option<Currency>,
    /// The net and the tax at each rate. A credit note's are above zero, as they are printed.
    pub taxes: Vec<TaxSubtotal>,
    /// The payments that were set against the invoice as it was issued.
    pub prepaid: Money,
    /// The number and date of each invoice that this document follows or credits.
    pub earlier: Vec<(String, NaiveDate)>,
}

impl Document {
    pub fn net(&self) -> Money {
        self.taxes.iter().map(|part| part.net).sum()
    }

    pub fn tax(&self) -> Money {
        self.taxes.iter().map(|part| part.tax).sum()
    }

    pub fn total(&self) -> Money {
        self.net() + self.tax()
    }

    pub fn payable(&self) -> Money {
        self.total() - self.prepaid
    }

    /// Refuses an invoice that its own content keeps from being issued.
    pub(crate) fn check(&self) -> Result<(), InvoiceError> {
        let draft = &self.draft;
        if draft.lines.is_empty() {
            return Err(InvoiceError::NoLines);
        }
        for (number, line) in (1..).zip(&draft.lines) {
            check_line(line).map_err(|error| InvoiceError::Line { number, error })?;
        }
        if draft.treatment == TaxTreatment::Exempt && draft.reason.trim().is_empty() {
            return Err(InvoiceError::NoReasonForExemption);
        }
        if self.total() <= Money::ZERO {
            return Err(InvoiceError::TotalNotPositive);
        }
        if self.total() > Money::MAX {
            return Err(InvoiceError::TotalTooLarge);
        }
        Ok(())
    }

    /// Each line's part of the total. Discounts are borne by the other lines.
    pub fn shares(&self) -> Vec<Money> {
        let gross = |line: &Line| {
            (line.net() + self.draft.rate_of(line).percent_of(line.net())).max(Money::ZERO)
        };
        let mut weights: Vec<Money> = self.draft.lines.iter().map(gross).collect();
        if weights.iter().all(|weight| *weight == Money::ZERO) {
            weights.fill(Money::from_minor(1));
        }
        self.total().split(&weights)
    }
}

/// Refuses a line that cannot be issued as it is.
fn check_line(line: &Line) -> Result<(), LineError> {
    if line.text.trim().is_empty() {
        return Err(LineError::NoText);
    }
    if line.booking.is_some() && line.net() <= Money::ZERO {
        return Err(LineError::BookingNotPositive);
    }
    if line.left() < Money::ZERO {
        let unbilled = (line.fee - line.billed_before).max(Money::ZERO);
        return Err(LineError::MoreThanFee { unbilled });
    }
    Ok(())
}

/// A draft as it would be issued, and what the user should know first.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct InvoicePreview {
    pub document: Document,
    /// The customer's unused payments.
    pub credit: Money,
    pub missing_letters: Option<MissingLetters>,
    pub missing_for_xml: Option<MissingForXml>,
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::values::Hundredths;

    fn line(quantity: i64, price: i64, rate: i64) -> Line {
        Line {
            quantity: Hundredths(quantity),
            price: Money::from_minor(price),
            rate: Hundredths(rate),
            ..Line::default()
        }
    }

    #[test]
    fn nets_are_rounded_by_line_and_tax_once_for_each_rate() {
        // By line, the three at 19% would come to 0.03 of tax.
        let lines = vec![
            line(100, 3, 1900),
            line(100, 3, 1900),
            line(50, 5, 1900),
            line(150, -1, 700),
            line(100, 52, 700),
        ];
        let draft = Draft { lines, ..Draft::default() };
        let document = Document { taxes: draft.taxes(), draft, ..Document::default() };
        let parts: Vec<_> = document
            .taxes
            .iter()
            .map(|part| (part.rate.0, part.net.minor(), part.tax.minor()))
            .collect();
        assert_eq!(parts, [(700, 50, 4), (1900, 9, 2)]);
        let shares = document.shares();
        assert_eq!((shares.iter().copied().sum::<Money>().minor(), shares[3]), (65, Money::ZERO));
    }
}
