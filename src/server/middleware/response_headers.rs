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

/// Any address that starts with none of these is taken for a page.
const NON_PAGE_PREFIXES: [&str; 3] = ["/api/", "/assets/", "/wasm/"];
/// A page is read whole, to hash its scripts, and may be this large.
const MAX_PAGE_BYTES: usize = 4 * 1024 * 1024;
/// The content security policy of all but pages, which lets them load and run nothing.
const NON_PAGE_POLICY: &str = "default-src 'none'; sandbox";

/// Adds the security and caching headers to a response.
pub async fn add(request: Request, next: Next) -> Result<Response, StatusCode> {
    let path = request.uri().path().to_owned();
    let (mut parts, mut body) = next.run(request).await.into_parts();
    let is_page = !NON_PAGE_PREFIXES.iter().any(|prefix| path.starts_with(prefix));
    let policy = if is_page {
        let page =
            to_bytes(body, MAX_PAGE_BYTES).await.map_err(|_| StatusCode::INTERNAL_SERVER_ERROR)?;
        let policy = page_policy(&String::from_utf8_lossy(&page));
        body = Body::from(page);
        policy
    } else {
        NON_PAGE_POLICY.to_owned()
    };
    let policy = HeaderValue::try_from(policy).map_err(|_| StatusCode::INTERNAL_SERVER_ERROR)?;
    let caching = cache_control(&path, parts.status);
    let headers = &mut parts.headers;
    headers.insert(header::CONTENT_SECURITY_POLICY, policy);
    headers.insert(header::CACHE_CONTROL, HeaderValue::from_static(caching));
    headers.insert(header::X_CONTENT_TYPE_OPTIONS, HeaderValue::from_static("nosniff"));
    headers.insert(header::REFERRER_POLICY, HeaderValue::from_static("same-origin"));
    headers.insert("cross-origin-resource-policy", HeaderValue::from_static("same-origin"));
    Ok(Response::from_parts(parts, body))
}

fn cache_control(path: &str, status: StatusCode) -> &'static str {
    // Our web build and `dx` put these marks in a name that changes with the file's content.
    let has_content_hash = path.contains("-hash") || path.contains("-dxh");
    if path.starts_with("/api/") {
        "no-store"
    } else if path.starts_with("/assets/") && has_content_hash && status.is_success() {
        "public, max-age=31536000, immutable"
    } else {
        "no-cache"
    }
}

/// A page's content security policy: nothing from outside, and no inline script but its own.
///
/// The page holds no one's data, so its scripts can be trusted as they stand. `eval` is allowed
/// because Dioxus runs the controls' scripts through it.
fn page_policy(page: &str) -> String {
    let hashes: String = inline_scripts(page)
        .map(|script| format!(" 'sha256-{}'", BASE64_STANDARD.encode(Sha256::digest(script))))
        .collect();
    format!(
        "default-src 'self'; script-src 'self' 'unsafe-eval'{hashes}; \
         style-src 'self' 'unsafe-inline'; img-src 'self' data:; object-src 'none'; \
         base-uri 'none'; form-action 'self'; frame-ancestors 'none'"
    )
}

/// The text of each `<script>` element that has any.
fn inline_scripts(page: &str) -> impl Iterator<Item = &str> {
    let scripts = page.split("<script").skip(1).filter_map(|element| {
        let (_attributes, rest) = element.split_once('>')?;
        let (script, _) = rest.split_once("</script>")?;
        Some(script)
    });
    scripts.filter(|script| !script.is_empty())
}
