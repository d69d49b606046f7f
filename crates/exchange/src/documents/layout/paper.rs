//! Pages that are filled from the top, and then written as a PDF.

use std::collections::BTreeSet;

use greenroom_model::errors::DocumentError;
use krilla::geom::{Point, Rect, Size};

use super::{
    fonts::Fonts,
    line_breaking::{Run, break_lines},
    marks::Mark,
    pdf_file::{Archive, Content, write_pdf},
    pictures::{picture, picture_size},
    style::{Ink, Style},
};

pub const MARGIN: f32 = 56.0;
/// The height of a line, in ems.
const LINE_HEIGHT: f32 = 1.42;
/// The distance from a line's top to its baseline, in ems.
const BASELINE: f32 = 1.07;
// The short and the long side of each size of paper.
const LETTER: (f32, f32) = (612.0, 792.0);
const A4: (f32, f32) = (595.28, 841.89);
const MAX_LOGO_PIXELS: u32 = 4_000;

/// Texts under each other.
pub struct Column {
    /// The distance from the left margin.
    left: f32,
    /// The distance from the top of the band.
    top: f32,
    width: f32,
    texts: Vec<(String, Style)>,
}

impl Column {
    pub fn new(left: f32, width: f32, texts: Vec<(String, Style)>) -> Self {
        Self { left, top: 0.0, width, texts }
    }

    /// This column, starting further down its band.
    pub fn lowered_by(self, top: f32) -> Self {
        Self { top, ..self }
    }
}

/// Columns side by side, which have been broken into lines but not yet put on a page.
pub struct Band {
    /// Each run of text with its position, which is measured from the band's top.
    runs: Vec<(Point, Style, Run)>,
    pub height: f32,
}

/// A finished PDF.
pub struct Printed {
    pub pdf: Vec<u8>,
    /// The letters that no font has, and that are printed as boxes.
    pub missing: BTreeSet<char>,
}

pub struct Paper {
    fonts: Fonts,
    size: Size,
    pages: Vec<Vec<Mark>>,
    /// The index of the page that is being filled.
    pub page: usize,
    /// How far down the page is filled.
    pub y: f32,
    /// The height that must stay free at the foot of each page.
    pub bottom_margin: f32,
}

/// Checks that a picture can be a logo. This makes a trial PDF with it, since a picture is not
/// decoded, and damage does not show, until the PDF is written.
pub fn check_logo(bytes: &[u8]) -> Result<(), DocumentError> {
    let (width, height) = picture_size(bytes)?;
    if width.max(height) > MAX_LOGO_PIXELS {
        return Err(DocumentError::LogoTooLarge { most: MAX_LOGO_PIXELS.into() });
    }
    let mut paper = Paper::new(false, false)?;
    paper.logo(bytes, 1.0, 1.0)?;
    paper.finish("", "en", None).map(drop).map_err(|_| DocumentError::LogoDamaged)
}

impl Paper {
    pub fn new(is_letter: bool, is_landscape: bool) -> Result<Self, DocumentError> {
        let (short, long) = if is_letter { LETTER } else { A4 };
        let size =
            if is_landscape { Size::from_wh(long, short) } else { Size::from_wh(short, long) };
        let (fonts, size) = Fonts::new().zip(size).ok_or(DocumentError::FontUnreadable)?;
        Ok(Self {
            fonts,
            size,
            pages: vec![Vec::new()],
            page: 0,
            y: MARGIN,
            bottom_margin: MARGIN + 8.0,
        })
    }

    /// The width between the margins.
    pub fn width(&self) -> f32 {
        self.size.width() - 2.0 * MARGIN
    }

    pub fn height(&self) -> f32 {
        self.size.height()
    }

    pub fn pages(&self) -> usize {
        self.pages.len()
    }

    pub fn fits(&self, height: f32) -> bool {
        self.y + height <= self.size.height() - self.bottom_margin
    }

    pub fn new_page(&mut self) {
        self.pages.push(Vec::new());
        self.page = self.pages.len() - 1;
        self.y = MARGIN;
    }

    /// The width of a text's longest line.
    pub fn measure(&mut self, text: &str, style: Style) -> f32 {
        let lines = break_lines(&mut self.fonts, text, style.is_bold, f32::MAX);
        lines
            .iter()
            .map(|runs| runs.iter().map(Run::width).sum::<f32>() * style.size)
            .fold(0.0, f32::max)
    }

