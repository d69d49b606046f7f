//! What every response says about caching, and about what a page may do.

use axum::{
    body::{Body, to_bytes},
    extract::Request,
    http::{HeaderValue, StatusCode, header},
    middleware::Next,
    response::Response,
};
use base64::prelude::{BASE64_STANDARD, Engine};
use sha2::{Digest, Sha256};

pub async fn add(request: Request, next: Next) -> Result<Response, StatusCode> {
    let path = request.uri().path().to_owned();
    let (mut parts, mut body) = next.run(request).await.into_parts();
    let is_page = !["/api/", "/assets/", "/wasm/"].iter().any(|start| path.starts_with(start));
    let policy = if is_page {
        let page = to_bytes(body, 4 << 20).await.map_err(|_| StatusCode::INTERNAL_SERVER_ERROR)?;
        let policy = page_policy(&String::from_utf8_lossy(&page));
        body = Body::from(page);
        policy
    } else {
        "default-src 'none'; sandbox".to_owned()
    };
    // How scripts/finish-web.js and dx mark a name that changes with the content.
    let is_hashed = path.contains("-hash") || path.contains("-dxh");
    let caching = match &path {
        _ if path.starts_with("/api/") => "no-store",
        _ if path.starts_with("/assets/") && is_hashed && parts.status.is_success() => {
            "public, max-age=31536000, immutable"
        }
        _ => "no-cache",
    };
    let headers = &mut parts.headers;
    headers.insert(
        header::CONTENT_SECURITY_POLICY,
        policy.try_into().map_err(|_| StatusCode::INTERNAL_SERVER_ERROR)?,
    );
    headers.insert(header::CACHE_CONTROL, HeaderValue::from_static(caching));
    headers.insert(header::X_CONTENT_TYPE_OPTIONS, HeaderValue::from_static("nosniff"));
    headers.insert(header::REFERRER_POLICY, HeaderValue::from_static("same-origin"));
    headers.insert("cross-origin-resource-policy", HeaderValue::from_static("same-origin"));
    Ok(Response::from_parts(parts, body))
}

/// Allows nothing from outside, and no inline script but those that Dioxus put in this page.
///
/// The page holds no one's data, so its scripts can be trusted as they stand. Dioxus runs the
/// controls' scripts through `eval`.
fn page_policy(page: &str) -> String {
    let scripts = page
        .split("<script")
        .skip(1)
        .filter_map(|rest| Some(rest.split_once('>')?.1.split_once("</script>")?.0));
    let hashes: String = (scripts.filter(|script| !script.is_empty()))
        .map(|script| format!(" 'sha256-{}'", BASE64_STANDARD.encode(Sha256::digest(script))))
        .collect();
    format!(
        "default-src 'self'; script-src 'self' 'unsafe-eval'{hashes}; style-src 'self' 'unsafe-inline'; \
         img-src 'self' data:; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'"
    )
}
