//! A box outside any list.

use dioxus::prelude::*;

use super::{BoxState, cell::plain_box};
use crate::{Command, Glyph, platform::use_styles};

/// A box that stands alone. With a template it is a pin or a star.
///
/// ```
/// # use {dioxus::prelude::*, greenroom_controls::*};
/// # fn App() -> Element {
/// let pinned = use_signal(|| false);
/// let command = Command::with_parameter("Pin", 7, |id| println!("toggled {id}"));
/// rsx! { CheckBox { label: "Pin", value: pinned, command } }
/// # }
/// ```
///
/// CSS properties: `--gr-box-size`, `--gr-box-radius` and `--gr-box-colour`.
#[component]
pub fn CheckBox(
    /// Its name, for screen readers.
    #[props(into)]
    label: String,
    /// Whether it is ticked, both ways.
    value: Signal<bool>,
    /// Draws it another way.
    template: Option<Callback<BoxState, Element>>,
    /// Runs when the user has changed it. While the command cannot run, the box is disabled.
    command: Option<Command>,
    /// Called when the user has changed it.
    #[props(default)]
    on_change: EventHandler<bool>,
    /// Passed on to the root element.
    #[props(extends = GlobalAttributes)]
    attributes: Vec<Attribute>,
) -> Element {
    use_styles();
    let look = BoxState { ticked: value(), enabled: command.as_ref().is_none_or(Command::can_run) };
    let onclick = move |event: MouseEvent| {
        event.stop_propagation();
        value.toggle();
        on_change(value());
        command.iter().for_each(Command::run);
    };
    rsx! {
        button {
            "data-gr": "check",
            class: "gr-check",
            r#type: "button",
            role: "checkbox",
            aria_label: label,
            aria_checked: look.ticked,
            aria_disabled: !look.enabled,
            disabled: !look.enabled,
            onclick,
            ..attributes,
            {template.map_or_else(
                || plain_box(look.ticked.then_some(Glyph::CHECK)),
                |template| template(look),
            )}
        }
    }
}
