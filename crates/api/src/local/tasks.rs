//! Running work off the caller's thread.

use std::{pin::Pin, time::Duration};

use tokio::task::AbortHandle;

use crate::{
    Error, Result,
    policy::{Effect, Policy},
};

/// What the api's methods return in place of being `async`.
///
/// An `async fn` is compiled in each crate that awaits it, with all that it awaits in turn. Behind
/// a box it is compiled once, here, so a change to a page does not compile the store again.
pub type BoxFuture<'a, T> = Pin<Box<dyn Future<Output = T> + Send + 'a>>;

/// Runs an operation's body as its policy says, and logs a failure.
pub async fn run_operation<T: Send + 'static>(
    policy: &Policy,
    work: BoxFuture<'static, Result<T>>,
) -> Result<T> {
    let answer = match policy.effect {
        Effect::Read => run_until_dropped(work).await,
        Effect::Write => run_to_end(work).await,
    };
    if let Err(error) = &answer {
        log_failure(policy.name, error);
    }
    answer
}

/// Logs that an operation failed, without the message, which may quote the book.
fn log_failure(operation: &str, error: &Error) {
    if matches!(
        error,
        Error::Book(_)
            | Error::Import(_)
            | Error::File(_)
            | Error::Operation(_)
            | Error::Document(_)
    ) {
        tracing::warn!("{operation} was not done");
    }
}

/// Runs a read as a task, which is stopped if the caller drops this future.
pub async fn run_until_dropped<T: Send + 'static>(
    work: BoxFuture<'static, Result<T>>,
) -> Result<T> {
    let task = tokio::spawn(work);
    let _abort = AbortOnDrop(task.abort_handle());
    task.await?
}

/// Runs a change as a task, to its end even if the caller goes away.
async fn run_to_end<T: Send + 'static>(work: BoxFuture<'static, Result<T>>) -> Result<T> {
    tokio::spawn(work).await?
}

struct AbortOnDrop(AbortHandle);

impl Drop for AbortOnDrop {
    fn drop(&mut self) {
        self.0.abort();
    }
}

/// Sleeps, on tokio's timer.
pub async fn pause(milliseconds: u32) {
    tokio::time::sleep(Duration::from_millis(milliseconds.into())).await;
}
