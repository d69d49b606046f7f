//! A final invoice's table of its deposits, each with its net and its tax.

use greenroom_model::Document;

use crate::documents::{
    invoice_texts::{SummaryRow, deposit_summary},
    invoice_words as words,
    layout::{
        paper::Paper,
        style::{BODY, SOFT},
        table::draw_table,
    },
};

/// The height of a row that has one line.
const ROW_HEIGHT: f32 = 23.0;
/// A table with no more rows than this is not split between pages.
const ROWS_KEPT_TOGETHER: usize = 8;

pub fn draw_deposits(paper: &mut Paper, document: &Document) {
    let summary = deposit_summary(document);
    if summary.is_empty() {
        return;
    }
    if !paper.fits(ROW_HEIGHT * (1 + summary.len().min(ROWS_KEPT_TOGETHER)) as f32) {
        paper.new_page();
    }
    let language = document.draft.language;
    let formats = language.formats();
    let mut headings = vec![(words::DEPOSITS.of(language), false)];
    for heading in [words::NET, words::RATE, words::TAX, words::GROSS] {
        headings.push((heading.of(language), true));
    }
    let mut rows = Vec::new();
    for SummaryRow { label, rate, net, tax } in summary {
        // The sums are quiet, so that neither is taken for the amount to pay.
        let style = if rate.is_empty() { SOFT } else { BODY };
        let cells = [label, formats.money(net), rate, formats.money(tax), formats.money(net + tax)];
        rows.push(cells.into_iter().map(|text| vec![(text, style)]).collect());
    }
    draw_table(paper, &headings, 0, rows);
    paper.y += 8.0;
}
