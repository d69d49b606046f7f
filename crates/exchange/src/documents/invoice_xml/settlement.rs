//! How much is to be paid, when, and to which account.

use greenroom_model::{Currency, Document, DocumentKind};

use super::{
    elements::{date, group, leaf, period},
    taxes::tax_breakdown,
};
use crate::documents::{invoice_texts as texts, sepa::is_in_sepa, supply::Supply};

// The codes for means of payment (UNTDID 4461).
const SEPA_TRANSFER: &str = "58";
const CREDIT_TRANSFER: &str = "30";

pub fn settlement(document: &Document) -> String {
    let currency = document.currency.map(|currency| currency.code()).unwrap_or_default();
    let supply = Supply::of_document(document);
    let terms = [
        leaf("Description", texts::request_to_pay(document).unwrap_or_default()),
        date("DueDateDateTime", "udt", document.due),
    ];
    let sums = [
        leaf("LineTotalAmount", document.net()),
        leaf("TaxBasisTotalAmount", document.net()),
        leaf(&format!("TaxTotalAmount currencyID=\"{currency}\""), document.tax()),
        leaf("GrandTotalAmount", document.total()),
        leaf("TotalPrepaidAmount", document.prepaid),
        leaf("DuePayableAmount", document.payable()),
    ];
    let parts = [
        leaf("PaymentReference", &document.number),
        leaf("InvoiceCurrencyCode", currency),
        payment_means(document),
        document.taxes.iter().map(|part| tax_breakdown(document, part)).collect(),
        if supply.is_period() { period(supply) } else { String::new() },
        group("SpecifiedTradePaymentTerms", &terms),
        group("SpecifiedTradeSettlementHeaderMonetarySummation", &sums),
        preceding_invoice(document),
    ];
    group("ApplicableHeaderTradeSettlement", &parts)
}

fn payment_means(document: &Document) -> String {
    let agency = &document.agency;
    if agency.iban.is_empty() || document.kind == DocumentKind::CreditNote {
        return String::new();
    }
    let is_sepa = document.currency == Some(Currency::Eur) && is_in_sepa(&agency.iban);
    let means = [
        leaf("TypeCode", if is_sepa { SEPA_TRANSFER } else { CREDIT_TRANSFER }),
        group("PayeePartyCreditorFinancialAccount", &[leaf("IBANID", &agency.iban)]),
        group("PayeeSpecifiedCreditorFinancialInstitution", &[leaf("BICID", &agency.bic)]),
    ];
    group("SpecifiedTradeSettlementPaymentMeans", &means)
}

/// D16B allows only one preceding invoice, so this is the latest. A note names them all.
fn preceding_invoice(document: &Document) -> String {
    let Some((number, day)) = document.earlier.last() else { return String::new() };
    let parts = [leaf("IssuerAssignedID", number), date("FormattedIssueDateTime", "qdt", *day)];
    group("InvoiceReferencedDocument", &parts)
}
