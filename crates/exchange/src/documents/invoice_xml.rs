//! An invoice as EN 16931 XML, in the syntax of the Cross Industry Invoice.
//!
//! The schema fixes the order of the elements.

use chrono::NaiveDate;
use greenroom_model::{
    Address, Document, DocumentKind, Excerpt, Line, MissingForXml, Money, TaxRate, TaxTreatment,
    XmlRequirement, errors::DocumentError,
};

use super::{countries::country_code, invoice_words};

const NAMESPACE: &str = "urn:un:unece:uncefact:data:standard";

// The codes for kinds of document (UNTDID 1001).
const INVOICE: u16 = 380;
const CREDIT_NOTE: u16 = 381;
const PREPAYMENT_INVOICE: u16 = 386;

// The codes for means of payment (UNTDID 4461).
const SEPA_TRANSFER: &str = "58";
const CREDIT_TRANSFER: &str = "30";

/// The tax ID, if it is a VAT number: one that starts with a country's code.
fn vat_number(address: &Address) -> Option<String> {
    let number: String =
        address.tax_id.chars().filter(|c| !c.is_whitespace()).collect::<String>().to_uppercase();
    let prefix = number.get(..2)?;
    // Greece and Northern Ireland have other letters than their countries' codes.
    (["EL", "XI"].contains(&prefix) || country_code(prefix) == Some(prefix)).then_some(number)
}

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
    if agency.tax_id.is_empty() {
        missing.push(XmlRequirement::AgencyTaxId);
    }
    if country_code(&customer.country).is_none() {
        missing.push(XmlRequirement::CustomerCountry(Excerpt::of(&customer.country)));
    }
    if document.draft.treatment == TaxTreatment::ReverseCharge && vat_number(customer).is_none() {
        missing.push(XmlRequirement::CustomerVatNumber);
    }
    if missing.is_empty() { None } else { Some(MissingForXml(missing)) }
}

/// An element of the `ram` namespace, or nothing if it would be empty.
fn group(name: &str, parts: &[String]) -> String {
    let content = parts.concat();
    if content.is_empty() { content } else { format!("<ram:{name}>\n{content}</ram:{name}>\n") }
}

/// A `ram` element of text, or nothing if the text is blank. `name` may go on with attributes.
fn leaf(name: &str, text: impl ToString) -> String {
    let is_barred = |c: char| (c.is_control() && c != '\n') || matches!(c, '\u{fffe}' | '\u{ffff}');
    let text = text.to_string().replace(is_barred, " ");
    let bare = name.split(' ').next().unwrap_or(name);
    if text.trim().is_empty() {
        String::new()
    } else {
        format!("<ram:{name}>{}</ram:{bare}>\n", quick_xml::escape::escape(text.trim()))
    }
}

/// An element with a date, whose inner element is in the namespace with this `prefix`.
fn date(name: &str, prefix: &str, day: NaiveDate) -> String {
    group(
        name,
        &[format!(
            "<{prefix}:DateTimeString format=\"102\">{}</{prefix}:DateTimeString>\n",
            day.format("%Y%m%d")
        )],
    )
}

fn note(text: &str) -> String {
    group("IncludedNote", &[leaf("Content", text)])
}

fn party(name: &str, address: &Address, is_seller: bool) -> String {
    let mut street = address.street.lines().filter(|line| !line.trim().is_empty());
    let postal = [
        leaf("PostcodeCode", &address.postcode),
        leaf("LineOne", street.next().unwrap_or_default()),
        leaf("LineTwo", street.next().unwrap_or_default()),
        leaf("LineThree", street.collect::<Vec<_>>().join(", ")),
        leaf("CityName", &address.city),
        leaf("CountryID", country_code(&address.country).unwrap_or_default()),
        leaf("CountrySubDivisionName", &address.region),
    ];
    // A seller with no VAT number needs another identifier (BR-CO-26).
    let (id, registration) = match vat_number(address) {
        Some(number) => (String::new(), leaf("ID schemeID=\"VA\"", number)),
        None if is_seller => {
            (leaf("ID", &address.tax_id), leaf("ID schemeID=\"FC\"", &address.tax_id))
        }
        None => (String::new(), String::new()),
    };
    let parts = [
        id,
        leaf("Name", &address.name),
        group("SpecifiedLegalOrganization", &[leaf("TradingBusinessName", &address.company)]),
        group("PostalTradeAddress", &postal),
        group("URIUniversalCommunication", &[leaf("URIID schemeID=\"EM\"", &address.email)]),
        group("SpecifiedTaxRegistration", &[registration]),
    ];
    group(name, &parts)
}

fn tax_category(document: &Document, rate: TaxRate) -> String {
    let code = match document.draft.treatment {
        TaxTreatment::Taxed if rate.0 == 0 => "Z",
        TaxTreatment::Taxed => "S",
        TaxTreatment::Exempt => "E",
        TaxTreatment::OutsideScope => "O",
        TaxTreatment::ReverseCharge => "AE",
    };
    leaf("CategoryCode", code)
}

