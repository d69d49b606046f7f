//! The part of an invoice that the user writes. Books hold it as JSON, so names stay as they are.

use std::{collections::BTreeMap, ops::RangeInclusive};

use chrono::{Datelike, NaiveDate};
use serde::{Deserialize, Serialize};

use super::{
    invoice_error::{InvoiceError, LineError},
    tax::{TaxGroup, TaxSubtotal},
};
use crate::{
    schema::{FieldSpec, Party, RecordId},
    settings::Language,
    values::{Hundredths, Money, TaxRate, TaxTreatment, check_amount},
};

/// The years that an invoice's dates may be in.
const YEARS: RangeInclusive<i32> = 1000..=9990;
/// The most characters in any of a draft's texts.
const LONGEST_TEXT: u64 = FieldSpec::LONGEST_TEXT as u64;

/// One line of an invoice.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Line {
    pub booking: Option<RecordId>,
    pub text: String,
    /// The day of the performance or service, or its first day.
    pub day: Option<NaiveDate>,
    /// The day on which the performance or service ends, if that is a later one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub last_day: Option<NaiveDate>,
    pub quantity: Hundredths,
    /// The price of one unit, without tax. A discount is below zero.
    pub price: Money,
    pub rate: TaxRate,
    /// The booking's whole fee. The book fills this in.
    pub fee: Money,
    /// How much of the booking's fee earlier invoices hold. The book fills this in.
    pub billed_before: Money,
    /// Set on the lines that the book adds to a final invoice, to tax a deposit anew.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub correction: Option<Correction>,
}

/// Marks one of a pair of lines whose nets cancel: the first bills a deposit as the final invoice
/// is taxed, and the second takes it off as it was taxed.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Correction {
    /// The index of the line that bills the rest of the same booking.
    pub line: usize,
    pub treatment: TaxTreatment,
}

impl Line {
    pub fn net(&self) -> Money {
        self.price.scaled(self.quantity.0, Hundredths::ONE.0)
    }

    /// The date of supply, which is the day on which the performance or service ended.
    pub fn supplied_on(&self) -> Option<NaiveDate> {
        self.last_day.or(self.day)
    }

    /// How much of the booking's fee this line leaves: for later in a deposit, and otherwise
    /// for good.
    pub fn left(&self) -> Money {
        if self.booking.is_some() {
            self.fee - self.billed_before - self.net()
        } else {
            Money::ZERO
        }
    }

    /// Refuses a line that cannot be kept, even in a draft.
    fn check(&self) -> Result<(), LineError> {
        if is_too_long_or_has_nul(&self.text) {
            return Err(LineError::BadText { longest: LONGEST_TEXT });
        }
        if self.quantity.0 <= 0 {
            return Err(LineError::QuantityNotPositive);
        }
        if !self.rate.is_in_range() {
            return Err(LineError::BadTaxRate);
        }
        if self.last_day.is_some() && self.last_day < self.day {
            return Err(LineError::EndsBeforeStart);
        }
        check_amount(self.net())?;
        check_amount(self.price)?;
        Ok(())
    }
}

/// The part of an invoice that the user writes.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Draft {
    pub customer: Party,
    pub date: NaiveDate,
    /// With none, the customer's terms or the agency's give the due date.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub due: Option<NaiveDate>,
    /// Whether what the lines leave of the fees is billed later. If not, the fees are lowered.
    pub is_deposit: bool,
    pub language: Language,
    pub treatment: TaxTreatment,
    /// Why no tax is charged.
    pub reason: String,
    /// The customer's own reference, such as an order's number.
    pub reference: String,
    pub note: String,
    pub lines: Vec<Line>,
}

impl Draft {
    pub const MOST_LINES: usize = 5_000;

    /// How a line is treated for tax: as the invoice is, unless it corrects a deposit.
    pub fn treatment_of(&self, line: &Line) -> TaxTreatment {
        line.correction.map_or(self.treatment, |correction| correction.treatment)
    }

    /// The tax rate that is charged on a line: zero unless it is taxed.
    pub fn rate_of(&self, line: &Line) -> TaxRate {
        if self.treatment_of(line) == TaxTreatment::Taxed { line.rate } else { TaxRate::ZERO }
    }

    pub(super) fn tax_group_of(&self, line: &Line) -> TaxGroup {
        let other_treatment = Some(self.treatment_of(line)).filter(|own| *own != self.treatment);
        (self.rate_of(line), other_treatment)
    }

    /// The tax, worked out once for each rate on the sum of the nets (EN 16931, BR-CO-17).
    pub fn taxes(&self) -> Vec<TaxSubtotal> {
        let mut nets = BTreeMap::<TaxGroup, Money>::new();
        for line in &self.lines {
            *nets.entry(self.tax_group_of(line)).or_default() += line.net();
        }
        let mut taxes = Vec::new();
        for ((rate, treatment), net) in nets {
            taxes.push(TaxSubtotal { rate, net, tax: rate.tax_on(net), treatment });
        }
        taxes
    }

    /// Makes this a deposit invoice for a percentage of each booking's fee, or for what is left of
    /// the fee if that is less.
    pub fn bill_deposit(&mut self, percent: Hundredths) {
        self.is_deposit = true;
        for line in self.lines.iter_mut().filter(|line| line.booking.is_some()) {
            line.quantity = Hundredths::ONE;
            line.price = percent.percent_of(line.fee).min(line.fee - line.billed_before);
        }
    }

    pub fn booking_ids(&self) -> Vec<RecordId> {
        self.lines.iter().filter_map(|line| line.booking).collect()
    }

    /// Refuses a draft that cannot be saved. A draft may be saved however unfinished it is.
    pub fn check(&self) -> Result<(), InvoiceError> {
        if self.lines.iter().filter(|line| line.correction.is_none()).count() > Self::MOST_LINES {
            return Err(InvoiceError::TooManyLines { most: Self::MOST_LINES as u64 });
        }
        let texts = [&self.reason, &self.reference, &self.note];
        if texts.iter().any(|text| is_too_long_or_has_nul(text)) {
            return Err(InvoiceError::BadText { longest: LONGEST_TEXT });
        }
        let days_of_supply = self.lines.iter().flat_map(|line| [line.day, line.last_day]);
        let mut dates = days_of_supply.chain([Some(self.date), self.due]).flatten();
        if dates.any(|date| !YEARS.contains(&date.year())) {
            return Err(InvoiceError::BadYear { years: YEARS });
        }
        if self.due.is_some_and(|due| due < self.date) {
            return Err(InvoiceError::DueBeforeDate);
        }
        for (number, line) in (1..).zip(&self.lines) {
            line.check().map_err(|error| InvoiceError::Line { number, error })?;
        }
        Ok(())
    }
}

fn is_too_long_or_has_nul(text: &str) -> bool {
    text.chars().count() as u64 > LONGEST_TEXT || text.contains('\0')
}
