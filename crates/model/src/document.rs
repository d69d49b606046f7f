//! What an invoice says, and what it comes to. Books hold these as JSON, so names stay as they are.

use std::collections::BTreeMap;

use chrono::{Datelike, NaiveDate};
use serde::{Deserialize, Serialize};

use super::{
    Address, Agency, Currency, FieldSpec, Hundredths, Language, Money, Party, RecordId,
    text::grouped,
};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Line {
    pub booking: Option<RecordId>,
    pub text: String,
    /// When it is performed.
    pub day: Option<NaiveDate>,
    pub quantity: Hundredths,
    /// Of one, without tax. A discount is below zero.
    pub price: Money,
    pub rate: Hundredths,
    /// The book fills these in: the booking's fee, and how much of that earlier invoices hold.
    pub fee: Money,
    pub billed_before: Money,
}

impl Line {
    pub fn net(&self) -> Money {
        self.price.scaled(self.quantity.0, Hundredths::ONE.0)
    }

    /// What is still to be billed of its booking after it.
    pub fn left(&self) -> Money {
        if self.booking.is_some() {
            self.fee - self.billed_before - self.net()
        } else {
            Money::ZERO
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Treatment {
    #[default]
    Taxed,
    Exempt,
    ReverseCharge,
}

/// What the user writes.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Draft {
    pub customer: Party,
    pub date: NaiveDate,
    pub language: Language,
    pub treatment: Treatment,
    /// Why no tax is charged.
    pub reason: String,
    /// The customer's own, such as an order's number.
    pub reference: String,
    pub note: String,
    pub lines: Vec<Line>,
}

/// The lines that have one rate.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct TaxPart {
    pub rate: Hundredths,
    pub net: Money,
    pub tax: Money,
}

impl Draft {
    pub const MOST_LINES: usize = 5_000;

    pub fn rate_of(&self, line: &Line) -> Hundredths {
        if self.treatment == Treatment::Taxed { line.rate } else { Hundredths(0) }
    }

    /// Tax is worked out once for each rate, on the sum of the nets (EN 16931, BR-CO-17).
    pub fn taxes(&self) -> Vec<TaxPart> {
        let mut nets = BTreeMap::<Hundredths, Money>::new();
        for line in &self.lines {
            let net = nets.entry(self.rate_of(line)).or_default();
            *net = *net + line.net();
        }
        nets.into_iter()
            .map(|(rate, net)| TaxPart { rate, net, tax: rate.percent_of(net) })
            .collect()
    }

    /// Bills this much of each booking's fee, or what is left of it if that is less.
    pub fn bill_share(&mut self, percent: Hundredths) {
        for line in self.lines.iter_mut().filter(|line| line.booking.is_some()) {
            line.price = percent.percent_of(line.fee).min(line.fee - line.billed_before);
        }
    }

    /// Whether it can be kept, however unfinished it is.
    pub fn check(&self) -> Result<(), String> {
        let is_odd =
            |text: &String| text.chars().count() > FieldSpec::LONGEST_TEXT || text.contains('\0');
        let too_long =
            format!("may have up to {} characters", grouped(FieldSpec::LONGEST_TEXT as u64));
        let is_day = |day: NaiveDate| (1000..=9990).contains(&day.year());
        if self.lines.len() > Self::MOST_LINES {
            return Err(format!(
                "an invoice may have up to {} lines",
                grouped(Self::MOST_LINES as u64)
            ));
        } else if [&self.reason, &self.reference, &self.note].into_iter().any(is_odd) {
            return Err(format!("the reason, the reference and the note {too_long}"));
        } else if !is_day(self.date) || !self.lines.iter().filter_map(|line| line.day).all(is_day) {
            return Err("a year must be from 1000 to 9990".into());
        }
        for (number, line) in (1..).zip(&self.lines) {
            let fault = match () {
                () if is_odd(&line.text) => format!("its text {too_long}"),
                () if line.quantity.0 <= 0 => "the quantity must be more than zero".into(),
                () if !line.rate.is_percent() => "the tax rate must be from 0 to 100".into(),
                () if line.net().abs().max(line.price.abs()) > Money::MAX => {
                    format!("this is more than {}", Money::MAX.grouped())
                }
                () => continue,
            };
            return Err(format!("line {number}: {fault}"));
        }
        Ok(())
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum DocumentKind {
    #[default]
    Invoice,
    /// It leaves part of a fee for later.
    Deposit,
    /// It bills the rest after one of those.
    Final,
    CreditNote,
}

/// A draft with all else that is printed, as that stood when it was issued.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Document {
    pub draft: Draft,
    pub kind: DocumentKind,
    /// Empty until it is issued.
    pub number: String,
    pub due: NaiveDate,
    pub agency: Agency,
    pub buyer: Address,
    pub currency: Option<Currency>,
    /// A credit note's are above zero, as they are printed.
    pub taxes: Vec<TaxPart>,
    /// What was set against it as it was issued.
    pub prepaid: Money,
    /// The invoices that it follows or credits.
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

    /// Why it cannot be issued as it is.
    pub fn objection(&self) -> Option<String> {
        let (Draft { lines, treatment, reason, .. }, lacking) =
            (&self.draft, self.agency.lacking());
        let line_fault = (1..).zip(lines).find_map(|(number, line): (u32, _)| {
            let fault = match () {
                () if line.text.trim().is_empty() => "say what it is for".to_owned(),
                () if line.booking.is_some() && line.net() <= Money::ZERO => {
                    "a booking is billed with more than zero".to_owned()
                }
                () if line.left() < Money::ZERO => format!(
                    "only {} of this booking’s fee is still to be billed",
                    (line.fee - line.billed_before).max(Money::ZERO).grouped()
                ),
                () => return None,
            };
            Some(format!("line {number}: {fault}"))
        });
        match () {
            () if !lacking.is_empty() => Some(format!(
                "an invoice needs the agency’s name and address, and these are missing: {}. Give them in Settings, or with `greenroom agency --set`",
                lacking.join(", ")
            )),
            () if lines.is_empty() => Some("an invoice needs at least one line".into()),
            () if line_fault.is_some() => line_fault,
            () if *treatment == Treatment::Exempt && reason.trim().is_empty() => {
                Some("an exempt invoice must give its reason".into())
            }
            () if self.total() <= Money::ZERO => Some("the total must be more than zero".into()),
            () if self.total() > Money::MAX => {
                Some(format!("the total is more than {}", Money::MAX.grouped()))
            }
            () => None,
        }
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

/// What an invoice is begun from.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[allow(clippy::large_enum_variant)] // One is made for each invoice.
pub enum Outline {
    /// What is unbilled of these bookings.
    Bookings(super::Filter),
    /// The same for a customer's, but for those that are cancelled, or paid with no invoice.
    Customer(RecordId),
    Saved(RecordId),
}

/// A draft as it would be issued, and what the user should know first.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Proof {
    pub document: Document,
    /// The customer's unused payments.
    pub credit: Money,
    /// Which letters no font has, in words.
    pub unprintable: Option<String>,
    /// Why it can have no XML.
    pub incomplete: Option<String>,
}

#[cfg(test)]
mod tests {
    use super::*;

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
