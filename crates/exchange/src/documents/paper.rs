//! Pages that are filled from the top, and then written as a PDF. All measures are in points.

use std::collections::BTreeSet;

use krilla::{
    Document,
    color::rgb,
    embed::{AssociationKind, EmbeddedFile, MimeType},
    geom::{PathBuilder, Point, Rect, Size, Transform},
    image::Image,
    metadata::Metadata,
    page::PageSettings,
    paint::Fill,
};

use super::{
    fonts::Fonts,
    text::{Run, lines},
};

pub const MARGIN: f32 = 56.0;
const LEADING: f32 = 1.42;

pub type Ink = [u8; 3];
pub const BLACK: Ink = [0x1b, 0x1f, 0x24];
pub const GREY: Ink = [0x5c, 0x64, 0x6e];
pub const FAINT: Ink = [0xd9, 0xdd, 0xe2];

#[derive(Clone, Copy)]
pub struct Style {
    pub size: f32,
    pub is_bold: bool,
    pub ink: Ink,
    pub is_right: bool,
}

pub const BODY: Style = Style { size: 9.5, is_bold: false, ink: BLACK, is_right: false };
pub const BOLD: Style = Style { is_bold: true, ..BODY };
pub const SOFT: Style = Style { ink: GREY, ..BODY };
pub const SMALL: Style = Style { size: 8.0, ..SOFT };
pub const TITLE: Style = Style { size: 20.0, ..BOLD };

impl Style {
    pub const fn right(self) -> Self {
        Self { is_right: true, ..self }
    }
}

/// Texts under each other in a column: where that starts, and how wide it is.
pub struct Column(pub f32, pub f32, pub Vec<(String, Style)>);

/// Columns side by side, which have been broken into lines.
pub struct Band(Vec<(Point, Style, Run)>, pub f32);

enum Mark {
    Text(Point, Style, Run),
    Boxes(Vec<Rect>, Ink),
    Picture(Point, Size, Image),
}

pub struct Printed {
    pub pdf: Vec<u8>,
    /// The letters that no font has, and that are printed as boxes.
    pub missing: BTreeSet<char>,
}

pub struct Paper {
    fonts: Fonts,
    size: Size,
    pages: Vec<Vec<Mark>>,
    /// The page that is being filled, and how far down.
    pub page: usize,
    pub y: f32,
    /// What must stay free at the foot of each page.
    pub foot: f32,
}

fn picture(bytes: &[u8]) -> Result<Image, String> {
    let read = if bytes.starts_with(b"\x89PNG") { Image::from_png } else { Image::from_jpeg };
    read(bytes.to_vec().into(), true).map_err(|_| "a logo must be a PNG or JPEG picture".to_owned())
}

/// Prints it once, since a picture is not decoded before that.
pub fn check_logo(bytes: &[u8]) -> Result<(), String> {
    let (width, height) = picture(bytes)?.size();
    if width.max(height) > 4_000 {
        return Err("a logo may be up to 4,000 pixels each way".into());
    }
    let mut paper = Paper::new(false, false)?;
    paper.logo(bytes, 1.0, 1.0)?;
    paper.finish("", "en", None).map(drop).map_err(|_| "this picture is damaged".into())
}

impl Paper {
    pub fn new(is_letter: bool, is_landscape: bool) -> Result<Self, String> {
        let (short, long) = if is_letter { (612.0, 792.0) } else { (595.28, 841.89) };
        let size =
            if is_landscape { Size::from_wh(long, short) } else { Size::from_wh(short, long) };
        let (fonts, size) = Fonts::new().zip(size).ok_or("the built-in font cannot be read")?;
        Ok(Self { fonts, size, pages: vec![Vec::new()], page: 0, y: MARGIN, foot: MARGIN + 8.0 })
    }

