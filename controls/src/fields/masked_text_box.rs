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
/// rsx! {
///     MaskedTextBox {
///         label: "Phone",
///         mask: "(000) 000-0000",
///         value: phone,
///     }
/// }
/// # }
/// ```
///
/// CSS properties: those of [`TextBox`](crate::TextBox).
#[component]
pub fn MaskedTextBox(
    /// The field's name, for screen readers.
    #[props(into)]
    label: String,
    /// The shape of the field's text.
    #[props(into)]
    mask: Mask,
    /// The field's text (two-way), as [`Mask::format`] gives it.
    value: Signal<String>,
    /// The prompt that the field shows while it is empty. The default is the blank mask.
    #[props(default, into)]
    prompt: InputPrompt,
    /// Lets the user select and copy the text, but not change it by key, paste or drop.
    #[props(default)]
    read_only: bool,
    /// Disables the control.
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
    // The sequence number of the last keystroke, and the caret after it.
    let mut last_stroke = use_signal(|| (0_u32, 0_usize));
    let shown = mask.format(&value.read());
    let attributes = prompt.or_text(|| mask.blank()).add_to(attributes);
    // The script sends no selection with a keystroke that comes before the previous one is drawn.
    // Such a keystroke continues from the previous one's caret.
    let on_stroke = move |(number, selected, stroke): (u32, Option<(usize, usize)>, Keystroke)| {
        let (start, end) = selected.unwrap_or((last_stroke().1, last_stroke().1));
        let before = mask.format(&value.peek());
        let (text, caret) = mask.edit(&before, start..end, &stroke);
        last_stroke.set((number, caret));
        if text != before && !read_only && !disabled {
            value.set(text.clone());
            on_change(text);
        }
    };
    use_script(include_str!("../../assets/scripts/masked-text-box.js"), id.to_string(), on_stroke);
    let initial = use_hook(|| shown.clone());
    rsx! {
        input {
            "data-gr": "field",
            "data-gr-id": "{id}",
            "data-masked": "{last_stroke().0} {last_stroke().1} {shown}",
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
