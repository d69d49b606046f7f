//! The checks that a request must pass before it reaches its route.

use std::sync::Arc;

use axum::{
    extract::{Request, State},
    http::{StatusCode, header},
    middleware::Next,
    response::{IntoResponse, Response},
};

use crate::{
    api::{Denial, Error, LARGEST_UPLOAD, wire::RELEASE_HEADER},
    server::{
        header_text::header_text,
        http_error::{HttpError, HttpResult},
        limits::{MAX_CALL_BYTES, MAX_SIGN_IN_BYTES},
        site::Site,
        state::ServerState,
    },
};

/// Refuses a foreign `Host`, which is how DNS rebinding shows, and requests from other sites.
pub async fn require_own_site(
    State(server): State<Arc<ServerState>>,
    request: Request,
    next: Next,
) -> Response {
    let host = header_text(request.headers(), header::HOST)
        .or(request.uri().authority().map(|authority| authority.as_str()))
        .unwrap_or_default();
    if !server.site.answers_to(host) {
        tracing::warn!("refused a request for another host name");
        let reason = "Greenroom does not answer to this name; start it with --public-url.\n";
        return (StatusCode::FORBIDDEN, reason).into_response();
    }
    if is_from_another_site(&server.site, &request, host) {
        tracing::warn!("refused a request from another site");
        return HttpError(Error::Forbidden(Denial::OtherSite)).into_response();
    }
    next.run(request).await
}

fn is_from_another_site(site: &Site, request: &Request, host: &str) -> bool {
    let headers = request.headers();
    if let Some(origin) = header_text(headers, header::ORIGIN)
        && !site.is_own_origin(origin, host)
    {
        return true;
    }
    // Another site may link to our pages, but not to our data.
    request.uri().path().starts_with("/api/")
        && matches!(header_text(headers, "sec-fetch-site"), Some("cross-site" | "same-site"))
}

/// Refuses a page of another release, whose forms may lack fields that the book now has.
pub async fn require_same_release(
    State(server): State<Arc<ServerState>>,
    request: Request,
    next: Next,
) -> HttpResult<Response> {
    if let Some(page_release) = header_text(request.headers(), RELEASE_HEADER)
        && let Some(own_release) = &server.client_release
        && !page_release.is_empty()
        && page_release != own_release
    {
        return Err(Error::Outdated.into());
    }
    Ok(next.run(request).await)
}

/// Refuses a body whose stated length is too large, before any of it is read.
pub async fn limit_content_length(request: Request, next: Next) -> HttpResult<Response> {
    let (noun, limit) = match request.uri().path() {
        "/api/upload" => ("a file", LARGEST_UPLOAD),
        "/api/sign_in" => ("a sign-in", MAX_SIGN_IN_BYTES),
        _ => ("a request", MAX_CALL_BYTES),
    };
    if let Some(length) = header_text(request.headers(), header::CONTENT_LENGTH)
        && let Ok(length) = length.parse::<u64>()
        && length > limit
    {
        return Err(Error::too_large(noun, limit).into());
    }
    Ok(next.run(request).await)
}

/// Refuses anyone who may not have the book. It guards every route that gives or takes data.
pub async fn require_access(
    State(server): State<Arc<ServerState>>,
    request: Request,
    next: Next,
) -> HttpResult<Response> {
    server.authorise(request.headers()).await?;
    Ok(next.run(request).await)
}
