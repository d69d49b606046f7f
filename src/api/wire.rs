//! The server function that carries every operation, and what goes over it.

use dioxus::{
    fullstack::{
        ClientRequest, ClientResponse, FromResponse, IntoRequest, RequestError,
        body::Bytes,
        extract::{FromRequest, Request},
        http::header::CONTENT_TYPE,
        response::{IntoResponse, Response},
    },
    prelude::*,
};
use serde::{Deserialize, Serialize};

use super::{Error, RequestId};

/// The header in which a page names its release.
pub const RELEASE_HEADER: &str = "greenroom-release";

/// This page's release. Under `dx serve` there is none.
pub static RELEASE: std::sync::OnceLock<String> = std::sync::OnceLock::new();

/// An operation's arguments, and for a change the name under which it is done only once.
#[derive(Serialize, Deserialize)]
pub struct Call<A> {
    pub request: Option<RequestId>,
    pub author: Option<uuid::Uuid>,
    pub arguments: A,
}

/// JSON that is left as bytes until its operation is known.
pub struct Payload(pub Bytes);

/// An answer with its status. Dioxus's own decoding would panic if the connection broke midway.
pub struct Reply {
    pub status: StatusCode,
    pub body: Bytes,
}

#[post("/api/{operation}", api: axum::Extension<super::Api>, gone: axum::Extension<tokio_util::sync::CancellationToken>)]
pub async fn call(operation: String, payload: Payload) -> Result<Reply, ServerFnError> {
    // Dioxus runs this on a task of its own, which would go on reading for a page that has left.
    let answer = gone.run_until_cancelled(api.dispatch(&operation, &payload.0)).await;
    Ok(match answer.unwrap_or(Err(Error::Unreachable)) {
        Ok(answer) => Reply { status: StatusCode::OK, body: answer.into() },
        Err(error) => error.into(),
    })
}

impl IntoRequest for Payload {
    async fn into_request(self, request: ClientRequest) -> Result<ClientResponse, RequestError> {
        let request = request.header(RELEASE_HEADER, RELEASE.get().map_or("", String::as_str))?;
        request.header(CONTENT_TYPE, "application/json")?.send_raw_bytes(self.0).await
    }
}

impl<S: Send + Sync> FromRequest<S> for Payload {
    type Rejection = Reply;

    async fn from_request(request: Request, state: &S) -> Result<Self, Reply> {
        let unread =
            |_| Error::TooLarge("the request is too large, or was cut short".into()).into();
        Bytes::from_request(request, state).await.map(Self).map_err(unread)
    }
}

impl FromResponse for Reply {
    async fn from_response(response: ClientResponse) -> Result<Self, ServerFnError> {
        Ok(Self { status: response.status(), body: response.bytes().await? })
    }
}

impl IntoResponse for Reply {
    fn into_response(self) -> Response {
        (self.status, [(CONTENT_TYPE, "application/json")], self.body).into_response()
    }
}

impl From<Error> for Reply {
    fn from(error: Error) -> Self {
        let status = match error {
            Error::Conflict | Error::Outdated => StatusCode::CONFLICT,
            Error::SignedOut => StatusCode::UNAUTHORIZED,
            Error::Forbidden(_) => StatusCode::FORBIDDEN,
            Error::TooLarge(_) => StatusCode::PAYLOAD_TOO_LARGE,
            Error::TooOften(_) => StatusCode::TOO_MANY_REQUESTS,
            _ => StatusCode::UNPROCESSABLE_ENTITY,
        };
        Self { status, body: serde_json::to_vec(&error).unwrap_or_default().into() }
    }
}

impl IntoResponse for Error {
    fn into_response(self) -> Response {
        Reply::from(self).into_response()
    }
}
