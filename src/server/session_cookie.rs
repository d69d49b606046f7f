//! The cookie that carries a session's token.

use axum::http::{HeaderMap, header};
use cookie::{Cookie, SameSite, time::Duration};

use super::{header_text::header_text, site::Site};
use crate::api::SESSION_SECONDS;

/// The session's token in a request's cookies, or an empty string if there is none.
pub fn read_token(site: &Site, headers: &HeaderMap) -> String {
    let name = cookie_name(site);
    for value in headers.get_all(header::COOKIE) {
        let line = String::from_utf8_lossy(value.as_bytes());
        let mut cookies = Cookie::split_parse(line).flatten();
        if let Some(cookie) = cookies.find(|cookie| cookie.name() == name) {
            return cookie.value().to_owned();
        }
    }
    String::new()
}

/// The `Set-Cookie` value that gives the browser a session's token.
pub fn with_token(site: &Site, request_headers: &HeaderMap, token: String) -> String {
    build(site, request_headers, token, Duration::seconds(SESSION_SECONDS))
}

/// The `Set-Cookie` value that makes the browser drop its token.
pub fn expired(site: &Site, request_headers: &HeaderMap) -> String {
    build(site, request_headers, String::new(), Duration::ZERO)
}

fn build(site: &Site, request_headers: &HeaderMap, token: String, max_age: Duration) -> String {
    let origin = header_text(request_headers, header::ORIGIN);
    Cookie::build((cookie_name(site), token))
        .path("/")
        .http_only(true)
        .same_site(SameSite::Strict)
        .secure(origin.is_some_and(|origin| origin.starts_with("https:")))
        .max_age(max_age)
        .to_string()
}

/// Browsers share cookies between the ports of a host, so each server's cookie has its own name.
fn cookie_name(site: &Site) -> String {
    format!("greenroom-{}", site.address.port())
}
