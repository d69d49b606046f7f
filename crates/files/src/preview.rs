//! Opening files, and reading a little of them.

use std::{fs::File, io::Read, path::PathBuf};

use base64::prelude::{BASE64_STANDARD, Engine};
use greenroom_model::{FilePath, Preview, image_type};

use super::{FileError, Files, Result, pdf};

pub(super) const MOST_TEXT: u64 = 32_000;
const LARGEST_IMAGE: u64 = 10_000_000;

impl Files {
    /// Where an ordinary file really is. A pipe or a device is refused: even opening one can block or act.
    pub fn ordinary_file(&self, path: &FilePath) -> Result<PathBuf> {
        let real = self.roots.real(path)?;
        if !std::fs::symlink_metadata(&real)?.is_file() {
            return Err(FileError::NotAFile);
        }
        self.guard_file(&real).map(|()| real)
    }

    pub fn open(&self, path: &FilePath) -> Result<File> {
        let real = self.ordinary_file(path)?;
        let (folder, name) = real.parent().zip(real.file_name()).ok_or(FileError::NotAFile)?;
        let file = self.roots.open(folder)?.read(name)?;
        if file.metadata()?.is_file() { Ok(file) } else { Err(FileError::NotAFile) }
    }

    /// `page` counts from 0, in a PDF.
    pub fn preview(&self, path: &FilePath, page: usize) -> Result<Preview> {
        let (file, image) = (self.open(path)?, image_type(&path.name()));
        if path.name().to_lowercase().ends_with(".pdf") {
            return pdf::preview(file, page);
        }
        if image.is_some() && file.metadata()?.len() > LARGEST_IMAGE {
            return Ok(Preview::TooLarge);
        }
        let mut bytes = Vec::new();
        file.take(if image.is_some() { LARGEST_IMAGE } else { MOST_TEXT + 1 })
            .read_to_end(&mut bytes)?;
        if let Some(media_type) = image {
            return Ok(Preview::Image(format!(
                "data:{media_type};base64,{}",
                BASE64_STANDARD.encode(bytes)
            )));
        }
        let is_cut = bytes.len() as u64 > MOST_TEXT;
        bytes.truncate(MOST_TEXT as usize);
        let is_utf8 =
            std::str::from_utf8(&bytes).err().is_none_or(|error| error.error_len().is_none());
        // A byte-order mark overrides either.
        let (text, ..) =
            if is_utf8 { encoding_rs::UTF_8 } else { encoding_rs::WINDOWS_1252 }.decode(&bytes);
        let is_binary = text.starts_with("%PDF") || text.contains(|c: char| c < '\u{8}');
        Ok(if is_binary { Preview::None } else { Preview::Text(text.into_owned(), is_cut) })
    }
}
