//! The device as a browser, with the book on a server.

use dioxus::{document::Eval, html::FileData};
use dioxus_web::WebFileExt;

use super::{exported::Exported, script::start_script};
use crate::{
    api::{Api, Error, FileToken, FirstScreen, LARGEST_UPLOAD, Overview, RequestId, Result, pause},
    model::{Export, FilePath, errors::FileError},
};

/// How long to wait in place of the script that listens for changes, if that fails.
const RETRY_MILLISECONDS: u32 = 1_000;

/// This browser tab, and the book on the server that its page came from.
#[derive(Clone, Default)]
pub struct Device {
    api: Api,
}

impl Device {
    pub fn api(&self) -> Api {
        self.api.clone()
    }

    /// The overview and first rows, which `index.html` asked for while the client was loading.
    pub async fn prefetched(&self) -> Option<FirstScreen> {
        let mut script = start_script(include_str!("../../assets/device/opening.js"));
        let (release, json): (String, Option<String>) = script.recv().await.ok()?;
        Api::set_release(release);
        serde_json::from_slice(json?.as_bytes()).ok()
    }

    /// Loads the page again, as the server now has it.
    pub fn reload(&self) {
        start_script(include_str!("../../assets/device/reload.js"));
    }

    /// Starts listening for changes to the book.
    pub fn changes(&self) -> Changes {
        Changes(start_script(include_str!("../../assets/device/changes.js")))
    }

    pub fn can_sign_out(&self, overview: &Overview) -> bool {
        overview.has_password
    }

    pub async fn sign_in(&self, password: String) -> Result<()> {
        self.api.sign_in(password).await
    }

    pub async fn sign_out(&self) -> Result<()> {
        self.api.sign_out().await
    }

    /// Always empty: a browser has only the chooser of an `<input>`.
    pub async fn choose_files(&self) -> Vec<FileData> {
        Vec::new()
    }

    /// Uploads a file that the user chose, as a job that can be followed.
    pub async fn stage_chosen_file(&self, file: FileData, job: RequestId) -> Result<FileToken> {
        if file.size() > LARGEST_UPLOAD {
            return Err(Error::too_large("a file", LARGEST_UPLOAD));
        }
        let content = file.get_web_file().ok_or(FileError::NotGivenByBrowser)?;
        // The browser streams the file itself, so it never has to fit in memory.
        self.api.upload(file.name(), content.into(), job).await
    }

    /// Downloads the file, since a browser cannot start a program.
    pub async fn open_file(&self, path: FilePath) -> Result<()> {
        download(self.api.stage_file(path).await?);
        Ok(())
    }

    /// Has the server write an export, and the browser download it.
    pub async fn save_export(&self, export: Export) -> Result<Option<Exported>> {
        let (token, count) = self.api.stage_export(export).await?;
        download(token);
        Ok(Some(Exported { count, place: None }))
    }

    /// Has the browser download a copy of the book.
    pub async fn save_backup(&self) -> Result<Option<String>> {
        download(self.api.stage_backup().await?);
        Ok(None)
    }

    /// What this browser was last asked to remember under a book's uid.
    pub async fn recall(&self, book_uid: &str) -> Option<String> {
        local_storage(book_uid, None).recv().await.ok()?
    }

    /// Keeps `text` in this browser under a book's uid.
    pub fn remember(&self, book_uid: &str, text: &str) {
        local_storage(book_uid, Some(text));
    }
}

fn download(token: FileToken) {
    let script = start_script(include_str!("../../assets/device/download.js"));
    let _ = script.send(token.download_address());
}

/// Starts the script that stores `text` for a book or, given none, answers with what is stored.
fn local_storage(book_uid: &str, text: Option<&str>) -> Eval {
    let script = start_script(include_str!("../../assets/device/memory.js"));
    let _ = script.send((book_uid, text));
    script
}

/// Listens for changes to the book, after which a page should read it again.
pub struct Changes(Eval);

impl Changes {
    /// Waits until the book's revision is no longer `known_revision`, but only for a while.
    /// Returns soon if no revision is known.
    pub async fn next(&mut self, known_revision: Option<i64>) {
        if self.0.send(known_revision).is_err() || self.0.recv::<bool>().await.is_err() {
            pause(RETRY_MILLISECONDS).await;
        }
    }
}
