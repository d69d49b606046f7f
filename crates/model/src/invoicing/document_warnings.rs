//! What a document's PDF or XML would lack.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::text::Excerpt;

/// Some of a document's letters that no font has.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct MissingLetters(pub Vec<char>);

impl fmt::Display for MissingLetters {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let with_code = |letter: &char| format!("{letter} (U+{:04X})", u32::from(*letter));
        let letters = self.0.iter().map(with_code).collect::<Vec<_>>().join(", ");
        write!(
            f,
            "no font here has {letters}, so the PDF would show a box there; install one that has"
        )
    }
}

/// What EN 16931 needs, and a document lacks.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct MissingForXml(pub Vec<XmlRequirement>);

impl fmt::Display for MissingForXml {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let needs: Vec<_> = self.0.iter().map(XmlRequirement::to_string).collect();
        write!(f, "EN 16931 XML needs {}", needs.join(", and "))
    }
}

/// One thing that EN 16931 needs of a document.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum XmlRequirement {
    Currency,
    /// A known country for the agency. Holds what its address has instead, which may be empty.
    AgencyCountry(Excerpt),
    AgencyTaxId,
    /// A known country for the customer. Holds what their address has instead, which may be empty.
    CustomerCountry(Excerpt),
    CustomerVatNumber,
    /// What is outside the scope of VAT may not share a document with anything else (BR-O-11).
    OutsideScopeAlone,
}

impl fmt::Display for XmlRequirement {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Currency => f.write_str("the book’s currency"),
            Self::AgencyCountry(typed) => write_country(f, "agency’s", typed),
            Self::AgencyTaxId => f.write_str("the agency’s tax ID"),
            Self::CustomerCountry(typed) => write_country(f, "customer’s", typed),
            Self::CustomerVatNumber => {
                f.write_str("the customer’s VAT number, with its country’s letters")
            }
            Self::OutsideScopeAlone => {
                f.write_str("either all lines or none outside the scope of VAT, deposits included")
            }
        }
    }
}

fn write_country(f: &mut fmt::Formatter<'_>, whose: &str, typed: &Excerpt) -> fmt::Result {
    if typed.as_str().is_empty() {
        write!(f, "the country in the {whose} address")
    } else {
        write!(f, "a code such as DE for the {whose} country, {typed}")
    }
}
