//! A page of a PDF as a picture, so that nothing in the file ever reaches a browser.

use std::{
    fs::File,
    io::Read,
    sync::{
        atomic::{AtomicUsize, Ordering},
        mpsc,
    },
    time::Duration,
};

use base64::prelude::{BASE64_STANDARD, Engine};
use greenroom_model::Preview;
use hayro::{
    PixmapSettings, RenderCache,
    hayro_syntax::{LoadPdfError, Pdf},
    vello_cpu::color::palette::css::WHITE,
};

use super::{FileError, Result};

const LARGEST: u64 = 50_000_000;
const LONGER_SIDE: f32 = 1_400.0;
const PATIENCE: Duration = Duration::from_secs(30);
/// A drawing cannot be stopped, so files that take for ever must not take every core.
const MOST_AT_ONCE: usize = 4;

static DRAWING: AtomicUsize = AtomicUsize::new(0);

struct Turn;

impl Drop for Turn {
    fn drop(&mut self) {
        DRAWING.fetch_sub(1, Ordering::Relaxed);
    }
}

fn failed(reason: &str) -> FileError {
    FileError::Other(reason.to_owned())
}

pub fn preview(file: File, page: usize) -> Result<Preview> {
    if file.metadata()?.len() > LARGEST {
        return Ok(Preview::TooLarge);
    }
    let mut bytes = Vec::new();
    file.take(LARGEST).read_to_end(&mut bytes)?;
    pdf_page(bytes, page)
}

pub fn pdf_page(bytes: Vec<u8>, page: usize) -> Result<Preview> {
    let (others, turn) = (DRAWING.fetch_add(1, Ordering::Relaxed), Turn);
    if others >= MOST_AT_ONCE {
        return Err(failed("other pages are still being drawn; try again in a moment"));
    }
    let (sender, drawn) = mpsc::channel();
    // A file can nest its parts very deeply.
    std::thread::Builder::new().stack_size(256 << 20).spawn(move || {
        let page = draw(bytes, page);
        drop((turn, sender.send(page)));
    })?;
    drawn.recv_timeout(PATIENCE).map_err(|_| failed("this page could not be drawn"))?
}

fn draw(bytes: Vec<u8>, page: usize) -> Result<Preview> {
    let pdf = Pdf::new(bytes).map_err(|error| match error {
        LoadPdfError::Decryption(_) => failed("this PDF needs a password"),
        LoadPdfError::Invalid => failed("this is no PDF, or it is damaged"),
    })?;
    let page = pdf.pages().get(page).ok_or_else(|| failed("this PDF has no such page"))?;
    let (width, height) = page.render_dimensions();
    let scale = LONGER_SIDE / width.max(height);
    let size = PixmapSettings { x_scale: scale, y_scale: scale, bg_color: WHITE };
    let picture =
        hayro::render(page, &RenderCache::new(), &Default::default(), &Default::default(), &size);
    let png = picture.into_png().map_err(|_| failed("this page could not be drawn"))?;
    Ok(Preview::Page(
        format!("data:image/png;base64,{}", BASE64_STANDARD.encode(png)),
        pdf.pages().len(),
    ))
}
