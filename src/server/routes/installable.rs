//! The manifest, service worker and icons that let a browser put the app on a home screen.

use axum::{Router, http::header::CONTENT_TYPE, routing::get};

struct EmbeddedFile {
    address: &'static str,
    media_type: &'static str,
    content: &'static [u8],
}

/// Compiles in a file of `assets/web`, to be served under its own name.
macro_rules! embed {
    ($name:literal, $media_type:literal) => {
        EmbeddedFile {
            address: concat!("/", $name),
            media_type: $media_type,
            content: include_bytes!(concat!("../../../assets/web/", $name)),
        }
    };
}

const FILES: [EmbeddedFile; 6] = [
    embed!("manifest.webmanifest", "application/manifest+json"),
    embed!("service-worker.js", "text/javascript"),
    embed!("apple-touch-icon.png", "image/png"),
    embed!("icon-192.png", "image/png"),
    embed!("icon-512.png", "image/png"),
    embed!("icon-maskable.png", "image/png"),
];

pub fn router() -> Router {
    let mut router = Router::new();
    for EmbeddedFile { address, media_type, content } in FILES {
        router = router.route(address, get(async move || ([(CONTENT_TYPE, media_type)], content)));
    }
    router
}
