//! The one route that carries every operation of the api.

use std::sync::Arc;

use axum::{
    extract::{Path, State},
    http::header::CONTENT_TYPE,
    response::IntoResponse,
};

use super::json_body::JsonBody;
use crate::server::{http_error::HttpResult, state::ServerState};

/// Runs the operation that the address names, with the arguments in the body.
pub async fn call(
    State(server): State<Arc<ServerState>>,
    Path(operation): Path<String>,
    JsonBody(body): JsonBody,
) -> HttpResult<impl IntoResponse> {
    let json = server.api.dispatch(&operation, &body).await?;
    Ok(([(CONTENT_TYPE, "application/json")], json))
}
