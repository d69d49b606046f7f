//! The api in a browser, where the book is on the server.

use std::{pin::pin, sync::OnceLock};

use dioxus::{document::Eval, html::FileData, web::WebFileExt};
use futures_util::future::{Either, select};
use gloo_net::http::Request;
use gloo_timers::future::TimeoutFuture;
use serde::{Serialize, de::DeserializeOwned};

use super::{
    Error, Exported, FileToken, LARGEST_UPLOAD, Opening, Overview, RequestId, Result, start_script,
    wire::{Call, RELEASE_HEADER},
};
use crate::model::{Export, FilePath};

/// This page's release. Under `dx serve` there is none.
static RELEASE: OnceLock<String> = OnceLock::new();

/// The book on the server that this page came from.
#[derive(Clone)]
pub struct Api {
    request: Option<RequestId>,
    /// Names this tab, which undoes only its own changes.
    author: uuid::Uuid,
}

impl Default for Api {
    fn default() -> Self {
        Self { request: None, author: uuid::Uuid::new_v4() }
    }
}

impl Api {
    /// The same book, for a change that may be sent again and must be made only once.
    pub fn once(&self, request: RequestId) -> Self {
        Self { request: Some(request), ..*self }
    }

    /// What was fetched beside the client itself.
    pub async fn fetched_ahead(&self) -> Option<Opening> {
        let mut page = start_script(include_str!("../../assets/api/opening.js"));
        let (release, text): (String, Option<String>) = page.recv().await.ok()?;
        RELEASE.get_or_init(|| release);
        serde_json::from_slice(text?.as_bytes()).ok()
    }

    /// Loads the page again, as the server now has it.
    pub fn reload(&self) {
        start_script(include_str!("../../assets/api/reload.js"));
    }

    pub fn changes(&self) -> Changes {
        Changes(start_script(include_str!("../../assets/api/changes.js")))
    }

    pub fn can_sign_out(&self, overview: &Overview) -> bool {
        overview.has_password
    }

    pub async fn sign_in(&self, password: String) -> Result<()> {
        self.call("sign_in", (password,)).await
    }

    pub async fn sign_out(&self) -> Result<()> {
        self.call("sign_out", ()).await
    }

    /// A browser has only the page's own chooser.
    pub async fn choose_files(&self) -> Vec<FileData> {
        Vec::new()
    }

    /// Uploads a file that the user chose, as a job that can be followed.
    pub async fn receive(&self, file: FileData, RequestId(job): RequestId) -> Result<FileToken> {
        if file.size() > LARGEST_UPLOAD {
            return Err(Error::too_large("a file", LARGEST_UPLOAD));
        }
        let content =
            file.get_web_file().ok_or_else(|| Error::Failed("the file cannot be read".into()))?;

        // The browser streams the file itself, so it never has to fit in memory.
        let request =
            Request::post("/api/upload").query([("name", file.name()), ("job", job.to_string())]);
        decode(fetch(request.body(content)).await)
    }

    /// A browser cannot start a program, so it downloads the file.
    pub async fn open_file(&self, path: FilePath) -> Result<()> {
        self.stage_file(path).await.map(download)
    }

    /// Has the server write an export, and the browser download it.
    pub async fn deliver(&self, export: Export) -> Result<Option<Exported>> {
        let (token, count) = self.stage_export(export).await?;
        download(token);
        Ok(Some(Exported { count, place: None }))
    }

    /// Has the browser download a copy of the book.
    pub async fn deliver_backup(&self) -> Result<Option<String>> {
        download(self.stage_backup().await?);
        Ok(None)
    }

    /// What this browser has been asked to remember about a book.
    pub async fn recall(&self, book: &str) -> Option<String> {
        memory(book, None).recv().await.ok()?
    }

    pub fn remember(&self, book: &str, text: &str) {
        memory(book, Some(text));
    }

    pub(super) async fn call<T: DeserializeOwned>(
        &self,
        operation: &str,
        arguments: impl Serialize,
    ) -> Result<T> {
        let body = serde_json::to_string(&Call {
            request: self.request,
            author: Some(self.author),
            arguments,
        });
        decode(send(operation, body.map_err(|error| Error::Failed(error.to_string()))?).await)
    }
}

fn download(FileToken(token): FileToken) {
    let _ = start_script(include_str!("../../assets/api/download.js"))
        .send(format!("/api/download/{token}"));
}

fn memory(book: &str, text: Option<&str>) -> Eval {
    let script = start_script(include_str!("../../assets/api/memory.js"));
    let _ = script.send((book, text));
    script
}

async fn send(operation: &str, body: String) -> Result<Vec<u8>> {
    let seconds = match operation {
        "overview" => 8,
        "import" | "preview_import" | "stage_export" | "delete" | "tick" | "tick_plan"
        | "reverse" => 3_600,
        "back_up" | "stage_backup" | "check" | "restore" | "restore_backup" => 3_600,
        "put_file" | "delete_file" => 86_400,
        _ => 60,
    };
    let request = Request::post(&format!("/api/{operation}"))
        .header(RELEASE_HEADER, RELEASE.get().map_or("", String::as_str))
        .header("content-type", "application/json");
    match select(pin!(fetch(request.body(body))), TimeoutFuture::new(seconds * 1_000)).await {
        Either::Left((answer, _)) => answer,
        Either::Right(_) => Err(Error::Unreachable),
    }
}

async fn fetch(request: std::result::Result<Request, gloo_net::Error>) -> Result<Vec<u8>> {
    let lost = |_| Error::Unreachable;
    let response = request.map_err(lost)?.send().await.map_err(lost)?;
    let body = response.binary().await.map_err(lost)?;
    if response.ok() {
        return Ok(body);
    }
    // What is not in our own words comes from a proxy.
    Err(serde_json::from_slice(&body).unwrap_or_else(|_| match response.status() {
        413 => Error::TooLarge("this is more than the proxy before the server takes".into()),
        _ => Error::Unreachable,
    }))
}

fn decode<T: DeserializeOwned>(answer: Result<Vec<u8>>) -> Result<T> {
    let unknown =
        |_| Error::Failed("the server's answer was not understood; reload the page".into());
    serde_json::from_slice(&answer?).map_err(unknown)
}

/// Tells when the book is worth reading again.
pub struct Changes(Eval);

impl Changes {
    /// Returns when the revision is no longer `known`, after a while, or soon if none is known.
    pub async fn next(&mut self, known: Option<i64>) {
        if self.0.send(known).is_err() || self.0.recv::<bool>().await.is_err() {
            TimeoutFuture::new(1_000).await;
        }
    }
}

pub async fn pause(milliseconds: u32) {
    TimeoutFuture::new(milliseconds).await;
}
