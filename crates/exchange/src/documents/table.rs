//! Tables that run over pages, and a report as one.

use greenroom_model::{Agency, FieldKind, Formats, Table, Value, text::grouped};

use super::paper::{
    BLACK, BODY, BOLD, Column, FAINT, MARGIN, Paper, Printed, SMALL, SOFT, Style, TITLE,
};

const GAP: f32 = 12.0;
const MOST_ROWS: usize = 20_000;

/// A cell's texts, under each other.
pub type Cell = Vec<(String, Style)>;

/// One column takes the room that the others leave. Those are as wide as their longest texts.
pub fn set_table(paper: &mut Paper, headings: &[(&str, bool)], wide: usize, rows: Vec<Vec<Cell>>) {
    let head_style = Style { is_bold: true, ..SMALL };
    let mut widths = vec![0.0; headings.len()];
    for (index, (heading, _)) in headings.iter().enumerate().filter(|(index, _)| *index != wide) {
        let texts = || rows.iter().filter_map(|row| row.get(index)).flatten();
        let longest = texts().map(|(text, _)| text.chars().count()).max().unwrap_or(0);
        // Figures are all as wide as each other, but months and words are not.
        let mut candidates: Vec<_> =
            texts().filter(|(text, _)| text.chars().count() + 2 >= longest).collect();
        candidates
            .sort_by_key(|(text, style)| (!style.is_bold, std::cmp::Reverse(text.chars().count())));
        let widest = candidates
            .into_iter()
            .take(40)
            .map(|(text, style)| paper.measure(text, *style))
            .fold(0.0, f32::max);
        widths[index] =
            (widest + 6.0).max(paper.measure(heading, head_style) + 1.0).min(paper.width() / 5.0);
    }
    widths[wide] =
        (paper.width() - widths.iter().sum::<f32>() - GAP * (headings.len() - 1) as f32).max(40.0);
    let columns = |cells: Vec<Cell>| {
        let mut left = 0.0;
        let column = |((cell, width), (_, is_right)): ((Cell, &f32), &(&str, bool))| {
            left += width + GAP;
            Column(
                left - width - GAP,
                *width,
                cell.into_iter()
                    .map(|(text, style)| (text, Style { is_right: *is_right, ..style }))
                    .collect(),
            )
        };
        cells.into_iter().zip(&widths).zip(headings).map(column).collect::<Vec<_>>()
    };
    let head = |paper: &mut Paper| {
        let band = paper.band(columns(
            headings.iter().map(|(heading, _)| vec![((*heading).to_owned(), head_style)]).collect(),
        ));
        paper.place(band);
        paper.rule(0.0, BLACK);
    };
    if !paper.fits(60.0) {
        paper.turn();
    }
    head(paper);
    for row in rows {
        let band = paper.band(columns(row));
        paper.flow(band, head);
        paper.rule(0.0, FAINT);
    }
}

/// Writes at the foot of each page, and from the second on at its head. `count` has `{page}` and `{pages}`.
pub fn frame(paper: &mut Paper, head: [&str; 2], foot: &str, count: &str) {
    let (pages, width) = (paper.pages(), paper.width());
    for page in 0..pages {
        paper.page = page;
        if page > 0 {
            paper.y = MARGIN - 28.0;
            let [left, right] =
                head.map(|text| text.replace('\n', " ").chars().take(50).collect::<String>());
            let band = paper.band([
                Column(0.0, width / 2.0, vec![(left, SMALL)]),
                Column(width / 2.0, width / 2.0, vec![(right, SMALL.right())]),
            ]);
            paper.place(band);
        }
        let count =
            count.replace("{page}", &(page + 1).to_string()).replace("{pages}", &pages.to_string());
        let band = paper.band([
            Column(0.0, width - 90.0, vec![(foot.into(), SMALL)]),
            Column(width - 80.0, 80.0, vec![(count, SMALL.right())]),
        ]);
        paper.y = paper.height() - 34.0 - band.1;
        paper.place(band);
    }
}

pub fn table_pdf(table: &Table, agency: &Agency, formats: Formats) -> Result<Printed, String> {
    if table.rows.len() > MOST_ROWS {
        return Err(format!(
            "a PDF may have up to {} lines, and this has {}; export it as a workbook",
            grouped(MOST_ROWS as u64),
            grouped(table.count)
        ));
    }
    let mut paper = Paper::new(agency.is_letter, table.headings.len() > 5)?;
    let currency =
        formats.currency.map(|currency| format!(", in {}", currency.code())).unwrap_or_default();
    let texts = vec![
        (agency.address.name.clone(), SOFT),
        (table.title.clone(), Style { size: 16.0, ..TITLE }),
        (table.scope.clone() + &currency, SOFT),
    ];
    let band = paper.band([Column(0.0, paper.width(), texts)]);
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
        table.headings.iter().map(|heading| (&*heading.label, heading.is_figure())).collect();
    let wide =
        table.headings.iter().rposition(|heading| heading.kind == FieldKind::Text).unwrap_or(0);
    set_table(&mut paper, &headings, wide, rows.collect());
    frame(&mut paper, [&agency.address.name, &table.title], "", "Page {page} of {pages}");
    paper.finish(&table.title, "en", None)
}
