//! The one route that carries every operation.

use std::sync::Arc;

use axum::{
    Json,
    body::Bytes,
    extract::{FromRequest, Path, Request, State},
    http::{StatusCode, header::CONTENT_TYPE},
    response::{IntoResponse, Response},
};

use super::Server;
use crate::api::{Error, Result};

/// JSON that is left as bytes until its operation is known.
pub struct Payload(pub Bytes);

pub async fn answer(
    State(server): State<Arc<Server>>,
    Path(operation): Path<String>,
    Payload(body): Payload,
) -> Result<impl IntoResponse> {
    Ok(([(CONTENT_TYPE, "application/json")], server.api.dispatch(&operation, &body).await?))
}

impl<S: Send + Sync> FromRequest<S> for Payload {
    type Rejection = Error;

    async fn from_request(request: Request, state: &S) -> Result<Self> {
        let unread = |_| Error::TooLarge("the request is too large, or was cut short".into());
        Bytes::from_request(request, state).await.map(Self).map_err(unread)
    }
}

impl IntoResponse for Error {
    fn into_response(self) -> Response {
        let status = match self {
            Error::Conflict | Error::Outdated => StatusCode::CONFLICT,
            Error::SignedOut => StatusCode::UNAUTHORIZED,
            Error::Forbidden(_) => StatusCode::FORBIDDEN,
            Error::TooLarge(_) => StatusCode::PAYLOAD_TOO_LARGE,
            Error::TooOften(_) => StatusCode::TOO_MANY_REQUESTS,
            _ => StatusCode::UNPROCESSABLE_ENTITY,
        };
        (status, Json(self)).into_response()
    }
}
