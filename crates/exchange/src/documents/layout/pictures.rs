//! Reading PNG and JPEG pictures.

use std::io::Cursor;

use greenroom_model::errors::DocumentError;
use krilla::image::Image;
use zune_jpeg::{
    JpegDecoder,
    zune_core::{colorspace::ColorSpace, options::DecoderOptions},
};

/// A picture's width and height in pixels, found without decoding it.
pub fn picture_size(bytes: &[u8]) -> Result<(u32, u32), DocumentError> {
    Ok(as_it_is(bytes)?.size())
}

/// A picture in a form that PDF/A allows.
pub fn picture(bytes: &[u8]) -> Result<Image, DocumentError> {
    match cmyk_jpeg_as_rgb(bytes) {
        Some(image) => Ok(image),
        None => as_it_is(bytes),
    }
}

fn as_it_is(bytes: &[u8]) -> Result<Image, DocumentError> {
    let read = if bytes.starts_with(b"\x89PNG") { Image::from_png } else { Image::from_jpeg };
    // PDF/A forbids asking the viewer to smooth a picture.
    let is_smoothed = false;
    read(bytes.to_vec().into(), is_smoothed).map_err(|_| DocumentError::LogoNotAPicture)
}

/// Converts a JPEG that was made for print, since PDF/A allows CMYK only with a printer's profile.
/// It gives `None` for any other picture.
fn cmyk_jpeg_as_rgb(bytes: &[u8]) -> Option<Image> {
    let options = DecoderOptions::default().jpeg_set_out_colorspace(ColorSpace::RGB);
    let mut decoder = JpegDecoder::new_with_options(Cursor::new(bytes), options);
    decoder.decode_headers().ok()?;
    if !matches!(decoder.input_colorspace()?, ColorSpace::CMYK | ColorSpace::YCCK) {
        return None;
    }
    let info = decoder.info()?;
    let rgb = decoder.decode().ok()?;
    let (pixels, _) = rgb.as_chunks::<3>();
    if pixels.len() != usize::from(info.width) * usize::from(info.height) {
        return None;
    }
    let rgba = pixels.iter().flat_map(|&[red, green, blue]| [red, green, blue, u8::MAX]);
    Some(Image::from_rgba8(rgba.collect(), info.width.into(), info.height.into()))
}
