//! The lines that are repeated at the head and the foot of each page.

use super::{
    paper::{Band, Column, MARGIN, Paper},
    style::SMALL,
};

const HEADER_TOP: f32 = MARGIN - 28.0;
const MAX_HEADER_CHARS: usize = 50;
/// The distance from the footer to the bottom of the page.
const FOOTER_BOTTOM: f32 = 34.0;
const PAGE_NUMBER_WIDTH: f32 = 80.0;
const PAGE_NUMBER_GAP: f32 = 10.0;

/// Draws a footer on each page, and a header on each but the first. `header` has a text for the
/// left and one for the right, and `page_number` has `{page}` and `{pages}` in it.
pub fn draw_headers_and_footers(
    paper: &mut Paper,
    header: [&str; 2],
    footer: &str,
    page_number: &str,
) {
    let pages = paper.pages();
    let half = paper.width() / 2.0;
    let one_line = |text: &str| text.replace('\n', " ").chars().take(MAX_HEADER_CHARS).collect();
    for page in 0..pages {
        paper.page = page;
        if page > 0 {
            paper.y = HEADER_TOP;
            let [left, right] = header.map(one_line);
            let band = paper.band([
                Column::new(0.0, half, vec![(left, SMALL)]),
                Column::new(half, half, vec![(right, SMALL.right())]),
            ]);
            paper.place(band);
        }
        let page_number = page_number
            .replace("{page}", &(page + 1).to_string())
            .replace("{pages}", &pages.to_string());
        let band = footer_band(paper, footer, page_number);
        paper.y = paper.height() - FOOTER_BOTTOM - band.height;
        paper.place(band);
    }
}

/// The height of a footer's text.
pub fn footer_height(paper: &mut Paper, footer: &str) -> f32 {
    footer_band(paper, footer, String::new()).height
}

fn footer_band(paper: &mut Paper, footer: &str, page_number: String) -> Band {
    let width = paper.width();
    paper.band([
        Column::new(
            0.0,
            width - (PAGE_NUMBER_WIDTH + PAGE_NUMBER_GAP),
            vec![(footer.into(), SMALL)],
        ),
        Column::new(
            width - PAGE_NUMBER_WIDTH,
            PAGE_NUMBER_WIDTH,
            vec![(page_number, SMALL.right())],
        ),
    ])
}
