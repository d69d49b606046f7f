//! The sentences that an invoice's PDF and its XML both hold, so that the two cannot differ.

use greenroom_model::{
    Address, Document, DocumentKind, Language, Line, Money, TaxRate, TaxTreatment,
};

use super::{
    invoice_words::{self as words, Phrase},
    parties::vat_number,
};

/// Joins the parts that are not empty.
pub fn joined(parts: &[&str], between: &str) -> String {
    parts.iter().copied().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(between)
}

/// A text after its label, or nothing if the text is empty.
fn labelled(label: &str, text: &str) -> String {
    if text.is_empty() { String::new() } else { format!("{label} {text}") }
}

/// An amount with the document's currency.
pub fn price(document: &Document, amount: Money) -> String {
    let currency = document.currency.map(|currency| currency.code()).unwrap_or_default();
    joined(&[&document.draft.language.formats().money(amount), currency], "\u{a0}")
}

/// The document's number, or the word for a draft.
pub fn number(document: &Document) -> &str {
    if document.number.is_empty() {
        words::DRAFT.of(document.draft.language)
    } else {
        &document.number
    }
}

/// A tax ID after the label for its kind.
pub fn tax_id(address: &Address, language: Language) -> String {
    let label = if vat_number(address).is_some() { words::VAT_NUMBER } else { words::TAX_NUMBER };
    labelled(label.of(language), &address.tax_id)
}

/// The agency's IBAN, in groups of four, and its BIC.
pub fn account(document: &Document, between: &str) -> String {
    let agency = &document.agency;
    let groups: Vec<_> = agency.iban.as_bytes().chunks(4).map(String::from_utf8_lossy).collect();
    joined(&[&labelled("IBAN", &groups.join("\u{a0}")), &labelled("BIC", &agency.bic)], between)
}

pub fn footer(document: &Document) -> String {
    const BETWEEN: &str = "  ·  ";
    let tax_id = tax_id(&document.agency.address, document.draft.language);
    let facts = joined(&[&tax_id, &account(document, BETWEEN)], BETWEEN);
    joined(&[&facts, &document.agency.footer], "\n")
}

/// What a line bills. A correction's own text is only its deposit's number.
pub fn description(line: &Line, language: Language) -> String {
    if line.correction.is_none() {
        return line.text.clone();
    }
    let phrase =
        if line.price < Money::ZERO { words::DEPOSIT_TAKEN_OFF } else { words::DEPOSIT_TAXED_ANEW };
    phrase.of(language).replace("{number}", &line.text)
}

/// The remark on a line that bills only a part of a booking's fee.
pub fn part_of_fee(document: &Document, line: &Line) -> Option<String> {
    let leaves_some = line.left() != Money::ZERO;
    // Outside a deposit, what a line leaves is never billed, so `line.fee` is no longer the fee.
    let is_fee_lowered = leaves_some && document.kind != DocumentKind::Deposit;
    if line.booking.is_none() || is_fee_lowered {
        return None;
    }
    let phrase = if line.billed_before != Money::ZERO {
        words::BILLED_BEFORE
    } else if leaves_some {
        words::DEPOSIT_ON_FEE
    } else {
        return None;
    };
    let language = document.draft.language;
    let formats = language.formats();
    let remark = phrase
        .of(language)
        .replace("{fee}", &formats.money(line.fee))
        .replace("{before}", &formats.money(line.billed_before));
    Some(remark)
}

/// A rate, or a word or two for a treatment that has none.
pub fn rate(treatment: TaxTreatment, rate: TaxRate, language: Language) -> String {
    match words::in_place_of_rate(treatment) {
        Some(phrase) => phrase.of(language).to_owned(),
        None => language.formats().percent(rate),
    }
}

/// Why the document charges no tax, if it charges none.
pub fn no_tax_reason(document: &Document) -> Option<String> {
    let draft = &document.draft;
    let usual_words = match draft.treatment {
        TaxTreatment::Taxed => return None,
        TaxTreatment::Exempt => "",
        TaxTreatment::ReverseCharge => words::REVERSE_CHARGE.of(draft.language),
        TaxTreatment::OutsideScope => words::OUTSIDE_SCOPE.of(draft.language),
    };
    Some(joined(&[usual_words, draft.reason.trim()], " "))
}

