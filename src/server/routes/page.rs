//! The one HTML page, which every address of the app is answered with.

use std::{path::PathBuf, sync::Arc};

use axum::{extract::State, http::StatusCode, response::Html};

/// Sends the page, whole each time: its security policy is made from the scripts in it, and a
/// "not modified" would replace that policy with one that allows none of them.
///
/// The file is read for each request, since `dx serve` writes it anew.
pub async fn send(State(file): State<Arc<PathBuf>>) -> Result<Html<String>, StatusCode> {
    let page = tokio::fs::read_to_string(&*file).await;
    page.map(Html).map_err(|_| StatusCode::SERVICE_UNAVAILABLE)
}
