//! What a window shows of its book: the upgrade's progress, why it failed to open, or the app.

use std::rc::Rc;

use dioxus::{history::MemoryHistory, prelude::*};

use super::opener::{OpenAttempt, OpenMode, OpenState, Opener};
use crate::{
    controls::Command,
    pages::{BookName, OpenFailed, Upgrading},
};

/// A signal that follows the latest attempt of the [`Opener`] in the context.
pub fn use_open_attempt() -> Signal<OpenAttempt> {
    let opener: Opener = use_context();
    let mut updates = use_hook(|| opener.subscribe());
    let mut attempt = use_signal(|| updates.borrow_and_update().clone());
    use_hook(|| {
        spawn(async move {
            while updates.changed().await.is_ok() {
                attempt.set(updates.borrow_and_update().clone());
            }
        })
    });
    attempt
}

/// Draws the root component in the context once the book is open, from scratch for each book.
///
/// If the book fails to open, `alternatives` are offered as ways to another one.
#[component]
pub fn BookView(attempt: Signal<OpenAttempt>, alternatives: Vec<Command>) -> Element {
    rsx! {
        // Dioxus compares keys only within a list, so this is a list of one.
        for number in [attempt.read().number] {
            AttemptView { key: "{number}", attempt, alternatives: alternatives.clone() }
        }
    }
}

#[component]
fn AttemptView(attempt: Signal<OpenAttempt>, alternatives: Vec<Command>) -> Element {
    let opener: Opener = use_context();
    let OpenAttempt { path, mode, state, .. } = attempt();
    use_context_provider(|| BookName(path.file_name().unwrap_or_default().display().to_string()));
    use_context_provider(|| Rc::new(MemoryHistory::default()) as Rc<dyn History>);
    let reopen = use_callback(move |mode| opener.open(path.clone(), mode));
    match state {
        OpenState::Starting => rsx! {},
        OpenState::Upgrading(step) => rsx! { Upgrading { step } },
        OpenState::Failed { reason, backups } => {
            let mut commands = vec![Command::new("Try again", move || reopen(mode.clone()))];
            commands.extend(alternatives);
            rsx! {
                OpenFailed {
                    reason,
                    backups,
                    commands,
                    on_restore: move |name| reopen(OpenMode::RestoreBackup(name)),
                }
            }
        }
        OpenState::Open(device) => {
            provide_context(*device);
            rsx! { Root {} }
        }
    }
}

/// Runs the root component that the platform put in the context, in a scope of its own.
#[component]
fn Root() -> Element {
    let root: fn() -> Element = use_context();
    root()
}
