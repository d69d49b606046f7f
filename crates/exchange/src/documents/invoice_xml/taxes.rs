//! Tax categories, for a line and in the breakdown.

use greenroom_model::{Document, TaxRate, TaxSubtotal, TaxTreatment};

use super::elements::{group, leaf};
use crate::documents::invoice_texts as texts;

/// Whether any part of the document is treated so, even if only a deposit that it takes off.
pub fn has_treatment(document: &Document, treatment: TaxTreatment) -> bool {
    document.taxes.iter().any(|part| document.treatment_of(part) == treatment)
}

pub fn line_tax(treatment: TaxTreatment, rate: TaxRate) -> String {
    group("ApplicableTradeTax", &[leaf("TypeCode", "VAT"), category_and_rate(treatment, rate)])
}

pub fn tax_breakdown(document: &Document, part: &TaxSubtotal) -> String {
    let parts = [
        leaf("CalculatedAmount", part.tax),
        leaf("TypeCode", "VAT"),
        leaf("ExemptionReason", exemption_reason(document, part).unwrap_or_default()),
        leaf("BasisAmount", part.net),
        category_and_rate(document.treatment_of(part), part.rate),
    ];
    group("ApplicableTradeTax", &parts)
}

fn exemption_reason(document: &Document, part: &TaxSubtotal) -> Option<String> {
    match document.treatment_of(part) {
        TaxTreatment::Taxed => None,
        own if own == document.draft.treatment => texts::no_tax_reason(document),
        // The full reason is on the deposit invoice that this part takes off.
        other => Some(texts::rate(other, part.rate, document.draft.language)),
    }
}

/// The category's code (UNTDID 5305), and its rate.
fn category_and_rate(treatment: TaxTreatment, rate: TaxRate) -> String {
    let code = match treatment {
        TaxTreatment::Taxed if rate == TaxRate::ZERO => "Z",
        TaxTreatment::Taxed => "S",
        TaxTreatment::Exempt => "E",
        TaxTreatment::ReverseCharge => "AE",
        // This category has no rate, not even zero (BR-O-05).
        TaxTreatment::OutsideScope => return leaf("CategoryCode", "O"),
    };
    leaf("CategoryCode", code) + &leaf("RateApplicablePercent", rate)
}
