//! Files to and from the person at this device.

use std::{
    io,
    path::{Path, PathBuf},
};

use dioxus::html::FileData;

use super::{Api, write};
use crate::{
    api::{Error, Exported, FileToken, RequestId, Result},
    model::{Export, FilePath},
    system::paths,
};

/// Where exports and backups go on a device that has no dialog for choosing.
pub trait Outbox: Send + Sync + 'static {
    /// The folder that they are written in.
    fn folder(&self) -> &Path;

    /// Takes a finished file to where the user can reach it, and says where that is.
    fn hand_over(&self, file: &Path) -> io::Result<String>;
}

impl Api {
    /// Asks for files of any kind, if there [is a chooser](crate::api::HAS_CHOOSER).
    pub async fn choose_files(&self) -> Vec<FileData> {
        #[cfg(feature = "desktop")]
        {
            use dioxus::html::SerializedFileData;

            let chosen = rfd::AsyncFileDialog::new().pick_files().await.into_iter().flatten();
            chosen
                .map(|file| {
                    FileData::new(SerializedFileData {
                        path: file.path().into(),
                        ..SerializedFileData::empty()
                    })
                })
                .collect()
        }
        #[cfg(not(feature = "desktop"))]
        Vec::new()
    }

    /// Makes a file that the user chose in a page ready to be imported or filed.
    pub async fn receive(&self, file: FileData, _job: RequestId) -> Result<FileToken> {
        #[cfg(feature = "mobile")]
        if self.outbox.is_some() {
            return self.copy_from_page(file.name()).await;
        }
        Ok(self.stage_path(file.path()))
    }

    /// A phone gives the page the file's content, and the app no path.
    #[cfg(feature = "mobile")]
    async fn copy_from_page(&self, name: String) -> Result<FileToken> {
        use std::io::Write;

        use base64::prelude::{BASE64_STANDARD, Engine};

        let copy = async {
            let mut copy = tempfile::NamedTempFile::new()?;
            let mut page =
                crate::api::start_script(include_str!("../../../assets/api/read-file.js"));
            page.send(&name)?;
            while let Some(piece) =
                page.recv::<std::result::Result<Option<String>, String>>().await??
            {
                copy.write_all(&BASE64_STANDARD.decode(piece)?)?;
                page.send(())?;
            }
            Ok::<_, Box<dyn std::error::Error>>(copy.into_temp_path())
        };
        let path = copy
            .await
            .map_err(|error| Error::Failed(format!("the file cannot be read: {error}")))?;
        Ok(self.stage_temporary(name, path))
    }

    /// Opens a file in the program that the system has for it.
    pub async fn open_file(&self, path: FilePath) -> Result<()> {
        let real = self.browse(move |files, _| files.ordinary_file(&path)).await?;
        let real = paths::plain(&real);
        #[cfg(feature = "desktop")]
        let failure = tokio::task::spawn_blocking(move || open::that_detached(real))
            .await?
            .err()
            .map(|error| format!("no program could be started for it: {error}"));
        #[cfg(not(feature = "desktop"))]
        let failure =
            Some(format!("open it from this device's own file manager; it is {}", real.display()));
        failure.map_or(Ok(()), |reason| Err(Error::Failed(reason)))
    }

    /// Exports records to where the user wants them; `None` if they think better of it.
    pub async fn deliver(&self, export: Export) -> Result<Option<Exported>> {
        let (stem, extension) = export.file_name();
        let Some(path) = self.destination(&stem, extension).await else {
            return Ok(None);
        };
        let api = self.clone();
        write(async move {
            let count = api.export_to_file(&export, &path).await?;
            Ok(Some(Exported { count, place: Some(api.hand_over(&path)?) }))
        })
        .await
    }

    /// Copies the book to where the user wants it, and says where that is.
    pub async fn deliver_backup(&self) -> Result<Option<String>> {
        let Some(path) = self.destination("greenroom-backup", "db").await else { return Ok(None) };
        let api = self.clone();
        write(async move { api.back_up_to(&path).await.and_then(|()| api.hand_over(&path)) })
            .await
            .map(Some)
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
        #[cfg(feature = "desktop")]
        {
            let dialog = rfd::AsyncFileDialog::new().set_file_name(format!("{stem}.{extension}"));
            dialog.save_file().await.map(|file| file.path().to_owned())
        }
        #[cfg(not(feature = "desktop"))]
        None
    }
}
