//! Waiting for the book to change.

use std::time::Duration;

use greenroom_store::Store;
use tokio::time::{sleep, timeout};

use super::{
    api::Api,
    tasks::{BoxFuture, run_until_dropped},
};
use crate::Result;

/// How long to wait for a change before the book is worth reading again anyway.
const LONGEST_WAIT: Duration = Duration::from_secs(20);
/// How soon to read again when the book could not be read.
const RETRY_AFTER: Duration = Duration::from_secs(1);

impl Api {
    pub fn changes(&self) -> Changes {
        Changes(self.store.clone())
    }

    /// A number that changes whenever the book does.
    pub fn revision(&self) -> BoxFuture<'_, Result<i64>> {
        Box::pin(async move { Ok(self.store.revision().await?) })
    }
}

/// Tells when the book is worth reading again.
pub struct Changes(Store);

impl Changes {
    /// Returns when the revision is no longer `known`, or after a while. Returns soon if no
    /// revision is known, or if the book cannot be read.
    pub fn next(&mut self, known: Option<i64>) -> BoxFuture<'_, ()> {
        Box::pin(async move {
            let Some(known) = known else { return sleep(RETRY_AFTER).await };
            let store = self.0.clone();
            let wait = Box::pin(async move {
                let outcome = timeout(LONGEST_WAIT, store.changed_since(known)).await;
                // The store's error is not converted, as that would log it at every retry.
                let has_failed = matches!(outcome, Ok(Err(_)));
                Ok(has_failed)
            });
            if run_until_dropped(wait).await.unwrap_or(true) {
                sleep(RETRY_AFTER).await;
            }
        })
    }
}
