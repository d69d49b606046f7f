//! Running long computations off the async threads.

use crate::error::Result;

/// Does long work on a thread where it holds up no other request.
pub async fn run_blocking<T: Send + 'static>(
    work: impl FnOnce() -> T + Send + 'static,
) -> Result<T> {
    Ok(tokio::task::spawn_blocking(work).await.map_err(std::io::Error::from)?)
}
