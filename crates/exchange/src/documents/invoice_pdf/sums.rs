//! An invoice's net, its tax at each rate, and its total.

use greenroom_model::{Document, Money, TaxTreatment};

use crate::documents::{
    invoice_texts as texts, invoice_words as words,
    layout::{
        paper::{Column, Paper},
        style::{BLACK, BODY, BOLD, Style},
    },
};

const STRONG: Style = Style { size: 11.5, ..BOLD };
/// The share of the page's width that stays empty to the left of the sums.
const INDENT_SHARE: f32 = 0.46;

/// A label, an amount, and their style.
type Sum = (String, String, Style);

pub fn draw_sums(paper: &mut Paper, document: &Document) {
    let above_rule = net_and_taxes(document);
    let below_rule = totals(document);
    if !paper.fits(18.0 * (above_rule.len() + below_rule.len()) as f32 + 16.0) {
        paper.new_page();
    }
    let left = paper.width() * INDENT_SHARE;
    paper.y += 3.0;
    draw_rows(paper, left, above_rule);
    paper.rule(left, BLACK);
    draw_rows(paper, left, below_rule);
    paper.y += 20.0;
}

fn draw_rows(paper: &mut Paper, left: f32, sums: Vec<Sum>) {
    let width = paper.width();
    for (label, amount, style) in sums {
        let room = paper.measure(&amount, style) + 1.0;
        let band = paper.band([
            Column::new(left, width - left - room - 8.0, vec![(label, style)]),
            Column::new(width - room, room, vec![(amount, style.right())]),
        ]);
        paper.flow(band, |_| {});
    }
}

fn net_and_taxes(document: &Document) -> Vec<Sum> {
    let language = document.draft.language;
    let formats = language.formats();
    let mut sums = vec![(words::NET.of(language).into(), formats.money(document.net()), BODY)];
    for part in &document.taxes {
        let treatment = document.treatment_of(part);
        let rate = texts::rate(treatment, part.rate, language);
        let net = formats.money(part.net);
        let label = if treatment == TaxTreatment::Taxed {
            format!("{} {rate} {} {net}", words::TAX.of(language), words::ON.of(language))
        } else if document.taxes.len() > 1 {
            format!("{rate} ({net})")
        } else {
            // A remark says why the whole document has no tax.
            continue;
        };
        sums.push((label, formats.money(part.tax), BODY));
    }
    sums
}

fn totals(document: &Document) -> Vec<Sum> {
    let language = document.draft.language;
    let total = texts::price(document, document.total());
    let mut sums = vec![(words::TOTAL.of(language).into(), total, STRONG)];
    if document.prepaid != Money::ZERO {
        let prepaid = language.formats().money(-document.prepaid);
        let payable = texts::price(document, document.payable());
        sums.push((words::PREPAID.of(language).into(), prepaid, BODY));
        sums.push((words::PAYABLE.of(language).into(), payable, STRONG));
    }
    sums
}
