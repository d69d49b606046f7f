//! Who an invoice's seller and buyer are in law.

use greenroom_model::Address;

use super::countries::country_code;

/// The name of whoever is liable: the company, if there is one.
pub fn legal_name(address: &Address) -> &str {
    if address.company.trim().is_empty() { &address.name } else { &address.company }
}

/// The name that a company goes by. It is empty if that is the legal name.
pub fn trading_name(address: &Address) -> &str {
    if address.name == legal_name(address) { "" } else { &address.name }
}

/// The tax ID without spaces, if it is a VAT number: a country's code, and then a number.
pub fn vat_number(address: &Address) -> Option<String> {
    let number = address.tax_id.replace(char::is_whitespace, "").to_uppercase();
    let (prefix, rest) = number.split_at_checked(2)?;
    // Greece and Northern Ireland have other letters than their countries' codes.
    let is_country = ["EL", "XI"].contains(&prefix) || country_code(prefix) == Some(prefix);
    // One more letter is common, as in ATU and CHE. Many more are a word, such as SIRET.
    let most_letters = if ["FR", "GB", "XI"].contains(&prefix) { 2 } else { 1 };
    let (before_digits, _) = rest.split_once(|c: char| c.is_ascii_digit())?;
    let letters = before_digits.chars().filter(|c| c.is_alphabetic()).count();
    (is_country && letters <= most_letters).then_some(number)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn is_vat_number(tax_id: &str) -> bool {
        vat_number(&Address { tax_id: tax_id.into(), ..Address::default() }).is_some()
    }

    #[test]
    fn a_vat_number_is_a_countrys_code_and_a_number() {
        for vat in [
            "de 123 456 789",
            "ATU12345678",
            "CHE-123.456.789 MWST",
            "FRXX123456789",
            "EL123456789",
        ] {
            assert!(is_vat_number(vat), "{vat}");
        }
        for other in
            ["", "DE", "215/5700/1234", "St.-Nr. 12/345", "SIRET 123", "B12345678", "日本1"]
        {
            assert!(!is_vat_number(other), "{other}");
        }
    }
}
