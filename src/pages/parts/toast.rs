//! Short messages over the page. Good news fades; a failure stays until it is dismissed.

use dioxus::prelude::*;

use super::sentence;
use crate::{
    controls::{Command, CommandButton},
    pages::glyphs,
};

#[derive(Clone, PartialEq)]
struct Toast {
    number: u64,
    text: String,
    failed: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub struct Toaster(Signal<Option<Toast>>);

impl Toaster {
    pub fn say(self, text: String) {
        self.show(text, false);
    }

    pub fn fail(self, error: &impl ToString) {
        self.show(sentence(error), true);
    }

    fn show(mut self, text: String, failed: bool) {
        let number = self.0.peek().as_ref().map_or(0, |toast| toast.number + 1);
        self.0.set(Some(Toast { number, text, failed }));
    }
}

pub fn use_toaster() -> Toaster {
    use_context()
}

#[component]
pub fn Toasts(children: Element) -> Element {
    let Toaster(mut current) = use_context_provider(|| Toaster(Signal::new(None)));
    rsx! {
        {children}
        div { class: "toasts", role: "status",
            for toast in current() {
                div { key: "{toast.number}", class: "toast", "data-failed": toast.failed, onanimationend: move |_| current.set(None),
                    span { "{toast.text}" }
                    if toast.failed {
                        CommandButton { command: Command::new("Dismiss", move || current.set(None)).icon(glyphs::CLOSE), icon_only: true, "data-variant": "quiet" }
                    }
                }
            }
        }
    }
}