    /// Breaks the texts of some columns into lines. Blank texts take no room.
    pub fn band(&mut self, columns: impl IntoIterator<Item = Column>) -> Band {
        let mut band = Band { runs: Vec::new(), height: 0.0 };
        for Column { left, top, width, texts } in columns {
            let mut y = top;
            for (text, style) in texts.into_iter().filter(|(text, _)| !text.trim().is_empty()) {
                for runs in break_lines(&mut self.fonts, &text, style.is_bold, width / style.size) {
                    let spare = width - runs.iter().map(Run::width).sum::<f32>() * style.size;
                    let mut x = MARGIN + left + if style.is_right_aligned { spare } else { 0.0 };
                    for run in runs {
                        let at = Point::from_xy(x, y + style.size * BASELINE);
                        x += run.width() * style.size;
                        band.runs.push((at, style, run));
                    }
                    y += style.size * LINE_HEIGHT;
                }
            }
            band.height = band.height.max(y);
        }
        band
    }

    /// Puts a band at `y`, whether or not it fits.
    pub fn place(&mut self, band: Band) {
        for (at, style, run) in band.runs {
            let at = Point::from_xy(at.x, at.y + self.y);
            self.pages[self.page].push(Mark::Text(at, style, run));
        }
        self.y += band.height;
    }

    /// Puts a band at `y`, or on a new page if it does not fit. `begin_page` draws what a new page
    /// starts with. Only a band that is taller than a page is split.
    pub fn flow(&mut self, mut band: Band, begin_page: impl Fn(&mut Self)) {
        let bottom = self.size.height() - self.bottom_margin;
        let tallest_unsplit = bottom - 3.0 * MARGIN;
        while !self.fits(band.height) {
            if band.height > tallest_unsplit {
                let room = (bottom - self.y).max(0.0);
                let (here, mut rest): (Vec<_>, Vec<_>) =
                    band.runs.into_iter().partition(|(at, ..)| at.y <= room);
                for (at, ..) in &mut rest {
                    at.y -= room;
                }
                self.place(Band { runs: here, height: room });
                band = Band { runs: rest, height: band.height - room };
            }
            self.new_page();
            begin_page(self);
            if band.height <= tallest_unsplit {
                break;
            }
        }
        self.place(band);
    }

    /// Draws boxes. Each is `[left, top, width, height]`, from the left margin and from `y`.
    pub fn boxes(&mut self, boxes: impl IntoIterator<Item = [f32; 4]>, ink: Ink) {
        let boxes = boxes.into_iter().filter_map(|[x, y, width, height]| {
            Rect::from_xywh(MARGIN + x, self.y + y, width, height)
        });
        let mark = Mark::Boxes(boxes.collect(), ink);
        self.pages[self.page].push(mark);
    }

    /// Draws a line from `left` to the right margin, with room above and below.
    pub fn rule(&mut self, left: f32, ink: Ink) {
        self.boxes([[left, 4.5, self.width() - left, 0.6]], ink);
        self.y += 9.5;
    }

    /// Sets a picture at the left margin, as large as fits, and gives its height.
    pub fn logo(&mut self, bytes: &[u8], width: f32, height: f32) -> Result<f32, DocumentError> {
        let image = picture(bytes)?;
        let across = image.size().0 as f32;
        let down = image.size().1 as f32;
        let scale = (width / across).min(height / down);
        let size = Size::from_wh(across * scale, down * scale).ok_or(DocumentError::LogoEmpty)?;
        self.pages[self.page].push(Mark::Picture(Point::from_xy(MARGIN, self.y), size, image));
        Ok(size.height())
    }

    /// Writes the PDF, which is PDF/A-3 if it is for an `archive`.
    pub fn finish(
        self,
        title: &str,
        language: &str,
        archive: Option<Archive>,
    ) -> Result<Printed, DocumentError> {
        let content =
            Content { pages: &self.pages, size: self.size, fonts: &self.fonts, title, language };
        let pdf = write_pdf(&content, archive.as_ref())?;
        Ok(Printed { pdf, missing: self.fonts.missing })
    }
}
