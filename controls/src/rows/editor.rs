//! The field in which a cell or a node is edited in place.

use std::rc::Rc;

use dioxus::prelude::*;

use super::refusal::Refusal;
use crate::{
    TextBox,
    platform::{use_id, use_script},
};

/// The text being edited in a cell, as passed to the template of a
/// [`CellEditor`](crate::CellEditor). Enter, Tab and Escape work as in any editor.
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub struct Draft {
    /// The column's header, as the field's name for screen readers.
    pub label: String,
    /// The value as text (two-way).
    pub text: Signal<String>,
    /// Saves the text, as Enter does.
    pub save: Callback,
}

/// A template that the editor draws instead of its text box.
#[derive(Clone)]
pub struct DraftField(pub Rc<dyn Fn(Draft) -> Element>);

impl PartialEq for DraftField {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

/// An in-place editor. `on_close` is passed the step to the next editor: 1 for Tab, -1 for
/// Shift+Tab, and otherwise 0.
#[component]
pub fn Editor(
    label: String,
    initial: String,
    /// Whether Tab goes on to another editor, and not out of the control.
    #[props(default)]
    takes_tab: bool,
    #[props(!optional, default)] field: Option<DraftField>,
    on_save: EventHandler<(String, Refusal)>,
    on_close: EventHandler<isize>,
) -> Element {
    let id = use_id("editor");
    let initial = use_hook(|| initial);
    let text = use_signal(|| initial.clone());
    let mut problem = use_signal(|| None::<String>);
    // `busy` is set while saving. It stays set while the editor closes, since closing takes the
    // focus away, which would save again.
    let mut busy = use_signal(|| false);
    let commit = use_callback(move |step: isize| {
        if busy.replace(true) {
            return;
        }
        if *text.peek() == initial {
            return on_close(step);
        }
        let (refusal, answer) = Refusal::new();
        on_save((text(), refusal));
        spawn(async move {
            let Some(reason) = answer.await else { return on_close(step) };
            problem.set(Some(reason));
            busy.set(false);
        });
    });
    // Leaving the field after a refusal cancels the edit. Otherwise it saves, as Enter does.
    let leave = move |()| if problem.peek().is_some() && !busy() { on_close(0) } else { commit(0) };
    use_script(
        include_str!("../../assets/scripts/editor.js"),
        (id.to_string(), field.is_some()),
        leave,
    );
    let save = use_callback(move |()| commit(0));
    let onkeydown = move |event: KeyboardEvent| {
        event.stop_propagation();
        match event.key() {
            Key::Enter => commit(0),
            Key::Tab if takes_tab => commit(if event.modifiers().shift() { -1 } else { 1 }),
            Key::Escape => {
                busy.set(true);
                on_close(0);
            }
            _ => return,
        }
        event.prevent_default();
    };
    rsx! {
        span {
            id: "{id}",
            class: "gr-editor",
            onkeydown,
            oninput: move |_| problem.set(None),
            onclick: |event| event.stop_propagation(),
            ondoubleclick: |event| event.stop_propagation(),
            match field {
                Some(DraftField(draw)) => draw(Draft { label, text, save }),
                None => rsx! {
                    TextBox {
                        value: text,
                        aria_label: label,
                        aria_invalid: problem.read().is_some(),
                        on_blur: leave,
                    }
                },
            }
            if let Some(problem) = problem() {
                span { class: "gr-problem", role: "alert", "{problem}" }
            }
        }
    }
}
