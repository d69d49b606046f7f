//! Telling of a book's way to this version's format.

use std::sync::{Mutex, PoisonError};

use super::remark;
use crate::model::Upgrade;

/// Writes a line to standard error for each step, and for each tenth of a long one.
pub fn tell_of_upgrade() -> impl Fn(Upgrade) + Send + Sync {
    let last = Mutex::new(None);
    move |step| {
        let step = match step {
            Upgrade::Indexing(list, percent) => Upgrade::Indexing(list, percent - percent % 10),
            other => other,
        };
        let last = last.lock().unwrap_or_else(PoisonError::into_inner).replace(step);
        if last.is_none() {
            remark("Updating the book for this version. If that is cut short, it stays as it was.");
        }
        if last != Some(step) {
            remark(&format!("  {step}"));
        }
    }
}
