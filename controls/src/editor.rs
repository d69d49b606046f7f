//! The field in which a cell or a node is edited in place.

use dioxus::prelude::*;

use super::{
    TextBox,
    refusal::Refusal,
    script::{use_id, use_script},
};

/// `on_close` is told how far Tab asks to move on: -1, 0 or 1.
#[component]
pub fn Editor(
    label: String,
    initial: String,
    /// Whether Tab goes on to another editor, and not out of the control.
    #[props(default)]
    takes_tab: bool,
    on_save: EventHandler<(String, Refusal)>,
    on_close: EventHandler<isize>,
) -> Element {
    let id = use_id("editor");
    use_script(include_str!("../assets/editor.js"), id.to_string(), |()| {});
    let initial = use_hook(|| initial);
    let text = use_signal(|| initial.clone());
    let mut problem = use_signal(|| None::<String>);
    // It stays set once the editor is closing, since that takes the focus away too.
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
    rsx! {
        span { id: "{id}", class: "gr-editor", onclick: |event| event.stop_propagation(), ondoubleclick: |event| event.stop_propagation(),
            TextBox {
                value: text,
                aria_label: label,
                aria_invalid: problem.read().is_some(),
                on_input: move |_| problem.set(None),
                // Leaving after a refusal gives up; otherwise it saves, as Enter does.
                on_blur: move |()| if problem.peek().is_some() && !busy() { on_close(0) } else { commit(0) },
                on_key: move |event: KeyboardEvent| {
                    event.stop_propagation();
                    match event.key() {
                        _ if event.is_composing() => return,
                        Key::Enter => commit(0),
                        Key::Tab if takes_tab => commit(if event.modifiers().shift() { -1 } else { 1 }),
                        Key::Escape => {
                            busy.set(true);
                            on_close(0);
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
