//! The QR code that banks' apps scan for a transfer in euros (EPC069-12, version 002).

use greenroom_model::{Currency, Document, DocumentKind};
use qrcode::{EcLevel, QrCode};

// The limits of the standard.
const MAX_BYTES: usize = 331;
const MAX_NAME_CHARS: usize = 70;
const MAX_CENTS: i64 = 99_999_999_999;

/// The code's text, or `None` if the document cannot be paid by such a transfer.
fn content(document: &Document) -> Option<String> {
    let agency = &document.agency;
    let amount = document.payable();
    let is_wanted = document.currency == Some(Currency::Eur)
        && document.kind != DocumentKind::CreditNote
        && !document.number.is_empty();
    if !is_wanted || agency.iban.is_empty() || !(1..=MAX_CENTS).contains(&amount.minor()) {
        return None;
    }
    let with_name = |name: &str| {
        format!(
            "BCD\n002\n1\nSCT\n{}\n{name}\n{}\nEUR{amount}\n\n\n{}",
            agency.bic, agency.iban, document.number
        )
    };
    let words = agency
        .address
        .name
        .split(|c: char| c.is_whitespace() || c.is_control())
        .filter(|word| !word.is_empty());
    let mut name: String =
        words.collect::<Vec<_>>().join(" ").chars().take(MAX_NAME_CHARS).collect();
    while with_name(&name).len() > MAX_BYTES {
        name.pop()?;
    }
    Some(with_name(&name))
}

pub fn payment_code(document: &Document) -> Option<QrCode> {
    QrCode::with_error_correction_level(content(document)?, EcLevel::M).ok()
}

#[cfg(test)]
mod tests {
    use greenroom_model::{Money, TaxSubtotal};

    use super::*;

    #[test]
    fn the_longest_name_is_cut_to_fit_and_starts_no_line() {
        let taxes = vec![TaxSubtotal {
            rate: Default::default(),
            treatment: None,
            net: Money::from_minor(99_999_999_999),
            tax: Money::ZERO,
        }];
        let mut document = Document {
            currency: Some(Currency::Eur),
            number: "9".repeat(30),
            taxes,
            ..Document::default()
        };
        document.agency.iban = "X".repeat(34);
        document.agency.address.name = format!("A\n{}", "𝄞".repeat(80));
        let content = content(&document).unwrap();
        assert!((328..=MAX_BYTES).contains(&content.len()) && content.lines().count() == 11);
        assert!(payment_code(&document).unwrap().width() <= 69, "version 13 is the largest");
    }
}
