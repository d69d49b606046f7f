//! The notes, which hold what the PDF says and the standard has no element for.

use greenroom_model::Document;

use super::elements::{group, leaf, note};
use crate::documents::{
    invoice_texts::{self as texts, SummaryRow},
    invoice_words as words,
};

/// The subject of a note that has the seller's legal details (UNTDID 4451).
const REGULATORY_INFORMATION: &str = "REG";

pub fn notes(document: &Document) -> String {
    let mut notes = vec![note(&document.draft.note), note(&texts::earlier_invoices(document))];
    for row in texts::deposit_summary(document) {
        notes.push(note(&summary_sentence(document, row)));
    }
    let footer = leaf("Content", texts::footer(document));
    if !footer.is_empty() {
        notes.push(group("IncludedNote", &[footer, leaf("SubjectCode", REGULATORY_INFORMATION)]));
    }
    notes.concat()
}

fn summary_sentence(document: &Document, row: SummaryRow) -> String {
    let language = document.draft.language;
    let SummaryRow { label, rate, net, tax } = row;
    let rate = if rate.is_empty() { rate } else { format!(" ({rate})") };
    format!(
        "{label}: {} {}; {}{rate} {}; {} {}",
        words::NET.of(language),
        texts::price(document, net),
        words::TAX.of(language),
        texts::price(document, tax),
        words::GROSS.of(language),
        texts::price(document, net + tax),
    )
}
