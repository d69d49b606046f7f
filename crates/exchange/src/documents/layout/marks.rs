//! What a page holds, and drawing that into a PDF.

use krilla::{
    color::rgb,
    geom::{PathBuilder, Point, Rect, Size, Transform},
    image::Image,
    paint::Fill,
    surface::Surface,
    text::KrillaGlyph,
};

use super::{
    fonts::Fonts,
    line_breaking::Run,
    style::{Ink, Style},
};

// The box that stands for a letter which no font has, in ems.
const BOX_HEIGHT: f32 = 0.71;
const BOX_MARGIN: f32 = 0.09;
const BOX_LINE: f32 = 0.05;

/// Something that is drawn on a page.
pub enum Mark {
    Text(Point, Style, Run),
    Boxes(Vec<Rect>, Ink),
    Picture(Point, Size, Image),
}

impl Mark {
    pub fn draw(&self, surface: &mut Surface, fonts: &Fonts) {
        match self {
            Self::Text(at, style, run) => {
                set_ink(surface, style.ink);
                draw_run(surface, fonts, *at, style.size, run);
            }
            Self::Boxes(boxes, ink) => {
                set_ink(surface, *ink);
                draw_boxes(surface, boxes.iter().copied());
            }
            Self::Picture(at, size, image) => {
                surface.push_transform(&Transform::from_translate(at.x, at.y));
                surface.draw_image(image.clone(), *size);
                surface.pop();
            }
        }
    }
}

fn set_ink(surface: &mut Surface, [red, green, blue]: Ink) {
    let paint = rgb::Color::new(red, green, blue).into();
    surface.set_fill(Some(Fill { paint, ..Fill::default() }));
}

fn draw_boxes(surface: &mut Surface, boxes: impl Iterator<Item = Rect>) {
    let mut path = PathBuilder::new();
    for rect in boxes {
        path.push_rect(rect);
    }
    if let Some(path) = path.finish() {
        surface.draw_path(&path);
    }
}

fn is_missing(glyph: &KrillaGlyph) -> bool {
    glyph.glyph_id.to_u32() == 0
}

/// PDF/A forbids a font's own glyph for a missing letter. So such a letter is drawn as a box, over
/// a blank glyph that lets its text still be copied.
fn draw_run(surface: &mut Surface, fonts: &Fonts, mut at: Point, size: f32, run: &Run) {
    for glyphs in run.glyphs.chunk_by(|one, next| !is_missing(one) && !is_missing(next)) {
        let width = glyphs.iter().map(|glyph| glyph.x_advance).sum::<f32>() * size;
        match glyphs {
            [glyph] if is_missing(glyph) => {
                if let Some((font, glyph_id)) = fonts.blank_glyph() {
                    let blank = KrillaGlyph { glyph_id, ..glyph.clone() };
                    surface.draw_glyphs(at, &[blank], font, &run.text, size, false);
                }
                draw_empty_box(surface, at, width, size);
            }
            _ => surface.draw_glyphs(at, glyphs, fonts.font(run.face), &run.text, size, false),
        }
        at.x += width;
    }
}

/// Draws the four sides of a box that stands on the baseline at `at`.
fn draw_empty_box(surface: &mut Surface, at: Point, advance: f32, size: f32) {
    let line = BOX_LINE * size;
    let height = BOX_HEIGHT * size;
    let width = advance - 2.0 * BOX_MARGIN * size;
    let left = at.x + BOX_MARGIN * size;
    let top = at.y - height;
    let sides = [
        Rect::from_xywh(left, top, width, line),
        Rect::from_xywh(left, at.y - line, width, line),
        Rect::from_xywh(left, top, line, height),
        Rect::from_xywh(left + width - line, top, line, height),
    ];
    draw_boxes(surface, sides.into_iter().flatten());
}
