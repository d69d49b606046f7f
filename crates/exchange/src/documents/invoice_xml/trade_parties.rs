//! The seller and the buyer.

use greenroom_model::{Address, Document, TaxTreatment};

use super::{
    elements::{group, leaf},
    taxes::has_treatment,
};
use crate::documents::{
    countries::country_code,
    parties::{legal_name, trading_name, vat_number},
};

pub fn seller(document: &Document) -> String {
    let address = &document.agency.address;
    let mut parts = party(document, address);
    // Only the seller has an element for a tax number that is no VAT number.
    if vat_number(address).is_none() {
        parts.push(tax_registration("FC", &address.tax_id));
    }
    group("SellerTradeParty", &parts)
}

pub fn buyer(document: &Document) -> String {
    group("BuyerTradeParty", &party(document, &document.buyer))
}

fn party(document: &Document, address: &Address) -> Vec<String> {
    // Outside the scope of VAT, neither party may have a VAT identifier (BR-O-02). A tax ID that is
    // not given as one is the party's plain identifier, which the seller then needs (BR-CO-26).
    let is_outside_scope = has_treatment(document, TaxTreatment::OutsideScope);
    let (id, registration) = match vat_number(address) {
        Some(number) if !is_outside_scope => (String::new(), tax_registration("VA", &number)),
        _ => (leaf("ID", &address.tax_id), String::new()),
    };
    vec![
        id,
        leaf("Name", legal_name(address)),
        group("SpecifiedLegalOrganization", &[leaf("TradingBusinessName", trading_name(address))]),
        contact(address),
        postal_address(address),
        group("URIUniversalCommunication", &[leaf("URIID schemeID=\"EM\"", &address.email)]),
        registration,
    ]
}

fn tax_registration(scheme: &str, number: &str) -> String {
    group("SpecifiedTaxRegistration", &[leaf(&format!("ID schemeID=\"{scheme}\""), number)])
}

fn contact(address: &Address) -> String {
    let parts = [
        leaf("PersonName", &address.contact),
        group("TelephoneUniversalCommunication", &[leaf("CompleteNumber", &address.phone)]),
        group("EmailURIUniversalCommunication", &[leaf("URIID", &address.email)]),
    ];
    group("DefinedTradeContact", &parts)
}

fn postal_address(address: &Address) -> String {
    let mut street = address.street.lines().filter(|line| !line.trim().is_empty());
    let parts = [
        leaf("PostcodeCode", &address.postcode),
        leaf("LineOne", street.next().unwrap_or_default()),
        leaf("LineTwo", street.next().unwrap_or_default()),
        leaf("LineThree", street.collect::<Vec<_>>().join(", ")),
        leaf("CityName", &address.city),
        leaf("CountryID", country_code(&address.country).unwrap_or_default()),
        leaf("CountrySubDivisionName", &address.region),
    ];
    group("PostalTradeAddress", &parts)
}