    /// Between the margins.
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
        self.y + height <= self.size.height() - self.foot
    }

    pub fn turn(&mut self) {
        self.pages.push(Vec::new());
        (self.page, self.y) = (self.pages.len() - 1, MARGIN);
    }

    pub fn measure(&mut self, text: &str, style: Style) -> f32 {
        let lines = lines(&mut self.fonts, text, style.is_bold, f32::MAX);
        lines
            .iter()
            .map(|runs| runs.iter().map(Run::width).sum::<f32>() * style.size)
            .fold(0.0, f32::max)
    }

    pub fn band(&mut self, columns: impl IntoIterator<Item = Column>) -> Band {
        let mut band = Band(Vec::new(), 0.0);
        for Column(left, width, texts) in columns {
            let mut y = 0.0;
            for (text, style) in texts.into_iter().filter(|(text, _)| !text.trim().is_empty()) {
                for runs in lines(&mut self.fonts, &text, style.is_bold, width / style.size) {
                    let spare = width - runs.iter().map(Run::width).sum::<f32>() * style.size;
                    let mut x = MARGIN + left + if style.is_right { spare } else { 0.0 };
                    for run in runs {
                        let at = Point::from_xy(x, y + style.size * 1.07);
                        x += run.width() * style.size;
                        band.0.push((at, style, run));
                    }
                    y += style.size * LEADING;
                }
            }
            band.1 = band.1.max(y);
        }
        band
    }

    /// Sets it here, whether or not it fits.
    pub fn place(&mut self, Band(runs, height): Band) {
        let top = self.y;
        self.pages[self.page].extend(
            runs.into_iter()
                .map(|(at, style, run)| Mark::Text(Point::from_xy(at.x, at.y + top), style, run)),
        );
        self.y += height;
    }

    /// Sets it whole, on a new page if need be, which `start` begins. Only one taller than a page is parted.
    pub fn flow(&mut self, mut band: Band, start: impl Fn(&mut Self)) {
        while !self.fits(band.1) {
            if band.1 > self.size.height() - self.foot - 3.0 * MARGIN {
                let room = (self.size.height() - self.foot - self.y).max(0.0);
                let (here, mut rest): (Vec<_>, Vec<_>) =
                    band.0.into_iter().partition(|(at, ..)| at.y <= room);
                rest.iter_mut().for_each(|(at, ..)| at.y -= room);
                self.place(Band(here, room));
                band = Band(rest, band.1 - room);
            }
            self.turn();
            start(self);
            if band.1 <= self.size.height() - self.foot - 3.0 * MARGIN {
                break;
            }
        }
        self.place(band);
    }

    /// Each is `[left, top, width, height]`, from the left margin and from how far the page is filled.
    pub fn boxes(&mut self, boxes: impl IntoIterator<Item = [f32; 4]>, ink: Ink) {
        let boxes = boxes.into_iter().filter_map(|[x, y, width, height]| {
            Rect::from_xywh(MARGIN + x, self.y + y, width, height)
        });
        let mark = Mark::Boxes(boxes.collect(), ink);
        self.pages[self.page].push(mark);
    }

    /// A line from `left` to the right margin, with room above and below.
    pub fn rule(&mut self, left: f32, ink: Ink) {
        self.boxes([[left, 4.5, self.width() - left, 0.6]], ink);
        self.y += 9.5;
    }

    /// Sets a picture at the left margin, as large as fits, and gives its height.
    pub fn logo(&mut self, bytes: &[u8], width: f32, height: f32) -> Result<f32, String> {
        let image = picture(bytes)?;
        let (across, down) = (image.size().0 as f32, image.size().1 as f32);
        let scale = (width / across).min(height / down);
        let size = Size::from_wh(across * scale, down * scale).ok_or("the logo is empty")?;
        self.pages[self.page].push(Mark::Picture(Point::from_xy(MARGIN, self.y), size, image));
        Ok(size.height())
    }

    pub fn finish(
        self,
        title: &str,
        language: &str,
        xml: Option<String>,
    ) -> Result<Printed, String> {
        let mut document = Document::new();
        document.set_metadata(
            Metadata::new()
                .title(title.into())
                .language(language.into())
                .creator("Greenroom".into()),
        );
        let fill = |[red, green, blue]: Ink| {
            Some(Fill { paint: rgb::Color::new(red, green, blue).into(), ..Fill::default() })
        };
        for marks in self.pages {
            let mut page = document.start_page_with(PageSettings::new(self.size));
            let mut surface = page.surface();
            for mark in marks {
                match mark {
                    Mark::Text(at, style, run) => {
                        surface.set_fill(fill(style.ink));
                        surface.draw_glyphs(
                            at,
                            &run.glyphs,
                            self.fonts.font(run.face),
                            &run.text,
                            style.size,
                            false,
                        );
                    }
                    Mark::Boxes(boxes, ink) => {
                        let mut path = PathBuilder::new();
                        boxes.into_iter().for_each(|one| path.push_rect(one));
                        surface.set_fill(fill(ink));
                        path.finish().iter().for_each(|path| surface.draw_path(path));
                    }
                    Mark::Picture(at, size, image) => {
                        surface.push_transform(&Transform::from_translate(at.x, at.y));
                        surface.draw_image(image, size);
                        surface.pop();
                    }
                }
            }
        }
        if let Some(xml) = xml {
            document.embed_file(EmbeddedFile {
                path: "factur-x.xml".into(),
                mime_type: MimeType::new("text/xml"),
                description: Some("EN 16931".into()),
                association_kind: AssociationKind::Alternative,
                data: xml.into_bytes().into(),
                modification_date: None,
                compress: Some(true),
                location: None,
            });
        }
        let pdf =
            document.finish().map_err(|error| format!("the PDF could not be made: {error:?}"))?;
        Ok(Printed { pdf, missing: self.fonts.missing })
    }
}
