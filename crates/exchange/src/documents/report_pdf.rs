//! A report as a PDF.

use greenroom_model::{Agency, FieldKind, Formats, Table, Value, errors::DocumentError};

use super::layout::{
    headers_and_footers::draw_headers_and_footers,
    paper::{Column, Paper, Printed},
    style::{BODY, BOLD, SOFT, Style, TITLE},
    table::draw_table,
};

const MAX_ROWS: usize = 20_000;
/// A report with more columns is printed in landscape.
const MAX_PORTRAIT_COLUMNS: usize = 5;

pub fn report_pdf(
    table: &Table,
    agency: &Agency,
    formats: Formats,
) -> Result<Printed, DocumentError> {
    if table.rows.len() > MAX_ROWS {
        return Err(DocumentError::TooManyRows { most: MAX_ROWS as u64, count: table.count });
    }
    let mut paper = Paper::new(agency.is_letter, table.headings.len() > MAX_PORTRAIT_COLUMNS)?;
    let currency =
        formats.currency.map(|currency| format!(", in {}", currency.code())).unwrap_or_default();
    let texts = vec![
        (agency.address.name.clone(), SOFT),
        (table.title.clone(), Style { size: 16.0, ..TITLE }),
        (table.scope.clone() + &currency, SOFT),
    ];
    let band = paper.band([Column::new(0.0, paper.width(), texts)]);
    paper.flow(band, |_| {});
    paper.y += 18.0;
    let cells = |row: &Vec<Value>, style| {
        table
            .headings
            .iter()
            .zip(row)
            .map(|(heading, value)| vec![(heading.shown(value, formats), style)])
            .collect()
    };
    let rows = table.rows.iter().map(|row| cells(row, BODY)).chain([cells(&table.totals, BOLD)]);
    let headings: Vec<_> =
        table.headings.iter().map(|heading| (&*heading.label, heading.is_numeric())).collect();
    let last_text_column =
        table.headings.iter().rposition(|heading| heading.kind == FieldKind::Text).unwrap_or(0);
    draw_table(&mut paper, &headings, last_text_column, rows.collect());
    draw_headers_and_footers(
        &mut paper,
        [&agency.address.name, &table.title],
        "",
        "Page {page} of {pages}",
    );
    paper.finish(&table.title, "en", None)
}
