//! An invoice as EN 16931 XML, in the syntax of the Cross Industry Invoice (D16B).
//!
//! The schema fixes the order of the elements.

mod elements;
mod lines;
mod notes;
mod requirements;
mod settlement;
mod taxes;
mod trade_parties;

use greenroom_model::{Document, DocumentKind, errors::DocumentError};

use self::elements::{date, group, leaf};
pub use self::requirements::missing_for_xml;
use super::supply::Supply;

const NAMESPACE: &str = "urn:un:unece:uncefact:data:standard";

// The codes for kinds of document (UNTDID 1001).
const INVOICE: u16 = 380;
const CREDIT_NOTE: u16 = 381;
const PREPAYMENT_INVOICE: u16 = 386;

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
        notes::notes(document),
    ]
    .concat();
    let items: String = (1..)
        .zip(&draft.lines)
        .map(|(number, line)| lines::line_item(document, number, line))
        .collect();
    let agreement = [
        leaf("BuyerReference", &draft.reference),
        trade_parties::seller(document),
        trade_parties::buyer(document),
    ];
    let supplied_on = Supply::of_document(document).last;
    let trade = [
        items,
        group("ApplicableHeaderTradeAgreement", &agreement),
        group(
            "ApplicableHeaderTradeDelivery",
            &[group(
                "ActualDeliverySupplyChainEvent",
                &[date("OccurrenceDateTime", "udt", supplied_on)],
            )],
        ),
        settlement::settlement(document),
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
