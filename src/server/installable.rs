//! What lets a browser put the app on a home screen.

use axum::{Router, http::header::CONTENT_TYPE, routing::get};

macro_rules! files {
    ($($name:literal: $media_type:literal,)*) => {
        [$((concat!("/", $name), $media_type, include_bytes!(concat!("../../assets/web/", $name)).as_slice())),*]
    };
}

pub fn router() -> Router {
    let files = files! {
        "manifest.webmanifest": "application/manifest+json",
        "service-worker.js": "text/javascript",
        "apple-touch-icon.png": "image/png",
        "icon-192.png": "image/png",
        "icon-512.png": "image/png",
        "icon-maskable.png": "image/png",
    };
    files.into_iter().fold(Router::new(), |router, (address, media_type, content)| {
        router.route(address, get(async move || ([(CONTENT_TYPE, media_type)], content)))
    })
}
