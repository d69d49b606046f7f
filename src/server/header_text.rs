//! Reading a request's header as text.

use axum::http::{HeaderMap, header::AsHeaderName};

/// A header's value. One that is not text reads as `?`, so that it cannot pass for absent.
pub fn header_text(headers: &HeaderMap, name: impl AsHeaderName) -> Option<&str> {
    headers.get(name).map(|value| value.to_str().unwrap_or("?"))
}
