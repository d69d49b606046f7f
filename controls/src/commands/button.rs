//! The button that runs a command.

use dioxus::prelude::*;

use super::{command::Command, shortcut::Shortcut};
use crate::{Icon, platform::use_styles, wording::use_wording};

/// A button that runs a command, and is disabled while it cannot run.
///
/// `data-variant` may be `primary`, `danger` or `quiet`. [`Command`] has an example.
///
/// CSS properties: `--gr-control-height`, `--gr-radius`, `--gr-accent` and `--gr-danger`.
#[component]
pub fn CommandButton(
    /// The command that the button runs.
    command: Command,
    /// Shows the icon alone. The label is still the button's name.
    #[props(default)]
    icon_only: bool,
    /// Called once the button is in the page, for instance to focus it.
    on_mounted: Option<EventHandler<MountedEvent>>,
    /// Passed on to the button.
    #[props(extends = GlobalAttributes)]
    attributes: Vec<Attribute>,
) -> Element {
    use_styles();
    let label = command.label().to_owned();
    let wording = use_wording();
    let hint = match command.assigned_shortcut() {
        Some(shortcut) => format!("{label} ({})", shortcut.display_name(&wording)),
        None => label.clone(),
    };
    let action = command.clone();
    let mut attributes = attributes;
    if let Some(handler) = on_mounted {
        attributes.push(dioxus::html::events::onmounted(move |event| handler.call(event)));
    }
    rsx! {
        button {
            r#type: "button",
            "data-gr": "button",
            "data-icon-only": icon_only.then_some(""),
            aria_label: label.clone(),
            aria_keyshortcuts: command.assigned_shortcut().map(Shortcut::aria),
            title: hint,
            disabled: !command.can_run(),
            onclick: move |_| action.run(),
            ..attributes,
            if let Some(glyph) = command.glyph() {
                Icon { glyph }
            }
            if !icon_only {
                span { class: "gr-button-label", "{label}" }
            }
        }
    }
}
