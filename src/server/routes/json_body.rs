//! Taking a request's body as JSON that is not yet parsed.

use axum::{
    body::Bytes,
    extract::{FromRequest, Request},
};

use crate::{
    api::{Error, Limit},
    server::http_error::{HttpError, HttpResult},
};

/// A body of JSON, which is left as bytes until its operation is known.
pub struct JsonBody(pub Bytes);

impl<S: Send + Sync> FromRequest<S> for JsonBody {
    type Rejection = HttpError;

    async fn from_request(request: Request, state: &S) -> HttpResult<Self> {
        match Bytes::from_request(request, state).await {
            Ok(bytes) => Ok(Self(bytes)),
            Err(_) => Err(Error::TooLarge(Limit::RequestBody).into()),
        }
    }
}
