//! Live updates: a WebSocket that says the book's revision, and nothing else.

use std::{sync::Arc, time::Duration};

use axum::{
    extract::{State, WebSocketUpgrade, ws::WebSocket},
    http::HeaderMap,
    response::Response,
};

use super::{Server, gate};

/// How often the revision is repeated, and the session checked again.
const HEARTBEAT: Duration = Duration::from_secs(3);

pub async fn follow(
    State(server): State<Arc<Server>>,
    headers: HeaderMap,
    upgrade: WebSocketUpgrade,
) -> Response {
    upgrade
        .max_message_size(1_024)
        .max_frame_size(1_024)
        .on_upgrade(move |socket| report(server, headers, socket))
}

async fn report(server: Arc<Server>, headers: HeaderMap, mut socket: WebSocket) {
    let mut changes = server.api.changes();
    while gate::admit(&server, &headers).await.is_ok() {
        let Ok(revision) = server.api.revision().await else { return };
        if socket.send(revision.to_string().into()).await.is_err() {
            return;
        }
        tokio::select! {
            _ = tokio::time::timeout(HEARTBEAT, changes.next(Some(revision))) => {}
            // The page says nothing but goodbye.
            _ = socket.recv() => return,
        }
    }
}
