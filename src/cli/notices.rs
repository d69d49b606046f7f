//! Telling the terminal what happens to the book's file: its upgrade, and notices about it.

use std::sync::{Mutex, PoisonError};

use super::output::print_message;
use crate::{api::Api, model::Upgrade};

/// Prints the notices about the book's file that have arisen since the last call.
pub fn print_notices(api: &Api) {
    for notice in api.take_fresh_notices() {
        print_message(&format!("{}. {}", notice.title, notice.text));
    }
}

/// A callback that prints a line for each step of an upgrade, and for each tenth of a long step.
pub fn upgrade_printer() -> impl Fn(Upgrade) + Send + Sync {
    let last_step = Mutex::new(None);
    move |step| {
        let step = match step {
            Upgrade::Indexing(list, percent) => Upgrade::Indexing(list, percent - percent % 10),
            other => other,
        };
        let previous = last_step.lock().unwrap_or_else(PoisonError::into_inner).replace(step);
        if previous.is_none() {
            print_message(
                "Updating the book for this version. If that is cut short, it stays as it was.",
            );
        }
        if previous != Some(step) {
            print_message(&format!("  {step}"));
        }
    }
}
