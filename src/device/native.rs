//! The device as a desktop or a phone, with the book in this process.

use std::{
    io,
    path::{Path, PathBuf},
    sync::Arc,
};

use dioxus::html::FileData;

use super::{DeviceMemory, Exported, dialogs};
use crate::{
    api::{Api, Changes, Error, FileToken, Opening, Overview, RequestId, Result},
    model::{Export, FilePath},
};

/// Where exports and backups go on a device that has no dialog for choosing.
pub trait Outbox: Send + Sync + 'static {
    /// The folder that they are written in.
    fn folder(&self) -> &Path;

    /// Takes a finished file to where the user can reach it, and says where that is.
    fn hand_over(&self, file: &Path) -> io::Result<String>;
}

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

    pub fn with_outbox(self, outbox: impl Outbox) -> Self {
        Self { outbox: Some(Arc::new(outbox)), ..self }
    }

    pub fn api(&self) -> Api {
        self.api.clone()
    }

    /// Gives nothing: only a browser asks for data before its code has loaded.
    pub async fn fetched_ahead(&self) -> Option<Opening> {
        None
    }

    /// Does nothing: only in a browser can the page be of another release than the book's code.
    pub fn reload(&self) {}

    pub fn changes(&self) -> Changes {
        self.api.changes()
    }

    /// Never. The password guards the server; whoever has the file has the book.
    pub fn can_sign_out(&self, _: &Overview) -> bool {
        false
    }

    pub async fn sign_in(&self, _password: String) -> Result<()> {
        Ok(())
    }

    pub async fn sign_out(&self) -> Result<()> {
        Ok(())
    }

    /// What was last remembered under a book's uid.
    pub async fn recall(&self, book: &str) -> Option<String> {
        self.memory.recall(book)
    }

    pub fn remember(&self, book: &str, text: &str) {
        self.memory.remember(book, text);
    }

    /// Asks for files of any kind, if there [is a chooser](super::HAS_CHOOSER).
    pub async fn choose_files(&self) -> Vec<FileData> {
        dialogs::choose_files().await
    }

    /// Makes a file that the user chose in a page ready to be imported or filed.
    pub async fn receive(&self, file: FileData, _job: RequestId) -> Result<FileToken> {
        #[cfg(feature = "mobile")]
        if self.outbox.is_some() {
            let copy = copy_from_page(&file.name())
                .await
                .map_err(|error| Error::Failed(format!("the file cannot be read: {error}")))?;
            return Ok(self.api.stage_temporary(file.name(), copy));
        }
        Ok(self.api.stage_path(file.path()))
    }

    /// Opens a file in the program that the system has for it.
    pub async fn open_file(&self, path: FilePath) -> Result<()> {
        dialogs::open_in_its_program(self.api.system_path(path).await?).await
    }

    /// Exports records to where the user wants them. Gives `None` if the user cancels.
    pub async fn deliver(&self, export: Export) -> Result<Option<Exported>> {
        let (stem, extension) = export.file_name();
        let Some(path) = self.destination(&stem, extension).await else {
            return Ok(None);
        };
        let device = self.clone();
        // As a task, it is finished even if the page goes away.
        let task = tokio::spawn(async move {
            let count = device.api.export_to_file(&export, &path).await?;
            Ok(Some(Exported { count, place: Some(device.hand_over(&path)?) }))
        });
        task.await?
    }

    /// Copies the book to where the user wants it, and says where that is.
    pub async fn deliver_backup(&self) -> Result<Option<String>> {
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

    fn hand_over(&self, file: &Path) -> Result<String> {
        let Some(outbox) = &self.outbox else { return Ok(file.display().to_string()) };
        outbox
            .hand_over(file)
            .map_err(|error| Error::Failed(format!("it could not be saved: {error}")))
    }

    async fn destination(&self, stem: &str, extension: &str) -> Option<PathBuf> {
        if let Some(outbox) = &self.outbox {
            let time = chrono::Local::now().format("%Y-%m-%d-%H%M%S");
            return Some(outbox.folder().join(format!("{stem}-{time}.{extension}")));
        }
        dialogs::choose_destination(format!("{stem}.{extension}")).await
    }
}

/// Copies a chosen file into a temporary one. A phone gives the page its content, and the app no path.
#[cfg(feature = "mobile")]
async fn copy_from_page(
    name: &str,
) -> std::result::Result<tempfile::TempPath, Box<dyn std::error::Error>> {
    use std::io::Write;

    use base64::prelude::{BASE64_STANDARD, Engine};

    let mut copy = tempfile::NamedTempFile::new()?;
    let mut page = super::start_script(include_str!("../../assets/device/read-file.js"));
    page.send(name)?;
    while let Some(piece) = page.recv::<std::result::Result<Option<String>, String>>().await?? {
        copy.write_all(&BASE64_STANDARD.decode(piece)?)?;
        page.send(())?;
    }
    Ok(copy.into_temp_path())
}
