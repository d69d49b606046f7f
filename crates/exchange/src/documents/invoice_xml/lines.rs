//! An invoice's lines.

use greenroom_model::{Document, Line, Money};

use super::{
    elements::{group, leaf, note, period},
    taxes::line_tax,
};
use crate::documents::{invoice_texts as texts, supply::Supply};

pub fn line_item(document: &Document, number: usize, line: &Line) -> String {
    let draft = &document.draft;
    // A price is never below zero (BR-27), so a discount's quantity is.
    let sign = if line.price < Money::ZERO { "-" } else { "" };
    let remark = texts::part_of_fee(document, line).unwrap_or_default();
    let settlement = [
        line_tax(draft.treatment_of(line), draft.rate_of(line)),
        Supply::of_line(line).map(period).unwrap_or_default(),
        group(
            "SpecifiedTradeSettlementLineMonetarySummation",
            &[leaf("LineTotalAmount", line.net())],
        ),
    ];
    let parts = [
        group("AssociatedDocumentLineDocument", &[leaf("LineID", number), note(&remark)]),
        group("SpecifiedTradeProduct", &[leaf("Name", texts::description(line, draft.language))]),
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
