//! The table of an invoice's lines.

use greenroom_model::{Document, Formats, Hundredths, Line};

use crate::documents::{
    invoice_texts as texts,
    invoice_words::{self as words, Phrase},
    layout::{
        paper::Paper,
        style::{BODY, SMALL},
        table::{TableCell, draw_table},
    },
    supply::Supply,
};

#[derive(Clone, Copy)]
enum LineColumn {
    Date,
    Description,
    Quantity,
    Price,
    Rate,
    Amount,
}

impl LineColumn {
    fn heading(self) -> Phrase {
        match self {
            Self::Date => words::DATE,
            Self::Description => words::DESCRIPTION,
            Self::Quantity => words::QUANTITY,
            Self::Price => words::PRICE,
            Self::Rate => words::TAX,
            Self::Amount => words::AMOUNT,
        }
    }

    fn is_numeric(self) -> bool {
        !matches!(self, Self::Date | Self::Description)
    }

    fn cell(self, document: &Document, line: &Line) -> TableCell {
        let draft = &document.draft;
        let formats = draft.language.formats();
        let text = match self {
            Self::Date => return date_cell(line, formats),
            Self::Description => {
                let remark = texts::part_of_fee(document, line).unwrap_or_default();
                return vec![(texts::description(line, draft.language), BODY), (remark, SMALL)];
            }
            Self::Quantity => formats.figure(line.quantity),
            Self::Price => formats.money(line.price),
            Self::Rate => {
                texts::rate(draft.treatment_of(line), draft.rate_of(line), draft.language)
            }
            Self::Amount => formats.money(line.net()),
        };
        vec![(text, BODY)]
    }
}

/// A line's day, or its first and last days under each other.
fn date_cell(line: &Line, formats: Formats) -> TableCell {
    let Some(supply) = Supply::of_line(line) else { return Vec::new() };
    let mut cell = Vec::new();
    if supply.is_period() {
        cell.push((format!("{}\u{a0}–", formats.date(supply.first)), BODY));
    }
    cell.push((formats.date(supply.last), BODY));
    cell
}

/// Draws the table of lines, without any column that would say nothing.
pub fn draw_lines(paper: &mut Paper, document: &Document) {
    let draft = &document.draft;
    let mut columns = Vec::new();
    if draft.lines.iter().any(|line| line.supplied_on().is_some()) {
        columns.push(LineColumn::Date);
    }
    let description_column = columns.len();
    columns.push(LineColumn::Description);
    if draft.lines.iter().any(|line| line.quantity != Hundredths::ONE) {
        columns.extend([LineColumn::Quantity, LineColumn::Price]);
    }
    if document.taxes.len() > 1 {
        columns.push(LineColumn::Rate);
    }
    columns.push(LineColumn::Amount);

    let headings: Vec<_> = columns
        .iter()
        .map(|column| (column.heading().of(draft.language), column.is_numeric()))
        .collect();
    let mut rows = Vec::new();
    for line in &draft.lines {
        rows.push(columns.iter().map(|column| column.cell(document, line)).collect());
    }
    draw_table(paper, &headings, description_column, rows);
}
