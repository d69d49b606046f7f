//! The part of an invoice that the user writes. Books hold it as JSON, so names stay as they are.

use std::{collections::BTreeMap, ops::RangeInclusive};

use chrono::{Datelike, NaiveDate};
use serde::{Deserialize, Serialize};

use super::{
    invoice_error::{InvoiceError, LineError},
    language::Language,
};
use crate::{
    query::Filter,
    schema::{FieldSpec, Party, RecordId},
    values::{Hundredths, Money, check_amount},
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
    /// The day of the performance or service.
    pub day: Option<NaiveDate>,
    pub quantity: Hundredths,
    /// The price of one unit, without tax. A discount is below zero.
    pub price: Money,
    /// The tax rate, in percent.
    pub rate: Hundredths,
    /// The booking's whole fee. The book fills this in.
    pub fee: Money,
    /// How much of the booking's fee earlier invoices hold. The book fills this in.
    pub billed_before: Money,
}

impl Line {
    pub fn net(&self) -> Money {
        self.price.scaled(self.quantity.0, Hundredths::ONE.0)
    }

    /// How much of the booking's fee is still to be billed after this line.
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
        if !self.rate.is_percent() {
            return Err(LineError::BadTaxRate);
        }
        check_amount(self.net())?;
        check_amount(self.price)?;
        Ok(())
    }
}

/// How an invoice is treated for tax.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum TaxTreatment {
    #[default]
    Taxed,
    Exempt,
    ReverseCharge,
}

/// The part of an invoice that the user writes.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Draft {
    pub customer: Party,
    pub date: NaiveDate,
    pub language: Language,
    pub treatment: TaxTreatment,
    /// Why no tax is charged.
    pub reason: String,
    /// The customer's own reference, such as an order's number.
    pub reference: String,
    pub note: String,
    pub lines: Vec<Line>,
}

/// The net and the tax of all the lines that have one rate.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct TaxSubtotal {
    pub rate: Hundredths,
    pub net: Money,
    pub tax: Money,
}

impl Draft {
    pub const MOST_LINES: usize = 5_000;

    /// The tax rate that is charged on a line: zero unless the invoice is taxed.
    pub fn rate_of(&self, line: &Line) -> Hundredths {
        if self.treatment == TaxTreatment::Taxed { line.rate } else { Hundredths(0) }
    }

    /// The tax, worked out once for each rate on the sum of the nets (EN 16931, BR-CO-17).
    pub fn taxes(&self) -> Vec<TaxSubtotal> {
        let mut nets = BTreeMap::<Hundredths, Money>::new();
        for line in &self.lines {
            let net = nets.entry(self.rate_of(line)).or_default();
            *net = *net + line.net();
        }
        nets.into_iter()
            .map(|(rate, net)| TaxSubtotal { rate, net, tax: rate.percent_of(net) })
            .collect()
    }

    /// Bills this percentage of each booking's fee, or what is left of the fee if that is less.
    pub fn bill_share(&mut self, percent: Hundredths) {
        for line in self.lines.iter_mut().filter(|line| line.booking.is_some()) {
            line.price = percent.percent_of(line.fee).min(line.fee - line.billed_before);
        }
    }

    /// Refuses a draft that cannot be saved. A draft may be saved however unfinished it is.
    pub fn check(&self) -> Result<(), InvoiceError> {
        if self.lines.len() > Self::MOST_LINES {
            return Err(InvoiceError::TooManyLines { most: Self::MOST_LINES as u64 });
        }
        let texts = [&self.reason, &self.reference, &self.note];
        if texts.iter().any(|text| is_too_long_or_has_nul(text)) {
            return Err(InvoiceError::BadText { longest: LONGEST_TEXT });
        }
        let mut dates = self.lines.iter().filter_map(|line| line.day).chain([self.date]);
        if dates.any(|date| !YEARS.contains(&date.year())) {
            return Err(InvoiceError::BadYear { years: YEARS });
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

/// What a draft is begun from.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[allow(clippy::large_enum_variant, reason = "only one is made for each invoice")]
pub enum DraftSource {
    /// The unbilled fees of these bookings.
    Bookings(Filter),
    /// The unbilled fees of a customer's bookings, except those that are cancelled, or paid with no
    /// invoice.
    Customer(RecordId),
    /// A draft that the book holds.
    Saved(RecordId),
}
