//! The one route that carries every operation.

use std::sync::Arc;

use axum::{
    body::Bytes,
    extract::{FromRequest, Path, Request, State},
    http::header::CONTENT_TYPE,
    response::IntoResponse,
};

use super::{
    Server,
    refusal::{Refusal, Result},
};
use crate::api::Error;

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
    type Rejection = Refusal;

    async fn from_request(request: Request, state: &S) -> Result<Self> {
        let unread =
            |_| Refusal(Error::TooLarge("the request is too large, or was cut short".into()));
        Bytes::from_request(request, state).await.map(Self).map_err(unread)
    }
}
