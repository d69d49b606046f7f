//! What every request must pass.

use std::sync::Arc;

use axum::{
    extract::{Request, State},
    http::{HeaderMap, StatusCode, header},
    middleware::Next,
    response::{IntoResponse, Response},
};

use super::{
    LARGEST_CALL, LARGEST_SIGN_IN, Server,
    refusal::{Refusal, Result},
    session,
};
use crate::api::{Access, Error, LARGEST_UPLOAD, wire::RELEASE_HEADER};

pub fn text(headers: &HeaderMap, name: impl header::AsHeaderName) -> Option<&str> {
    // What is there but is not text must not pass for absent.
    headers.get(name).map(|value| value.to_str().unwrap_or("?"))
}

/// Refuses a foreign Host, which is how DNS rebinding shows, and requests from other sites' pages.
pub async fn own_site(State(server): State<Arc<Server>>, request: Request, next: Next) -> Response {
    let headers = request.headers();
    let host = text(headers, header::HOST)
        .or(request.uri().authority().map(|authority| authority.as_str()))
        .unwrap_or_default();
    if !server.site.answers_to(host) {
        tracing::warn!("refused a request for another host name");
        return (
            StatusCode::FORBIDDEN,
            "Greenroom does not answer to this name; start it with --public-url.\n",
        )
            .into_response();
    }
    let is_foreign = text(headers, header::ORIGIN)
        .is_some_and(|origin| !server.site.is_own_origin(origin, host))
        || request.uri().path().starts_with("/api/")
            && matches!(text(headers, "sec-fetch-site"), Some("cross-site" | "same-site"));
    if is_foreign {
        tracing::warn!("refused a request from another site");
        let reason = "this request comes from another site; if the address is your own, start the server with --public-url";
        return Refusal(Error::Forbidden(reason.into())).into_response();
    }
    next.run(request).await
}

/// Refuses a page of another release, whose forms may lack fields that the book now has.
pub async fn same_release(
    State(server): State<Arc<Server>>,
    request: Request,
    next: Next,
) -> Result<Response> {
    match (text(request.headers(), RELEASE_HEADER), &server.release) {
        (Some(page), Some(own)) if !page.is_empty() && page != own => Err(Error::Outdated.into()),
        _ => Ok(next.run(request).await),
    }
}

/// Refuses a body that says it is too large, before any of it is read.
pub async fn within_limits(request: Request, next: Next) -> Result<Response> {
    let (what, limit) = match request.uri().path() {
        "/api/upload" => ("a file", LARGEST_UPLOAD),
        "/api/sign_in" => ("a sign-in", LARGEST_SIGN_IN),
        _ => ("a request", LARGEST_CALL),
    };
    match text(request.headers(), header::CONTENT_LENGTH)
        .and_then(|length| length.parse::<u64>().ok())
    {
        Some(length) if length > limit => Err(Error::too_large(what, limit).into()),
        _ => Ok(next.run(request).await),
    }
}

/// Guards every route that gives or takes data.
pub async fn signed_in(
    State(server): State<Arc<Server>>,
    request: Request,
    next: Next,
) -> Result<Response> {
    admit(&server, request.headers()).await?;
    Ok(next.run(request).await)
}

/// Asks the book each time, so that a password takes effect the moment it is set or changed.
pub async fn admit(server: &Server, headers: &HeaderMap) -> Result<()> {
    let is_forwarded = ["forwarded", "x-forwarded-for", "x-forwarded-host", "x-real-ip"]
        .iter()
        .any(|name| headers.contains_key(*name));
    match server.api.access(&session::token(server, headers)).await? {
        Access::SignedIn => Ok(()),
        Access::SignedOut => Err(Error::SignedOut.into()),
        Access::NoPassword if server.site.is_public() || is_forwarded => Err(Error::Forbidden(
            "this book has no password, so it is not served beyond its own machine".into(),
        )
        .into()),
        Access::NoPassword => Ok(()),
    }
}
