//! Who sends the invoices, and how.

use serde::{Deserialize, Serialize};

use crate::{settings::Language, values::TaxRate};

/// The sender or the receiver of an invoice.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Address {
    pub name: String,
    pub company: String,
    pub contact: String,
    pub street: String,
    pub postcode: String,
    pub city: String,
    pub region: String,
    /// The country as it was typed, which may be a name or a code.
    pub country: String,
    pub tax_id: String,
    pub email: String,
    pub phone: String,
}

/// The agency's own details, and its defaults for invoices.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Agency {
    pub address: Address,
    /// The IBAN, without spaces.
    pub iban: String,
    pub bic: String,
    /// The text at the foot of each page, such as a registration or an account that has no IBAN.
    pub footer: String,
    /// The usual tax rate.
    pub tax: TaxRate,
    /// The number of days that a customer has to pay.
    pub terms: u16,
    /// The pattern of invoice numbers, which [`NumberSeries`](crate::NumberSeries) reads.
    pub pattern: String,
    /// The pattern of credit notes' numbers. If it is empty, they are in the invoices' series.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub credit_pattern: String,
    /// The counter that the next series of invoices starts at, to carry on another program's.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub next_number: Option<i64>,
    pub language: Language,
    /// Whether the paper is US Letter, and not A4.
    pub is_letter: bool,
    pub logo: Option<i64>,
}

impl Default for Agency {
    fn default() -> Self {
        Self {
            address: Address::default(),
            iban: String::new(),
            bic: String::new(),
            footer: String::new(),
            tax: TaxRate::ZERO,
            terms: 30,
            pattern: "{YYYY}-{NNNN}".into(),
            credit_pattern: String::new(),
            next_number: None,
            language: Language::default(),
            is_letter: false,
            logo: None,
        }
    }
}

impl Agency {
    /// The name of each setting in commands, and its label.
    pub const FIELDS: [(&str, &str); 19] = [
        ("name", "Name"),
        ("street", "Street"),
        ("postcode", "Postcode"),
        ("city", "City"),
        ("country", "Country"),
        ("tax_id", "Tax ID"),
        ("iban", "IBAN"),
        ("currency", "Currency"),
        ("tax", "Tax rate in percent"),
        ("terms", "Days to pay"),
        ("bic", "BIC"),
        ("email", "Email"),
        ("phone", "Phone"),
        ("pattern", "Number pattern"),
        ("language", "Language"),
        ("paper", "Paper"),
        ("footer", "Footer"),
        ("next_number", "Next number"),
        ("credit_pattern", "Pattern for credit notes"),
    ];

    /// The names of the settings that an invoice needs, and that are still empty.
    pub fn missing_settings(&self) -> Vec<&'static str> {
        let Address { name, street, city, .. } = &self.address;
        let needed = [("name", name), ("street", street), ("city", city)];
        needed.into_iter().filter(|(_, text)| text.is_empty()).map(|(field, _)| field).collect()
    }
}
