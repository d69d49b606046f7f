//! Modal dialogs, and pop-ups that open under an element.

use dioxus::prelude::*;

use crate::{
    Command, CommandButton, Glyph,
    platform::{use_id, use_script, use_styles},
    wording::use_wording,
};

/// A modal dialog, open for as long as it is rendered. On a phone the dialog is a sheet.
///
/// The dialog focuses its first element with `data-autofocus`, and gives the focus back when it
/// closes. While it holds an element with `data-unsaved`, a browser asks before leaving the page,
/// and Back acts as Escape.
///
/// ```
/// # use {dioxus::prelude::*, greenroom_controls::*};
/// # fn App() -> Element {
/// let mut open = use_signal(|| true);
/// rsx! {
///     if open() {
///         Dialog {
///             title: "Saved",
///             on_close: move |()| open.set(false),
///             p { "All is well." }
///         }
///     }
/// }
/// # }
/// ```
///
/// CSS properties: `--gr-dialog-width`.
#[component]
pub fn Dialog(
    /// The heading, which is also the dialog's name.
    #[props(into)]
    title: String,
    /// Called for Escape and the close button. Stop rendering the dialog to close it.
    on_close: EventHandler,
    /// Passed on to the `dialog` element.
    #[props(extends = GlobalAttributes)]
    attributes: Vec<Attribute>,
    /// The dialog's content.
    children: Element,
) -> Element {
    rsx! {
        Modal {
            title,
            below: None,
            on_close,
            attributes,
            {children}
        }
    }
}

/// A small modal dialog under the element whose id is `below`. A click outside closes it.
#[component]
pub(crate) fn Popup(
    label: String,
    below: String,
    on_close: EventHandler,
    children: Element,
) -> Element {
    rsx! {
        Modal {
            title: label,
            below: Some(below),
            on_close,
            attributes: Vec::new(),
            {children}
        }
    }
}

/// Draws a [`Dialog`], or a [`Popup`] if `below` is set.
#[component]
fn Modal(
    title: String,
    #[props(!optional)] below: Option<String>,
    on_close: EventHandler,
    attributes: Vec<Attribute>,
    children: Element,
) -> Element {
    use_styles();
    let id = use_id("dialog");
    let wording = use_wording();
    use_script(
        concat!(
            include_str!("../../assets/scripts/place.js"),
            include_str!("../../assets/scripts/dialog.js")
        ),
        (id.to_string(), below.clone()),
        move |()| on_close(()),
    );
    rsx! {
        dialog {
            "data-gr": if below.is_some() { "popup" } else { "dialog" },
            aria_modal: true,
            aria_labelledby: "{id}",
            // The page's shortcuts do not reach into a dialog.
            onkeydown: move |event| event.stop_propagation(),
            ..attributes,
            div { class: "gr-dialog-head",
                h2 { id: "{id}", "{title}" }
                CommandButton {
                    command: Command::new(wording.close.clone(), move || on_close(()))
                        .icon(Glyph::CLOSE),
                    icon_only: true,
                    "data-variant": "quiet",
                }
            }
            {children}
        }
    }
}
