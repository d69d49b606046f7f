//! The desktop's file dialogs, and opening a file in the program for its kind.

use std::path::PathBuf;

use dioxus::html::{FileData, SerializedFileData};
use rfd::AsyncFileDialog;

use crate::{api::Result, model::errors::FileError};

/// Asks for any number of files. Returns none if the user cancels.
pub async fn choose_files() -> Vec<FileData> {
    let chosen = AsyncFileDialog::new().pick_files().await.unwrap_or_default();
    let as_file_data = |file: rfd::FileHandle| {
        let path = file.path().to_owned();
        FileData::new(SerializedFileData { path, ..SerializedFileData::empty() })
    };
    chosen.into_iter().map(as_file_data).collect()
}

/// Asks where to save a file, proposing this name.
pub async fn choose_destination(name: String) -> Option<PathBuf> {
    let chosen = AsyncFileDialog::new().set_file_name(name).save_file().await?;
    Some(chosen.path().to_owned())
}

pub async fn open_in_default_program(file: PathBuf) -> Result<()> {
    let started = tokio::task::spawn_blocking(move || open::that_detached(file)).await?;
    started.map_err(|error| FileError::NoProgram { reason: error.to_string() }.into())
}
