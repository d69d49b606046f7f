//! Live updates: a WebSocket that sends the book's revision, and nothing else.

use std::{sync::Arc, time::Duration};

use axum::{
    extract::{State, WebSocketUpgrade, ws::WebSocket},
    http::HeaderMap,
    response::Response,
};

use crate::server::state::ServerState;

/// How often the revision is repeated, and the session checked again.
const HEARTBEAT: Duration = Duration::from_secs(3);
/// The page has nothing to send, so little is accepted from it.
const MAX_MESSAGE_BYTES: usize = 1_024;

/// Turns the request into a WebSocket that follows the book's revision.
pub async fn subscribe(
    State(server): State<Arc<ServerState>>,
    headers: HeaderMap,
    upgrade: WebSocketUpgrade,
) -> Response {
    upgrade
        .max_message_size(MAX_MESSAGE_BYTES)
        .max_frame_size(MAX_MESSAGE_BYTES)
        .on_upgrade(move |socket| send_revisions(server, headers, socket))
}

async fn send_revisions(server: Arc<ServerState>, headers: HeaderMap, mut socket: WebSocket) {
    let mut changes = server.api.changes();
    while server.authorise(&headers).await.is_ok() {
        let Ok(revision) = server.api.revision().await else { return };
        if socket.send(revision.to_string().into()).await.is_err() {
            return;
        }
        tokio::select! {
            _ = tokio::time::timeout(HEARTBEAT, changes.next(Some(revision))) => {}
            // The only message that the page sends is the one that closes the socket.
            _ = socket.recv() => return,
        }
    }
}
