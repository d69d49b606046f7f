//! The desktop's file dialogs, and its programs for each kind of file.

use std::path::PathBuf;

use dioxus::html::{FileData, SerializedFileData};
use rfd::AsyncFileDialog;

use crate::api::{Error, Result};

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

pub async fn open_in_its_program(file: PathBuf) -> Result<()> {
    let started = tokio::task::spawn_blocking(move || open::that_detached(file)).await?;
    started.map_err(|error| Error::Failed(format!("no program could be started for it: {error}")))
}
