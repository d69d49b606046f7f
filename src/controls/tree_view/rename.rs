//! Renaming a node in place.

use std::{cell::Cell, rc::Rc};

use dioxus::prelude::*;
use futures_channel::oneshot;

use super::TreeNode;
use crate::controls::{
    TextBox,
    script::{use_id, use_script},
    wording::use_wording,
};

/// A new name for a node, for the tree's owner to save. The editor closes when this is dropped.
#[derive(Clone)]
pub struct Rename<T> {
    node: T,
    name: String,
    refusal: Rc<Cell<Option<oneshot::Sender<String>>>>,
}

impl<T> Rename<T> {
    /// The node, under its old name.
    pub fn node(&self) -> &T {
        &self.node
    }

    /// What the user typed.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Keeps the editor open, and tells the user why.
    pub fn refuse(&self, reason: impl Into<String>) {
        if let Some(editor) = self.refusal.take() {
            let _ = editor.send(reason.into());
        }
    }
}

#[component]
pub fn Editor<T: TreeNode>(
    node: T,
    on_rename: EventHandler<Rename<T>>,
    on_close: EventHandler,
) -> Element {
    let (id, wording) = (use_id("rename"), use_wording());
    use_script(include_str!("../../../assets/controls/editor.js"), id.to_string(), |()| {});
    let text = use_signal(|| node.text());
    let mut problem = use_signal(|| None::<String>);
    let mut saving = use_signal(|| false);
    let commit = use_callback(move |()| {
        if *text.peek() == node.text() {
            return on_close(());
        }
        if !saving.replace(true) {
            let (sender, refusal) = oneshot::channel();
            on_rename(Rename {
                node: node.clone(),
                name: text(),
                refusal: Rc::new(Cell::new(Some(sender))),
            });
            spawn(async move {
                refusal.await.map_or_else(|_| on_close(()), |reason| problem.set(Some(reason)));
                saving.set(false);
            });
        }
    });
    rsx! {
        span { id: "{id}", class: "gr-editor", onclick: |event| event.stop_propagation(), ondoubleclick: |event| event.stop_propagation(),
            TextBox {
                value: text,
                aria_label: "{wording.new_name}",
                aria_invalid: problem.read().is_some(),
                on_input: move |_| problem.set(None),
                // Leaving after a refusal gives up; otherwise it saves, as Enter does.
                on_blur: move |()| if problem.peek().is_some() { on_close(()) } else { commit(()) },
                on_key: move |event: KeyboardEvent| {
                    event.stop_propagation();
                    match event.key() {
                        Key::Enter => commit(()),
                        Key::Escape => {
                            saving.set(true);
                            on_close(());
                        }
                        _ => return,
                    }
                    event.prevent_default();
                },
            }
            if let Some(problem) = problem() {
                span { class: "gr-problem", role: "alert", "{problem}" }
            }
        }
    }
}
