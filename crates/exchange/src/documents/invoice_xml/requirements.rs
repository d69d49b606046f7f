//! What EN 16931 needs of a document.

use greenroom_model::{Document, Excerpt, MissingForXml, TaxTreatment, XmlRequirement};

use super::taxes::has_treatment;
use crate::documents::{countries::country_code, parties::vat_number};

/// What the standard needs and the document lacks, if it lacks anything.
pub fn missing_for_xml(document: &Document) -> Option<MissingForXml> {
    let agency = &document.agency.address;
    let customer = &document.buyer;
    let mut missing = Vec::new();
    if document.currency.is_none() {
        missing.push(XmlRequirement::Currency);
    }
    if country_code(&agency.country).is_none() {
        missing.push(XmlRequirement::AgencyCountry(Excerpt::of(&agency.country)));
    }
    // Even outside the scope of VAT, the seller needs an identifier (BR-CO-26).
    if agency.tax_id.is_empty() {
        missing.push(XmlRequirement::AgencyTaxId);
    }
    if country_code(&customer.country).is_none() {
        missing.push(XmlRequirement::CustomerCountry(Excerpt::of(&customer.country)));
    }
    if has_treatment(document, TaxTreatment::ReverseCharge) && vat_number(customer).is_none() {
        missing.push(XmlRequirement::CustomerVatNumber);
    }
    if has_treatment(document, TaxTreatment::OutsideScope) && document.taxes.len() > 1 {
        missing.push(XmlRequirement::OutsideScopeAlone);
    }
    if missing.is_empty() { None } else { Some(MissingForXml(missing)) }
}
