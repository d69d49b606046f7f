//! Tables that run over pages, with their headings repeated on each.

use std::cmp::Reverse;

use super::{
    paper::{Column, Paper},
    style::{BLACK, FAINT, SMALL, Style},
};

const COLUMN_GAP: f32 = 12.0;
const HEADING: Style = Style { is_bold: true, ..SMALL };
/// The most texts of a column that are measured to find its width.
const TEXTS_MEASURED: usize = 40;
/// The room that a column has beyond its widest measured text.
const SPARE_WIDTH: f32 = 6.0;
const MIN_FLEXIBLE_WIDTH: f32 = 40.0;
/// A table starts on a new page unless this much is left for its headings and a row.
const MIN_START_HEIGHT: f32 = 60.0;

/// A cell's texts, under each other.
pub type TableCell = Vec<(String, Style)>;

/// Draws a table. Each heading comes with whether its column is aligned to the right. The column
/// with the index `flexible` takes the room that the others leave.
pub fn draw_table(
    paper: &mut Paper,
    headings: &[(&str, bool)],
    flexible: usize,
    rows: Vec<Vec<TableCell>>,
) {
    let mut widths = vec![0.0; headings.len()];
    for (index, (heading, _)) in headings.iter().enumerate() {
        if index != flexible {
            widths[index] = column_width(paper, heading, &rows, index);
        }
    }
    let gaps = COLUMN_GAP * (headings.len() - 1) as f32;
    widths[flexible] = (paper.width() - widths.iter().sum::<f32>() - gaps).max(MIN_FLEXIBLE_WIDTH);
    let columns = |cells: Vec<TableCell>| {
        let mut columns = Vec::new();
        let mut next_left = 0.0;
        for ((mut cell, width), (_, is_right_aligned)) in
            cells.into_iter().zip(&widths).zip(headings)
        {
            for (_, style) in &mut cell {
                style.is_right_aligned = *is_right_aligned;
            }
            next_left += width + COLUMN_GAP;
            columns.push(Column::new(next_left - width - COLUMN_GAP, *width, cell));
        }
        columns
    };
    let draw_headings = |paper: &mut Paper| {
        let cells = headings.iter().map(|(heading, _)| vec![((*heading).to_owned(), HEADING)]);
        let band = paper.band(columns(cells.collect()));
        paper.place(band);
        paper.rule(0.0, BLACK);
    };
    if !paper.fits(MIN_START_HEIGHT) {
        paper.new_page();
    }
    draw_headings(paper);
    for row in rows {
        let band = paper.band(columns(row));
        paper.flow(band, draw_headings);
        paper.rule(0.0, FAINT);
    }
}

/// The width that a column's heading and its longest texts need, up to a fifth of the page.
fn column_width(paper: &mut Paper, heading: &str, rows: &[Vec<TableCell>], index: usize) -> f32 {
    let texts = || rows.iter().filter_map(|row| row.get(index)).flatten();
    let longest = texts().map(|(text, _)| text.chars().count()).max().unwrap_or(0);
    // Digits are all as wide as each other, but letters are not, so a shorter text may be wider.
    let mut candidates: Vec<_> =
        texts().filter(|(text, _)| text.chars().count() + 2 >= longest).collect();
    candidates.sort_by_key(|(text, style)| (!style.is_bold, Reverse(text.chars().count())));
    let widest = candidates
        .into_iter()
        .take(TEXTS_MEASURED)
        .map(|(text, style)| paper.measure(text, *style))
        .fold(0.0, f32::max);
    (widest + SPARE_WIDTH).max(paper.measure(heading, HEADING) + 1.0).min(paper.width() / 5.0)
}
