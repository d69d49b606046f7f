//! The api in a browser, where the book is on the server.

use std::{pin::pin, sync::OnceLock};

use futures_util::future::{Either, select};
use gloo_net::http::Request;
use gloo_timers::future::TimeoutFuture;
use serde::{Serialize, de::DeserializeOwned};
use wasm_bindgen::JsValue;

use crate::{
    error::{Error, Limit, OperationError, Result},
    ids::{FileToken, RequestId},
    policy::{Effect, Policy, TimeLimit},
    wire::{Call, RELEASE_HEADER},
};

const HTTP_CONTENT_TOO_LARGE: u16 = 413;

// The server answers these two itself, since they set a cookie.
const SIGN_IN: Policy =
    Policy { name: "sign_in", effect: Effect::Write, time_limit: TimeLimit::Minute };
const SIGN_OUT: Policy =
    Policy { name: "sign_out", effect: Effect::Write, time_limit: TimeLimit::Minute };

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
    /// A handle for one change, which is made only once however often it is sent.
    pub fn once(&self, request: RequestId) -> Self {
        Self { request: Some(request), ..*self }
    }

    /// Names the release of this page in every later request.
    pub fn set_release(release: String) {
        RELEASE.get_or_init(|| release);
    }

    pub async fn sign_in(&self, password: String) -> Result<()> {
        self.call(&SIGN_IN, (password,)).await
    }

    pub async fn sign_out(&self) -> Result<()> {
        self.call(&SIGN_OUT, ()).await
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

    /// Runs an operation on the server.
    ///
    /// This is compiled again for each operation, so it leaves all that it can to [`send`].
    pub(crate) async fn call<T: DeserializeOwned>(
        &self,
        policy: &Policy,
        arguments: impl Serialize,
    ) -> Result<T> {
        let author = Some(self.author);
        let body = serde_json::to_string(&Call { request: self.request, author, arguments });
        decode(send(policy, body).await)
    }
}

impl FileToken {
    /// The address from which a browser downloads the file.
    pub fn download_address(self) -> String {
        format!("/api/download/{}", self.0)
    }
}

/// Posts an operation's JSON, and waits for the answer's until the operation's time is up.
async fn send(policy: &Policy, body: serde_json::Result<String>) -> Result<Vec<u8>> {
    let body = body.map_err(Error::malformed)?;
    let request = Request::post(&format!("/api/{}", policy.name))
        .header(RELEASE_HEADER, RELEASE.get().map_or("", String::as_str))
        .header("content-type", "application/json");
    let answer = pin!(fetch(request.body(body)));
    let time_is_up = TimeoutFuture::new(policy.time_limit.seconds() * 1_000);
    match select(answer, time_is_up).await {
        Either::Left((answer, _)) => answer,
        Either::Right(_) => Err(Error::Unreachable),
    }
}

/// The body of the response to a request, or the error that the response stands for.
async fn fetch(request: std::result::Result<Request, gloo_net::Error>) -> Result<Vec<u8>> {
    let unreachable = |_| Error::Unreachable;
    let response = request.map_err(unreachable)?.send().await.map_err(unreachable)?;
    let body = response.binary().await.map_err(unreachable)?;
    if response.ok() {
        return Ok(body);
    }
    // A body that is not one of our errors comes from a proxy.
    Err(serde_json::from_slice(&body).unwrap_or_else(|_| match response.status() {
        HTTP_CONTENT_TOO_LARGE => Error::TooLarge(Limit::Proxy),
        _ => Error::Unreachable,
    }))
}

fn decode<T: DeserializeOwned>(answer: Result<Vec<u8>>) -> Result<T> {
    serde_json::from_slice(&answer?).map_err(|_| OperationError::MalformedAnswer.into())
}

/// Sleeps, on the browser's timer.
pub async fn pause(milliseconds: u32) {
    TimeoutFuture::new(milliseconds).await;
}
