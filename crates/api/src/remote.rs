//! The api in a browser, where the book is on the server.

use std::{pin::pin, sync::OnceLock};

use futures_util::future::{Either, select};
use gloo_net::http::Request;
use gloo_timers::future::TimeoutFuture;
use serde::{Serialize, de::DeserializeOwned};
use wasm_bindgen::JsValue;

use super::{
    Error, FileToken, RequestId, Result,
    wire::{Call, RELEASE_HEADER},
};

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

    /// Names the release of this page in every later request.
    pub fn set_release(release: String) {
        RELEASE.get_or_init(|| release);
    }

    pub async fn sign_in(&self, password: String) -> Result<()> {
        self.call("sign_in", (password,)).await
    }

    pub async fn sign_out(&self) -> Result<()> {
        self.call("sign_out", ()).await
    }

    /// Sends the server a browser's `File`, as a job that can be followed.
    pub async fn upload(
        &self,
        name: String,
        content: JsValue,
        job: RequestId,
    ) -> Result<FileToken> {
        let query = [("name", name), ("job", job.0.to_string())];
        decode(fetch(Request::post("/api/upload").query(query).body(content)).await)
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

impl FileToken {
    /// The address from which a browser downloads the file.
    pub fn download_address(self) -> String {
        format!("/api/download/{}", self.0)
    }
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

pub async fn pause(milliseconds: u32) {
    TimeoutFuture::new(milliseconds).await;
}
