//! The server's addresses, and the checks that stand before each.

use std::{path::Path, sync::Arc};

use axum::{
    Router,
    extract::DefaultBodyLimit,
    middleware::{from_fn, from_fn_with_state},
    routing::{get, post},
};
use tower_http::{compression::CompressionLayer, services::ServeDir};

use super::{
    limits::{MAX_CALL_BYTES, MAX_SIGN_IN_BYTES},
    middleware::{guards, response_headers},
    routes::{changes, files, installable, operations, page, session},
    state::ServerState,
};

pub fn router(server: Arc<ServerState>, client_folder: &Path) -> Router {
    let data_routes = Router::new()
        .route("/api/changes", get(changes::subscribe))
        .route("/api/upload", post(files::upload))
        .route("/api/download/{token}", get(files::download))
        .route("/api/sign_out", post(session::sign_out))
        .route("/api/{operation}", post(operations::call))
        .with_state(server.clone())
        .layer(DefaultBodyLimit::max(MAX_CALL_BYTES as usize))
        .layer(from_fn_with_state(server.clone(), guards::require_access));
    let sign_in = post(session::sign_in).layer(DefaultBodyLimit::max(MAX_SIGN_IN_BYTES as usize));
    let static_files = |folder| ServeDir::new(client_folder.join(folder)).precompressed_br();
    // Anyone may have the page: it holds no data, only the client that asks for it.
    let page = get(page::send).with_state(Arc::new(client_folder.join("index.html")));
    // A request meets the layers from the last to the first.
    Router::new()
        .route("/api/sign_in", sign_in.with_state(server.clone()))
        .merge(data_routes)
        .merge(installable::router())
        .nest_service("/assets", static_files("assets"))
        .nest_service("/wasm", static_files("wasm"))
        .fallback_service(page)
        .layer(from_fn(guards::limit_content_length))
        .layer(from_fn_with_state(server.clone(), guards::require_same_release))
        .layer(from_fn_with_state(server, guards::require_own_site))
        .layer(from_fn(response_headers::add))
        .layer(CompressionLayer::new())
}
