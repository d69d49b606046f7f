//! What stands in for the desktop's dialogs on a phone, where the app has none.

use std::path::PathBuf;

use dioxus::html::FileData;

use crate::{api::Result, model::errors::FileError};

pub async fn choose_files() -> Vec<FileData> {
    Vec::new()
}

pub async fn choose_destination(_name: String) -> Option<PathBuf> {
    None
}

pub async fn open_in_default_program(file: PathBuf) -> Result<()> {
    Err(FileError::OpenInFileManager { path: file.display().to_string() }.into())
}
