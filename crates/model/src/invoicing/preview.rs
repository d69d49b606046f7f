//! A draft as it would be issued, and what the user should know first.

use chrono::{Days, NaiveDate};
use serde::{Deserialize, Serialize};

use super::{
    document::{Document, DocumentKind},
    document_warnings::{MissingForXml, MissingLetters},
};
use crate::{
    settings::Formats,
    values::{Money, TaxTreatment},
};

/// An invoice that is dated more than this after today has more likely a wrong month or year.
const FAR_AHEAD: Days = Days::new(60);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct InvoicePreview {
    pub document: Document,
    /// The customer's unused credit.
    pub credit: Money,
    pub warnings: Vec<InvoiceWarning>,
    pub missing_letters: Option<MissingLetters>,
    pub missing_for_xml: Option<MissingForXml>,
}

/// Something that does not keep an invoice from being issued, but that the user may not want.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum InvoiceWarning {
    // What Article 226 of the EU's VAT Directive asks for
    NoAgencyVatNumber,
    NoCustomerAddress,
    NoCustomerVatNumber,

    DatedBeforeLast {
        last: NaiveDate,
    },
    DatedFarAhead,
    /// `line` counts from 1.
    FeeLowered {
        line: u64,
        from: Money,
        to: Money,
    },
    DepositTaxCorrected,
}

impl InvoiceWarning {
    /// The warnings for an invoice. `last` is the date of the latest one that has been issued.
    pub fn all_of(invoice: &Document, last: Option<NaiveDate>, today: NaiveDate) -> Vec<Self> {
        let Document { draft, agency, buyer, .. } = invoice;
        let mut warnings = Vec::new();
        if agency.address.tax_id.is_empty() && draft.treatment != TaxTreatment::OutsideScope {
            warnings.push(Self::NoAgencyVatNumber);
        }
        if buyer.street.is_empty() || buyer.city.is_empty() {
            warnings.push(Self::NoCustomerAddress);
        }
        if draft.treatment == TaxTreatment::ReverseCharge && buyer.tax_id.is_empty() {
            warnings.push(Self::NoCustomerVatNumber);
        }
        if let Some(last) = last.filter(|last| draft.date < *last) {
            warnings.push(Self::DatedBeforeLast { last });
        }
        if today.checked_add_days(FAR_AHEAD).is_some_and(|limit| draft.date > limit) {
            warnings.push(Self::DatedFarAhead);
        }
        for (number, line) in (1..).zip(&draft.lines) {
            if invoice.kind != DocumentKind::Deposit && line.left() > Money::ZERO {
                let to = line.fee - line.left();
                warnings.push(Self::FeeLowered { line: number, from: line.fee, to });
            }
        }
        if draft.lines.iter().any(|line| line.correction.is_some()) {
            warnings.push(Self::DepositTaxCorrected);
        }
        warnings
    }

    /// The warning as a sentence.
    pub fn message(&self, formats: Formats) -> String {
        match self {
            Self::NoAgencyVatNumber => {
                "The agency’s VAT number is missing, which a VAT invoice must have.".into()
            }
            Self::NoCustomerAddress => {
                "The customer’s address is missing, which a VAT invoice must have.".into()
            }
            Self::NoCustomerVatNumber => {
                "The customer’s VAT number is missing, which reverse charge must have.".into()
            }
            Self::DatedBeforeLast { last } => {
                format!("Its date is before the last invoice’s, {}.", formats.date(*last))
            }
            Self::DatedFarAhead => "Its date is far in the future.".into(),
            Self::FeeLowered { line, from, to } => format!(
                "Line {line} lowers its booking’s fee from {} to {}. \
                 To bill the rest later, make this a deposit.",
                formats.money(*from),
                formats.money(*to)
            ),
            Self::DepositTaxCorrected => {
                "A deposit was taxed otherwise, so this invoice corrects its tax too.".into()
            }
        }
    }
}
