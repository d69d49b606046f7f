//! Signing in and out.

use std::{
    net::{IpAddr, SocketAddr},
    sync::Arc,
    time::{Duration, Instant},
};

use axum::{
    Json,
    extract::{ConnectInfo, State},
    http::{HeaderMap, header},
    response::IntoResponse,
};

use super::json_body::JsonBody;
use crate::{
    api::{Denial, Error, wire::Call},
    server::{http_error::HttpResult, session_cookie, site::Site, state::ServerState},
};

/// Starts a session if the password is right, and gives the browser its cookie.
pub async fn sign_in(
    State(server): State<Arc<ServerState>>,
    ConnectInfo(peer): ConnectInfo<SocketAddr>,
    headers: HeaderMap,
    JsonBody(body): JsonBody,
) -> HttpResult<impl IntoResponse> {
    let Call { arguments: (password,), .. } =
        serde_json::from_slice(&body).map_err(Error::malformed)?;
    let visitor = visitor_address(&server.site, peer.ip(), &headers);
    server.sign_in_attempts.begin(visitor, Instant::now()).map_err(too_many_attempts)?;
    let _permit = server.password_checks.acquire().await;
    match server.api.start_session(password).await {
        Ok(Some(token)) => {
            server.sign_in_attempts.succeed(visitor);
            Ok(set_cookie(session_cookie::with_token(&server.site, &headers, token)))
        }
        Ok(None) => {
            tracing::warn!("refused a wrong password");
            Err(Error::Forbidden(Denial::WrongPassword).into())
        }
        Err(error) => {
            server.sign_in_attempts.cancel(visitor);
            Err(error.into())
        }
    }
}

/// Ends the request's session, and has the browser drop its cookie.
pub async fn sign_out(
    State(server): State<Arc<ServerState>>,
    headers: HeaderMap,
) -> HttpResult<impl IntoResponse> {
    let token = session_cookie::read_token(&server.site, &headers);
    server.api.end_session(&token).await?;
    Ok(set_cookie(session_cookie::expired(&server.site, &headers)))
}

fn set_cookie(cookie: String) -> impl IntoResponse {
    ([(header::SET_COOKIE, cookie)], Json(()))
}

fn too_many_attempts(wait: Duration) -> Error {
    Error::TooManyAttempts { minutes: wait.as_secs().div_ceil(60).max(1) }
}

/// The address that a sign-in comes from. Only a proxy on this machine is believed about that.
fn visitor_address(site: &Site, peer: IpAddr, headers: &HeaderMap) -> IpAddr {
    if site.is_behind_proxy() && peer.is_loopback() {
        last_forwarded_address(headers).unwrap_or(peer)
    } else {
        peer
    }
}

/// The last address in `X-Forwarded-For`, which the proxy added. A visitor can invent the others.
fn last_forwarded_address(headers: &HeaderMap) -> Option<IpAddr> {
    let last_line = headers.get_all("x-forwarded-for").iter().next_back()?.to_str().ok()?;
    last_line.rsplit(',').next()?.trim().parse().ok()
}
