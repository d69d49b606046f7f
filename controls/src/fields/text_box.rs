//! A text field that loses no keystrokes.

use dioxus::prelude::*;

use super::prompt::InputPrompt;
use crate::platform::{run_script, use_composition_guard, use_id, use_styles};

/// A text field bound to a signal, which loses no key and keeps its caret when the page is redrawn.
///
/// A plain `input { value }` writes the value back on every render. Where rendering lags behind
/// typing, that undoes what was typed meanwhile. `TextBox` writes back only a value that was set
/// from code.
///
/// ```
/// # use {dioxus::prelude::*, greenroom_controls::*};
/// # fn App() -> Element {
/// let search = use_signal(String::new);
/// rsx! {
///     TextBox {
///         value: search,
///         r#type: "search",
///         aria_label: "Search",
///     }
/// }
/// # }
/// ```
///
/// CSS properties: those of [`InputPrompt`], `--gr-control-height` and `--gr-radius`.
#[component]
pub fn TextBox(
    /// The field's text (two-way).
    value: Signal<String>,
    /// The prompt that the field shows while it is empty.
    #[props(default, into)]
    prompt: InputPrompt,
    /// Makes the field a `textarea`.
    #[props(default)]
    multiline: bool,
    /// Called after each change by the user.
    #[props(default)]
    on_input: EventHandler<String>,
    /// Called for each key, before it has its effect, but not for those that an input method takes.
    on_key: Option<EventHandler<KeyboardEvent>>,
    /// Called when the field loses the focus.
    #[props(default)]
    on_blur: EventHandler,
    /// Called once the field is in the page, for instance to keep a handle for focusing it.
    #[props(default)]
    on_mounted: EventHandler<MountedEvent>,
    /// Passed on to the field.
    #[props(extends = GlobalAttributes, extends = input)]
    attributes: Vec<Attribute>,
) -> Element {
    use_styles();
    use_composition_guard();
    let id = use_id("text");
    let attributes = prompt.add_to(attributes);
    let initial = use_hook(|| value.peek().clone());
    let mut text_in_page = use_hook(|| CopyValue::new(initial.clone()));
    let target = id.clone();
    use_effect(move || {
        let wanted = value.read();
        if *text_in_page.peek() != *wanted {
            text_in_page.set(wanted.clone());
            run_script(include_str!("../../assets/scripts/text-box.js"), (&*target, &*wanted));
        }
    });
    let oninput = move |event: FormEvent| {
        text_in_page.set(event.value());
        value.set(event.value());
        on_input(event.value());
    };
    let onkeydown = move |event: KeyboardEvent| match on_key {
        _ if event.is_composing() => event.stop_propagation(),
        Some(handler) => handler(event),
        None => {}
    };
    let onblur = move |_| on_blur(());
    let onmounted = move |event| on_mounted(event);
    rsx! {
        if multiline {
            textarea {
                "data-gr": "field",
                "data-gr-id": "{id}",
                initial_value: initial,
                oninput,
                onkeydown,
                onblur,
                onmounted,
                ..attributes,
            }
        } else {
            input {
                "data-gr": "field",
                "data-gr-id": "{id}",
                autocomplete: "off",
                initial_value: initial,
                oninput,
                onkeydown,
                onblur,
                onmounted,
                ..attributes,
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::TestPage;

    const SCRIPT: &str = include_str!("../../assets/scripts/text-box.js");

    #[test]
    fn what_was_typed_is_never_written_back_but_what_code_sets_is() {
        let mut page = TestPage::new(|| {
            let value = use_context_provider(|| Signal::new("A".to_owned()));
            rsx! { TextBox { value, title: "{value}" } }
        });
        page.input(&page.one("data-gr", "field"), "Ad");
        let field = page.one("title", "Ad");
        assert_eq!((field.get("initial_value"), field.get("value")), (Some("A"), None));
        assert!(page.sent_to(SCRIPT).is_empty());

        page.act(|| consume_context::<Signal<String>>().set("Bo".into()));
        assert_eq!(page.sent_to(SCRIPT)[0][1], "Bo");
    }
}
