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
use greenroom_model::{Preview, errors::PdfPageError};
use hayro::{
    PixmapSettings, RenderCache,
    hayro_syntax::{LoadPdfError, Pdf},
    vello_cpu::color::palette::css::WHITE,
};

use crate::Result;

const MAX_PDF_BYTES: u64 = 50_000_000;
/// The length of the picture's longer side, in pixels.
const LONGER_SIDE: f32 = 1_400.0;
/// How long a caller waits for a page to be drawn.
const TIME_LIMIT: Duration = Duration::from_secs(30);
/// The most pages that are drawn at once. A drawing cannot be stopped, so files that take for ever
/// must not take every core.
const MAX_DRAWINGS: usize = 4;
/// A drawing needs a large stack, since a file can nest its parts very deeply.
const STACK_BYTES: usize = 256 << 20;

/// How many pages are being drawn.
static DRAWINGS: AtomicUsize = AtomicUsize::new(0);

/// The right to draw a page. It counts in [`DRAWINGS`] until it is dropped.
struct DrawingPermit;

impl DrawingPermit {
    fn acquire() -> Result<Self> {
        let others = DRAWINGS.fetch_add(1, Ordering::Relaxed);
        // Made before the test, so that a refusal drops it and takes the count back.
        let permit = Self;
        if others >= MAX_DRAWINGS {
            return Err(PdfPageError::Busy.into());
        }
        Ok(permit)
    }
}

impl Drop for DrawingPermit {
    fn drop(&mut self) {
        DRAWINGS.fetch_sub(1, Ordering::Relaxed);
    }
}

/// Draws a page of an open file, unless the file is too large.
pub fn preview_pdf(file: File, page: usize) -> Result<Preview> {
    if file.metadata()?.len() > MAX_PDF_BYTES {
        return Ok(Preview::TooLarge);
    }
    let mut bytes = Vec::new();
    file.take(MAX_PDF_BYTES).read_to_end(&mut bytes)?;
    pdf_page(bytes, page)
}

/// Draws a page of a PDF, counted from 0, on a thread of its own.
pub fn pdf_page(bytes: Vec<u8>, page: usize) -> Result<Preview> {
    let permit = DrawingPermit::acquire()?;
    let (sender, receiver) = mpsc::channel();
    std::thread::Builder::new().stack_size(STACK_BYTES).spawn(move || {
        let _ = sender.send(draw(bytes, page));
        drop(permit);
    })?;
    receiver.recv_timeout(TIME_LIMIT).map_err(|_| PdfPageError::NotDrawn)?
}

fn draw(bytes: Vec<u8>, page: usize) -> Result<Preview> {
    let pdf = Pdf::new(bytes).map_err(|error| match error {
        LoadPdfError::Decryption(_) => PdfPageError::Encrypted,
        LoadPdfError::Invalid => PdfPageError::Invalid,
    })?;
    let page = pdf.pages().get(page).ok_or(PdfPageError::NoSuchPage)?;
    let (width, height) = page.render_dimensions();
    let scale = LONGER_SIDE / width.max(height);
    let size = PixmapSettings { x_scale: scale, y_scale: scale, bg_color: WHITE };
    let picture =
        hayro::render(page, &RenderCache::new(), &Default::default(), &Default::default(), &size);
    let png = picture.into_png().map_err(|_| PdfPageError::NotDrawn)?;
    let address = format!("data:image/png;base64,{}", BASE64_STANDARD.encode(png));
    Ok(Preview::Page(address, pdf.pages().len()))
}
