//! The device as a desktop or a phone, with the book in this process.

use std::{
    path::{Path, PathBuf},
    sync::Arc,
};

use dioxus::html::FileData;

#[cfg(feature = "mobile")]
use super::chosen_file::copy_from_page;
use super::{dialogs, exported::Exported, memory::DeviceMemory, outbox::Outbox};
use crate::{
    api::{Api, Changes, FileToken, FirstScreen, Overview, RequestId, Result},
    model::{Export, FilePath, errors::FileError},
};

/// This desktop or phone, and the book that is open on it.
#[derive(Clone)]
pub struct Device {
    api: Api,
    memory: DeviceMemory,
    outbox: Option<Arc<dyn Outbox>>,
}

impl Device {
    pub fn new(api: Api, memory: DeviceMemory) -> Self {
        Self { api, memory, outbox: None }
    }

    /// Has exports and backups go to `outbox`, without asking the user where.
    pub fn with_outbox(self, outbox: impl Outbox) -> Self {
        Self { outbox: Some(Arc::new(outbox)), ..self }
    }

    pub fn api(&self) -> Api {
        self.api.clone()
    }

    /// Always `None`: only a browser asks for data before its code has loaded.
    pub async fn prefetched(&self) -> Option<FirstScreen> {
        None
    }

    /// Does nothing: only in a browser can the page be of another release than the book's code.
    pub fn reload(&self) {}

    /// Starts listening for changes to the book.
    pub fn changes(&self) -> Changes {
        self.api.changes()
    }

    /// Always false: the password guards only the server, and whoever has the file has the book.
    pub fn can_sign_out(&self, _: &Overview) -> bool {
        false
    }

    /// Does nothing: only the server has sessions.
    pub async fn sign_in(&self, _password: String) -> Result<()> {
        Ok(())
    }

    /// Does nothing: only the server has sessions.
    pub async fn sign_out(&self) -> Result<()> {
        Ok(())
    }

    /// What was last remembered under a book's uid.
    pub async fn recall(&self, book_uid: &str) -> Option<String> {
        self.memory.recall(book_uid)
    }

    /// Keeps `text` on this device under a book's uid.
    pub fn remember(&self, book_uid: &str, text: &str) {
        self.memory.remember(book_uid, text);
    }

    /// Asks for files of any kind, if the device has a chooser (see `HAS_FILE_DIALOG`).
    pub async fn choose_files(&self) -> Vec<FileData> {
        dialogs::choose_files().await
    }

    /// Makes a file that the user chose in a page ready to be imported or filed.
    pub async fn stage_chosen_file(&self, file: FileData, _job: RequestId) -> Result<FileToken> {
        #[cfg(feature = "mobile")]
        if self.outbox.is_some() {
            let copy = copy_from_page(&file.name())
                .await
                .map_err(|error| FileError::Unreadable { reason: error.to_string() })?;
            return Ok(self.api.stage_temporary(file.name(), copy));
        }
        Ok(self.api.stage_path(file.path()))
    }

    /// Opens a file in the program that the system has for it.
    pub async fn open_file(&self, path: FilePath) -> Result<()> {
        let file = self.api.system_path(path).await?;
        dialogs::open_in_default_program(file).await
    }

    /// Exports records to where the user wants them. Gives `None` if the user cancels.
    pub async fn save_export(&self, export: Export) -> Result<Option<Exported>> {
        let (stem, extension) = export.file_name();
        let Some(path) = self.destination(&stem, extension).await else {
            return Ok(None);
        };
        let device = self.clone();
        // As a task of its own, the export is finished even if the page goes away.
        let task = tokio::spawn(async move {
            let count = device.api.export_to_file(&export, &path).await?;
            Ok(Some(Exported { count, place: Some(device.hand_over(&path)?) }))
        });
        task.await?
    }

    /// Copies the book to where the user wants it, and says where that is.
    pub async fn save_backup(&self) -> Result<Option<String>> {
        let Some(path) = self.destination("greenroom-backup", "db").await else {
            return Ok(None);
        };
        let device = self.clone();
        let task = tokio::spawn(async move {
            device.api.back_up_to(&path).await?;
            device.hand_over(&path).map(Some)
        });
        task.await?
    }

    /// Takes a finished file to where the user can reach it, and says where that is.
    fn hand_over(&self, file: &Path) -> Result<String> {
        let Some(outbox) = &self.outbox else { return Ok(file.display().to_string()) };
        outbox
            .hand_over(file)
            .map_err(|error| FileError::NotSaved { reason: error.to_string() }.into())
    }

    /// Where to write a file: in the outbox, or where the user says. `None` if the user cancels.
    async fn destination(&self, stem: &str, extension: &str) -> Option<PathBuf> {
        if let Some(outbox) = &self.outbox {
            let time = chrono::Local::now().format("%Y-%m-%d-%H%M%S");
            return Some(outbox.folder().join(format!("{stem}-{time}.{extension}")));
        }
        dialogs::choose_destination(format!("{stem}.{extension}")).await
    }
}
