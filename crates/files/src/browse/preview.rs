//! Opening files, and reading a little of them.

use std::{fs::File, io::Read, path::PathBuf};

use base64::prelude::{BASE64_STANDARD, Engine};
use greenroom_model::{FilePath, Preview, image_type};

use super::pdf::preview_pdf;
use crate::{FileError, Result, files::Files};

/// How much of a text file a preview shows.
pub const MAX_TEXT_BYTES: u64 = 32_000;
const MAX_IMAGE_BYTES: u64 = 10_000_000;
/// Backspace. A file with a control code below it is taken to be binary.
const LOWEST_TEXT_CODE: char = '\u{8}';

impl Files {
    /// The real path of an ordinary file. A pipe or a device is refused, since even opening one
    /// can block or have an effect.
    pub fn ordinary_file(&self, path: &FilePath) -> Result<PathBuf> {
        let real = self.roots.resolve(path)?;
        if !std::fs::symlink_metadata(&real)?.is_file() {
            return Err(FileError::NotAFile);
        }
        self.guard_file(&real)?;
        Ok(real)
    }

    /// Opens an ordinary file for reading.
    pub fn open(&self, path: &FilePath) -> Result<File> {
        let real = self.ordinary_file(path)?;
        let (folder, name) = real.parent().zip(real.file_name()).ok_or(FileError::NotAFile)?;
        let file = self.roots.open(folder)?.open_file(name)?;
        if file.metadata()?.is_file() { Ok(file) } else { Err(FileError::NotAFile) }
    }

    /// What can be shown of a file. `page` is for a PDF, and counts from 0.
    pub fn preview(&self, path: &FilePath, page: usize) -> Result<Preview> {
        let file = self.open(path)?;
        let name = path.name();
        if name.to_lowercase().ends_with(".pdf") {
            return preview_pdf(file, page);
        }
        match image_type(&name) {
            Some(media_type) => preview_image(file, media_type),
            None => preview_text(file),
        }
    }
}

fn preview_image(file: File, media_type: &str) -> Result<Preview> {
    if file.metadata()?.len() > MAX_IMAGE_BYTES {
        return Ok(Preview::TooLarge);
    }
    let mut bytes = Vec::new();
    file.take(MAX_IMAGE_BYTES).read_to_end(&mut bytes)?;
    Ok(Preview::Image(format!("data:{media_type};base64,{}", BASE64_STANDARD.encode(bytes))))
}

fn preview_text(file: File) -> Result<Preview> {
    let mut bytes = Vec::new();
    file.take(MAX_TEXT_BYTES + 1).read_to_end(&mut bytes)?;
    let is_cut = bytes.len() as u64 > MAX_TEXT_BYTES;
    bytes.truncate(MAX_TEXT_BYTES as usize);
    let is_utf8 = match std::str::from_utf8(&bytes) {
        Ok(_) => true,
        // The only fault is that the last character is cut short.
        Err(error) => error.error_len().is_none(),
    };
    let encoding = if is_utf8 { encoding_rs::UTF_8 } else { encoding_rs::WINDOWS_1252 };
    // A byte-order mark overrides either encoding.
    let (text, ..) = encoding.decode(&bytes);
    let is_binary = text.starts_with("%PDF") || text.contains(|c: char| c < LOWEST_TEXT_CODE);
    Ok(if is_binary { Preview::None } else { Preview::Text(text.into_owned(), is_cut) })
}
