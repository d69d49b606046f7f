//! A text field whose text has a fixed shape.

use dioxus::prelude::*;

use super::{
    mask::{Keystroke, Mask},
    prompt::InputPrompt,
};
use crate::platform::{use_id, use_script, use_styles};

/// A text field that takes only what fits its [`Mask`].
///
/// ```
/// # use {dioxus::prelude::*, greenroom_controls::*};
/// # fn App() -> Element {
/// let phone = use_signal(String::new);
/// rsx! { MaskedTextBox { label: "Phone", mask: "(000) 000-0000", value: phone } }
/// # }
/// ```
///
/// CSS properties: those of [`TextBox`](crate::TextBox).
#[component]
pub fn MaskedTextBox(
    /// The field's name, for screen readers.
    #[props(into)]
    label: String,
    /// The shape of its text.
    #[props(into)]
    mask: Mask,
    /// The text, both ways, as [`Mask::format`] gives it.
    value: Signal<String>,
    /// What it shows while it is empty; by default the mask.
    #[props(default, into)]
    prompt: InputPrompt,
    /// The text can be selected and copied, but no key, paste or drop changes it.
    #[props(default)]
    read_only: bool,
    /// Keeps the user from it altogether.
    #[props(default)]
    disabled: bool,
    /// Called when the user has changed the text.
    #[props(default)]
    on_change: EventHandler<String>,
    /// Passed on to the field.
    #[props(extends = GlobalAttributes)]
    attributes: Vec<Attribute>,
) -> Element {
    use_styles();
    let id = use_id("masked");
    // The number of the last stroke, and the caret after it.
    let mut done = use_signal(|| (0_u32, 0_usize));
    let (shown, attributes) =
        (mask.format(&value.read()), prompt.or_text(|| mask.blank()).add_to(attributes));
    // A stroke that comes before the last has been drawn has no selection, and goes on from that one.
    let strike = move |(number, selected, stroke): (u32, Option<(usize, usize)>, Keystroke)| {
        let (start, end) = selected.unwrap_or((done().1, done().1));
        let before = mask.format(&value.peek());
        let (text, caret) = mask.edit(&before, start..end, &stroke);
        done.set((number, caret));
        if text != before && !read_only && !disabled {
            value.set(text.clone());
            on_change(text);
        }
    };
    use_script(include_str!("../../assets/masked-text-box.js"), id.to_string(), strike);
    let initial = use_hook(|| shown.clone());
    rsx! {
        input {
            "data-gr": "field",
            "data-gr-id": "{id}",
            "data-masked": "{done().0} {done().1} {shown}",
            aria_label: label,
            autocomplete: "off",
            spellcheck: "false",
            initial_value: initial,
            readonly: read_only,
            disabled,
            ..attributes,
        }
    }
}
