//! Signing in and out.

use std::{
    net::{IpAddr, SocketAddr},
    sync::Arc,
    time::Instant,
};

use axum::{
    Json,
    extract::{ConnectInfo, State},
    http::{HeaderMap, header},
    response::IntoResponse,
};
use cookie::{Cookie, SameSite, time::Duration};

use super::{Server, call::Payload, gate::text, refusal::Result};
use crate::{
    api::{Error, SESSION_SECONDS, wire::Call},
    model::text::counted,
};

/// Browsers share cookies between the ports of a host, so each server's has its own name.
fn cookie_name(server: &Server) -> String {
    format!("greenroom-{}", server.site.address.port())
}

pub fn token(server: &Server, headers: &HeaderMap) -> String {
    let lines =
        headers.get_all(header::COOKIE).iter().map(|line| String::from_utf8_lossy(line.as_bytes()));
    let own = lines
        .flat_map(Cookie::split_parse)
        .flatten()
        .find(|cookie| cookie.name() == cookie_name(server));
    own.map(|cookie| cookie.value().to_owned()).unwrap_or_default()
}

fn with_cookie(
    server: &Server,
    headers: &HeaderMap,
    token: String,
    seconds: i64,
) -> impl IntoResponse + use<> {
    let cookie = Cookie::build((cookie_name(server), token))
        .path("/")
        .http_only(true)
        .same_site(SameSite::Strict)
        .secure(text(headers, header::ORIGIN).is_some_and(|origin| origin.starts_with("https:")))
        .max_age(Duration::seconds(seconds));
    ([(header::SET_COOKIE, cookie.to_string())], Json(()))
}

pub async fn sign_in(
    State(server): State<Arc<Server>>,
    ConnectInfo(peer): ConnectInfo<SocketAddr>,
    headers: HeaderMap,
    Payload(body): Payload,
) -> Result<impl IntoResponse> {
    let Call { arguments: (password,), .. } =
        serde_json::from_slice(&body).map_err(Error::malformed)?;
    let visitor = visitor(&server, peer.ip(), &headers);
    server.attempts.begin(visitor, Instant::now()).map_err(|wait| {
        Error::TooOften(format!(
            "too many wrong passwords; try again in {}",
            counted(wait.as_secs().div_ceil(60).max(1), "minute")
        ))
    })?;
    let _turn = server.hashing.acquire().await;
    let token = server
        .api
        .start_session(password)
        .await
        .inspect_err(|_| server.attempts.cancel(visitor))?
        .ok_or_else(|| Error::Forbidden("that is not the password".into()))
        .inspect_err(|_| tracing::warn!("refused a wrong password"))?;
    server.attempts.succeed(visitor);
    Ok(with_cookie(&server, &headers, token, SESSION_SECONDS))
}

pub async fn sign_out(
    State(server): State<Arc<Server>>,
    headers: HeaderMap,
) -> Result<impl IntoResponse> {
    server.api.end_session(&token(&server, &headers)).await?;
    Ok(with_cookie(&server, &headers, String::new(), 0))
}

/// Only a proxy on this machine is believed, and only in the last address, which is the one it added.
fn visitor(server: &Server, peer: IpAddr, headers: &HeaderMap) -> IpAddr {
    let forwarded = || {
        headers
            .get_all("x-forwarded-for")
            .iter()
            .next_back()?
            .to_str()
            .ok()?
            .rsplit(',')
            .next()?
            .trim()
            .parse()
            .ok()
    };
    (server.site.is_behind_proxy() && peer.is_loopback()).then(forwarded).flatten().unwrap_or(peer)
}