/// Names each invoice that the document follows or credits. It is empty if there is none.
pub fn earlier_invoices(document: &Document) -> String {
    let language = document.draft.language;
    let mut invoices = Vec::new();
    for (number, date) in &document.earlier {
        invoices.push(format!("{number} ({})", language.formats().date(*date)));
    }
    let label =
        if document.kind == DocumentKind::CreditNote { words::CREDITS } else { words::FOLLOWS };
    labelled(&format!("{}:", label.of(language)), &invoices.join(", "))
}

/// The request to pay, if there is anything to pay.
pub fn request_to_pay(document: &Document) -> Option<String> {
    if document.kind == DocumentKind::CreditNote || document.payable() <= Money::ZERO {
        return None;
    }
    let language = document.draft.language;
    let request = words::PLEASE_PAY
        .of(language)
        .replace("{amount}", &price(document, document.payable()))
        .replace("{date}", &language.formats().date(document.due))
        .replace("{number}", number(document));
    Some(request)
}

/// A row in a final invoice's summary of its deposits.
pub struct SummaryRow {
    pub label: String,
    /// The rate or the treatment. It is empty in a row that may sum several.
    pub rate: String,
    pub net: Money,
    pub tax: Money,
}

/// A row for each deposit and rate, one for the final invoice itself, and last their sum. It is
/// empty if the document holds no deposits.
pub fn deposit_summary(document: &Document) -> Vec<SummaryRow> {
    let language = document.draft.language;
    let mut rows = Vec::new();
    for deposit in &document.deposits {
        let label = words::DEPOSIT_OF_DATE
            .of(language)
            .replace("{date}", &language.formats().date(deposit.date))
            .replace("{number}", &deposit.number);
        for part in &deposit.taxes {
            let rate = rate(document.treatment_of(part), part.rate, language);
            rows.push(SummaryRow { label: label.clone(), rate, net: part.net, tax: part.tax });
        }
    }
    if rows.is_empty() {
        return rows;
    }
    let sum_row = |label: Phrase, net, tax| SummaryRow {
        label: label.of(language).to_owned(),
        rate: String::new(),
        net,
        tax,
    };
    rows.push(sum_row(words::THIS_INVOICE, document.net(), document.tax()));
    let net = rows.iter().map(|row| row.net).sum();
    let tax = rows.iter().map(|row| row.tax).sum();
    rows.push(sum_row(words::WITH_DEPOSITS, net, tax));
    rows
}

#[cfg(test)]
mod tests {
    use greenroom_model::{Hundredths, RecordId};

    use super::*;

    /// The remark on a line that bills `price` of a fee of 1,000.
    fn remark(kind: DocumentKind, billed_before: i64, price: i64) -> Option<String> {
        let line = Line {
            booking: Some(RecordId(1)),
            quantity: Hundredths::ONE,
            price: Money::from_minor(price * 100),
            fee: Money::from_minor(100_000),
            billed_before: Money::from_minor(billed_before * 100),
            ..Line::default()
        };
        part_of_fee(&Document { kind, ..Document::default() }, &line)
    }

    #[test]
    fn a_part_of_a_fee_is_remarked_on() {
        let billed_before = "Fee 1,000.00, of which 300.00 was billed earlier";
        assert_eq!(remark(DocumentKind::Deposit, 0, 300).unwrap(), "Deposit on a fee of 1,000.00");
        assert_eq!(remark(DocumentKind::Deposit, 300, 300).unwrap(), billed_before);
        assert_eq!(remark(DocumentKind::Final, 300, 700).unwrap(), billed_before);
    }

    #[test]
    fn a_whole_fee_or_a_lowered_one_has_no_remark() {
        assert_eq!(remark(DocumentKind::Invoice, 0, 1_000), None);
        assert_eq!(remark(DocumentKind::Invoice, 0, 900), None);
        assert_eq!(remark(DocumentKind::Final, 300, 600), None);
    }
}
