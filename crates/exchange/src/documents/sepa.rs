//! Which accounts a SEPA transfer can reach, by the letters that their IBANs start with.

/// The European Economic Area: the EU, Iceland, Liechtenstein and Norway.
const EEA: [&str; 30] = [
    "AT", "BE", "BG", "CY", "CZ", "DE", "DK", "EE", "ES", "FI", "FR", "GR", "HR", "HU", "IE", "IS",
    "IT", "LI", "LT", "LU", "LV", "MT", "NL", "NO", "PL", "PT", "RO", "SE", "SI", "SK",
];
/// The rest of SEPA, which the European Payments Council lists in EPC409-09.
const BEYOND_EEA: [&str; 12] =
    ["AD", "AL", "CH", "GB", "GI", "MC", "MD", "ME", "MK", "RS", "SM", "VA"];

pub fn is_in_eea(iban: &str) -> bool {
    EEA.iter().any(|country| iban.starts_with(country))
}

pub fn is_in_sepa(iban: &str) -> bool {
    is_in_eea(iban) || BEYOND_EEA.iter().any(|country| iban.starts_with(country))
}
