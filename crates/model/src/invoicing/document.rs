//! All that an invoice or a credit note says. Books hold it as JSON, so names stay as they are.

use chrono::NaiveDate;
use serde::{Deserialize, Serialize};

use super::{
    agency::{Address, Agency},
    draft::{Draft, Line},
    invoice_error::{InvoiceError, LineError},
    tax::TaxSubtotal,
};
use crate::values::{Currency, Money, TaxTreatment};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum DocumentKind {
    #[default]
    Invoice,
    /// An invoice that leaves part of a fee for later, because the user said so.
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
    /// The deposits that a final invoice follows. Its own lines and taxes are what they left.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub deposits: Vec<Deposit>,
}

/// What one deposit invoice has billed of a final invoice's bookings.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Deposit {
    pub number: String,
    pub date: NaiveDate,
    /// The net and the tax at each rate.
    pub taxes: Vec<TaxSubtotal>,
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
            let corrects = draft.lines.iter().any(|line| line.correction.is_some());
            return Err(if corrects {
                InvoiceError::DepositTaxTooLarge
            } else {
                InvoiceError::TotalNotPositive
            });
        }
        if self.total() > Money::MAX {
            return Err(InvoiceError::TotalTooLarge);
        }
        Ok(())
    }

    /// How one of the document's own subtotals is treated for tax.
    pub fn treatment_of(&self, part: &TaxSubtotal) -> TaxTreatment {
        part.treatment.unwrap_or(self.draft.treatment)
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::values::{Hundredths, TaxRate};

    fn line(quantity: i64, price: i64, rate: i64) -> Line {
        Line {
            quantity: Hundredths(quantity),
            price: Money::from_minor(price),
            rate: TaxRate::percent(rate),
            ..Line::default()
        }
    }

    #[test]
    fn nets_are_rounded_by_line_and_tax_once_for_each_rate() {
        // By line, the three at 19% would come to 0.03 of tax.
        let lines = vec![
            line(100, 3, 19),
            line(100, 3, 19),
            line(50, 5, 19),
            line(150, -1, 7),
            line(100, 52, 7),
        ];
        let draft = Draft { lines, ..Draft::default() };
        let document = Document { taxes: draft.taxes(), draft, ..Document::default() };
        let parts: Vec<_> = document
            .taxes
            .iter()
            .map(|part| (part.rate.0, part.net.minor(), part.tax.minor()))
            .collect();
        assert_eq!(parts, [(7_000, 50, 4), (19_000, 9, 2)]);
        let shares: Vec<_> =
            document.line_shares().iter().map(|share| share.gross.minor()).collect();
        assert_eq!((shares.iter().sum::<i64>(), shares[3]), (65, 0));
    }
}
