//! The bridge to the few things that only JavaScript can do.
//!
//! A script file defines `async function main(dioxus)`. Its first message is its arguments, and
//! `null` tells it to stop.

use std::{
    cell::Cell,
    rc::Rc,
    sync::atomic::{AtomicUsize, Ordering},
};

use dioxus::{document::Eval, prelude::*};
use serde::{Serialize, de::DeserializeOwned};

/// Makes an element id that no other control has.
pub fn use_id(kind: &'static str) -> Rc<str> {
    static NEXT: AtomicUsize = AtomicUsize::new(0);
    use_hook(|| format!("gr-{kind}-{}", NEXT.fetch_add(1, Ordering::Relaxed)).into())
}

/// Starts a script. Without a page, as in rendering to a string, nothing happens.
pub fn run_script(source: &str, arguments: impl Serialize) -> Eval {
    // In a browser, a pending `recv` is freed only by a message. So the script ends by sending one
    // that no receiver can deserialise, which ends the wait.
    let script = document::eval(&format!("{source}\nawait main(dioxus);\ndioxus.send([[]]);"));
    let _ = script.send(arguments);
    script
}

/// A handle to a script that runs while its component is in the page.
#[derive(Clone, Default)]
pub struct Script(Rc<Cell<Option<Eval>>>);

impl Script {
    /// Sends a message to the script, if it has started.
    pub fn send(&self, message: impl Serialize) {
        if let Some(script) = self.0.get() {
            let _ = script.send(message);
        }
    }
}

/// Runs a script while the component is in the page, and passes its messages to `on_message`.
pub fn use_script<Message: DeserializeOwned + 'static>(
    source: &'static str,
    arguments: impl Serialize + 'static,
    on_message: impl FnMut(Message) + 'static,
) -> Script {
    let on_message = use_callback(on_message);
    let script = use_hook(Script::default);
    let running = script.clone();
    use_effect(move || {
        let mut channel = run_script(source, &arguments);
        running.0.set(Some(channel));
        spawn(async move {
            while let Ok(message) = channel.recv().await {
                on_message(message);
            }
        });
    });
    let stopping = script.clone();
    use_drop(move || stopping.send(()));
    script
}
