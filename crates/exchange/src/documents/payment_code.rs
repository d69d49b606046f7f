//! The QR code that banks' apps scan for a transfer in euros (EPC069-12, version 002).

use greenroom_model::{Currency, Document, DocumentKind};
use qrcode::{EcLevel, QrCode, Version, bits::Bits, types::QrResult};

use super::sepa;

// The limits of the standard.
const MAX_BYTES: usize = 331;
const MAX_QR_VERSION: i16 = 13;
const MAX_NAME_CHARS: usize = 70;
const MAX_IBAN_CHARS: usize = 34;
const BIC_LENGTHS: [usize; 2] = [8, 11];
const MAX_REFERENCE_CHARS: usize = 140;
const MAX_CENTS: i64 = 99_999_999_999;

/// The code, or `None` if the document cannot be paid by such a transfer.
pub fn payment_code(document: &Document) -> Option<QrCode> {
    let content = content(document)?;
    (1..=MAX_QR_VERSION).find_map(|version| in_byte_mode(&content, version).ok())
}

/// Left to choose, the library takes some pairs of UTF-8 bytes for Japanese characters, and readers
/// then garble them.
fn in_byte_mode(content: &str, version: i16) -> QrResult<QrCode> {
    let mut bits = Bits::new(Version::Normal(version));
    bits.push_byte_data(content.as_bytes())?;
    bits.push_terminator(EcLevel::M)?;
    QrCode::with_bits(bits, EcLevel::M)
}

fn content(document: &Document) -> Option<String> {
    let agency = &document.agency;
    let amount = document.payable();
    let reference = on_one_line(&document.number);
    let is_allowed = document.currency == Some(Currency::Eur)
        && document.kind != DocumentKind::CreditNote
        && (1..=MAX_CENTS).contains(&amount.minor())
        && (1..=MAX_REFERENCE_CHARS).contains(&reference.chars().count())
        && is_allowed_account(&agency.iban, &agency.bic);
    if !is_allowed {
        return None;
    }
    let with_name = |name: &str| {
        format!(
            "BCD\n002\n1\nSCT\n{}\n{name}\n{}\nEUR{amount}\n\n\n{reference}",
            agency.bic, agency.iban
        )
    };
    let mut name: String = on_one_line(&agency.address.name).chars().take(MAX_NAME_CHARS).collect();
    while with_name(&name).len() > MAX_BYTES {
        name.pop()?;
    }
    if name.is_empty() { None } else { Some(with_name(&name)) }
}

/// Whether an account is in SEPA, and has a BIC if it is outside the EEA.
fn is_allowed_account(iban: &str, bic: &str) -> bool {
    if iban.len() > MAX_IBAN_CHARS {
        return false;
    }
    if bic.is_empty() {
        sepa::is_in_eea(iban)
    } else {
        sepa::is_in_sepa(iban) && BIC_LENGTHS.contains(&bic.len())
    }
}

/// A line break would start the code's next field.
fn on_one_line(text: &str) -> String {
    let words = text.split(|c: char| c.is_whitespace() || c.is_control());
    words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
}

#[cfg(test)]
mod tests {
    use greenroom_model::{Money, TaxSubtotal};

    use super::*;

    fn invoice(cents: i64, iban: &str, bic: &str) -> Document {
        let taxes = vec![TaxSubtotal {
            rate: Default::default(),
            treatment: None,
            net: Money::from_minor(cents),
            tax: Money::ZERO,
        }];
        let mut document = Document {
            currency: Some(Currency::Eur),
            number: "9".repeat(30),
            taxes,
            ..Document::default()
        };
        document.agency.iban = iban.into();
        document.agency.bic = bic.into();
        document.agency.address.name = "Tide".into();
        document
    }

    #[test]
    fn the_longest_name_is_cut_to_fit_and_starts_no_line() {
        let mut document = invoice(99_999_999_999, &format!("MT{}", "X".repeat(32)), "");
        document.agency.address.name = format!("A\n{}", "𝄞".repeat(80));
        let content = content(&document).unwrap();
        assert!((328..=MAX_BYTES).contains(&content.len()) && content.lines().count() == 11);
        assert!(payment_code(&document).unwrap().width() <= 69, "version 13 is the largest");
    }

    #[test]
    fn an_account_must_be_in_sepa_and_have_a_bic_outside_the_eea() {
        for (iban, bic, has_code) in [
            ("NO9386011117947", "", true),
            ("CH9300762011623852957", "", false),
            ("CH9300762011623852957", "POFICHBEXXX", true),
            ("TR330006100519786457841326", "TGBATRIS", false),
            ("DE89370400440532013000", "COBA", false),
            ("", "COBADEFF", false),
        ] {
            assert_eq!(payment_code(&invoice(100, iban, bic)).is_some(), has_code, "{iban} {bic}");
        }
    }

    #[test]
    fn an_amount_must_be_from_a_cent_to_under_a_thousand_million() {
        let has_code = |cents| content(&invoice(cents, "DE89370400440532013000", "")).is_some();
        assert_eq!([0, 1, MAX_CENTS, MAX_CENTS + 1].map(has_code), [false, true, true, false]);
    }
}