fn line_item(document: &Document, number: usize, line: &Line) -> String {
    // A price is never below zero (BR-27), so a discount's quantity is.
    let sign = if line.price < Money::ZERO { "-" } else { "" };
    let rate = document.draft.rate_of(line);
    let period = line
        .day
        .map(|day| ["StartDateTime", "EndDateTime"].map(|name| date(name, "udt", day)))
        .unwrap_or_default();
    let settlement = [
        group(
            "ApplicableTradeTax",
            &[
                leaf("TypeCode", "VAT"),
                tax_category(document, rate),
                leaf("RateApplicablePercent", rate),
            ],
        ),
        group("BillingSpecifiedPeriod", &period),
        group(
            "SpecifiedTradeSettlementLineMonetarySummation",
            &[leaf("LineTotalAmount", line.net())],
        ),
    ];
    let parts = [
        group(
            "AssociatedDocumentLineDocument",
            &[
                leaf("LineID", number),
                note(
                    &invoice_words::part_of_fee(line, document.draft.language).unwrap_or_default(),
                ),
            ],
        ),
        group("SpecifiedTradeProduct", &[leaf("Name", &line.text)]),
        group(
            "SpecifiedLineTradeAgreement",
            &[group("NetPriceProductTradePrice", &[leaf("ChargeAmount", line.price.abs())])],
        ),
        group(
            "SpecifiedLineTradeDelivery",
            &[leaf("BilledQuantity unitCode=\"C62\"", format!("{sign}{}", line.quantity))],
        ),
        group("SpecifiedLineTradeSettlement", &settlement),
    ];
    group("IncludedSupplyChainTradeLineItem", &parts)
}

fn settlement(document: &Document) -> String {
    let currency = document.currency.map(|currency| currency.code()).unwrap_or_default();
    let iban = &document.agency.iban;
    let mut parts =
        vec![leaf("PaymentReference", &document.number), leaf("InvoiceCurrencyCode", currency)];
    if !iban.is_empty() && document.kind != DocumentKind::CreditNote {
        let means = [
            leaf("TypeCode", if currency == "EUR" { SEPA_TRANSFER } else { CREDIT_TRANSFER }),
            group("PayeePartyCreditorFinancialAccount", &[leaf("IBANID", iban)]),
            group(
                "PayeeSpecifiedCreditorFinancialInstitution",
                &[leaf("BICID", &document.agency.bic)],
            ),
        ];
        parts.push(group("SpecifiedTradeSettlementPaymentMeans", &means));
    }
    for part in &document.taxes {
        let tax = [
            leaf("CalculatedAmount", part.tax),
            leaf("TypeCode", "VAT"),
            leaf("ExemptionReason", invoice_words::no_tax_reason(document).unwrap_or_default()),
            leaf("BasisAmount", part.net),
            tax_category(document, part.rate),
            leaf("RateApplicablePercent", part.rate),
        ];
        parts.push(group("ApplicableTradeTax", &tax));
    }
    let sums = [
        leaf("LineTotalAmount", document.net()),
        leaf("TaxBasisTotalAmount", document.net()),
        leaf(&format!("TaxTotalAmount currencyID=\"{currency}\""), document.tax()),
        leaf("GrandTotalAmount", document.total()),
        leaf("TotalPrepaidAmount", document.prepaid),
        leaf("DuePayableAmount", document.payable()),
    ];
    parts
        .push(group("SpecifiedTradePaymentTerms", &[date("DueDateDateTime", "udt", document.due)]));
    parts.push(group("SpecifiedTradeSettlementHeaderMonetarySummation", &sums));
    for (number, day) in &document.earlier {
        parts.push(group(
            "InvoiceReferencedDocument",
            &[leaf("IssuerAssignedID", number), date("FormattedIssueDateTime", "qdt", *day)],
        ));
    }
    group("ApplicableHeaderTradeSettlement", &parts)
}

pub fn invoice_xml(document: &Document) -> Result<String, DocumentError> {
    if document.number.is_empty() {
        return Err(DocumentError::DraftHasNoXml);
    }
    if let Some(missing) = missing_for_xml(document) {
        return Err(DocumentError::Incomplete { number: document.number.clone(), missing });
    }
    let draft = &document.draft;
    let kind = match document.kind {
        DocumentKind::Invoice | DocumentKind::Final => INVOICE,
        DocumentKind::CreditNote => CREDIT_NOTE,
        DocumentKind::Deposit => PREPAYMENT_INVOICE,
    };
    let context = group(
        "GuidelineSpecifiedDocumentContextParameter",
        &[leaf("ID", "urn:cen.eu:en16931:2017")],
    );
    let head = [
        leaf("ID", &document.number),
        leaf("TypeCode", kind),
        date("IssueDateTime", "udt", draft.date),
        note(&draft.note),
    ]
    .concat();
    let items: String =
        (1..).zip(&draft.lines).map(|(number, line)| line_item(document, number, line)).collect();
    let agreement = [
        leaf("BuyerReference", &draft.reference),
        party("SellerTradeParty", &document.agency.address, true),
        party("BuyerTradeParty", &document.buyer, false),
    ];
    let performed = draft.lines.iter().filter_map(|line| line.day).max().unwrap_or(draft.date);
    let trade = [
        items,
        group("ApplicableHeaderTradeAgreement", &agreement),
        group(
            "ApplicableHeaderTradeDelivery",
            &[group(
                "ActualDeliverySupplyChainEvent",
                &[date("OccurrenceDateTime", "udt", performed)],
            )],
        ),
        settlement(document),
    ];
    Ok(format!(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n\
         <rsm:CrossIndustryInvoice xmlns:rsm=\"{NAMESPACE}:CrossIndustryInvoice:100\" \
         xmlns:ram=\"{NAMESPACE}:ReusableAggregateBusinessInformationEntity:100\" \
         xmlns:qdt=\"{NAMESPACE}:QualifiedDataType:100\" \
         xmlns:udt=\"{NAMESPACE}:UnqualifiedDataType:100\">\n\
         <rsm:ExchangedDocumentContext>\n{context}</rsm:ExchangedDocumentContext>\n\
         <rsm:ExchangedDocument>\n{head}</rsm:ExchangedDocument>\n\
         <rsm:SupplyChainTradeTransaction>\n{}</rsm:SupplyChainTradeTransaction>\n\
         </rsm:CrossIndustryInvoice>\n",
        trade.concat()
    ))
}
