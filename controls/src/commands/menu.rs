//! A pop-up menu of commands.

use dioxus::prelude::*;
use serde::Serialize;

use super::{command::Command, shortcut::Shortcut};
use crate::{
    Glyph, Icon,
    platform::{use_id, use_script, use_styles},
    wording::use_wording,
};

/// One line of a [`Menu`].
#[derive(Clone, PartialEq)]
#[non_exhaustive]
pub enum MenuItem {
    /// An item that runs a command.
    Command(Command),
    /// An item that runs a command, and shows a tick if the flag is true.
    Toggle(Command, bool),
    /// A dividing line between groups of items.
    Separator,
}

impl From<Command> for MenuItem {
    fn from(command: Command) -> Self {
        Self::Command(command)
    }
}

/// Where a menu opens. The menu is moved as needed to stay on the screen.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub enum Anchor {
    /// At a point of the window, in CSS pixels.
    Point(f64, f64),
    /// Below the element with this id.
    Below(String),
}

impl Anchor {
    /// The point where the pointer was at this event.
    pub fn pointer(event: &MouseEvent) -> Self {
        let point = event.client_coordinates();
        Self::Point(point.x, point.y)
    }
}

/// A pop-up menu of commands, open for as long as it is rendered.
///
/// ```
/// # use {dioxus::prelude::*, greenroom_controls::*};
/// # fn App() -> Element {
/// let mut open = use_signal(|| false);
/// rsx! {
///     button { id: "more", onclick: move |_| open.set(true), "More" }
///     if open() {
///         Menu {
///             label: "More",
///             items: vec![Command::new("Print", || println!("printed")).into()],
///             anchor: Anchor::Below("more".into()),
///             on_close: move |()| open.set(false),
///         }
///     }
/// }
/// # }
/// ```
///
/// CSS properties: `--gr-control-height`, `--gr-surface-raised`, `--gr-accent` and `--gr-shadow`.
#[component]
pub fn Menu(
    /// The menu's name, for screen readers.
    #[props(into)]
    label: String,
    /// The menu's items, in order.
    items: Vec<MenuItem>,
    /// Where the menu opens.
    anchor: Anchor,
    /// Called when an item is chosen or the menu is dismissed. Stop rendering the menu to close it.
    on_close: EventHandler,
    /// Passed on to the menu element.
    #[props(extends = GlobalAttributes)]
    attributes: Vec<Attribute>,
) -> Element {
    use_styles();
    let id = use_id("menu");
    let wording = use_wording();
    use_script(include_str!("../../assets/scripts/menu.js"), (id.to_string(), anchor), move |()| {
        on_close(())
    });
    let draw_item = move |command: Command, checked: Option<bool>| {
        let action = command.clone();
        let glyph = if checked == Some(true) { Some(Glyph::CHECK) } else { command.glyph() };
        rsx! {
            button {
                r#type: "button",
                role: if checked.is_some() { "menuitemcheckbox" } else { "menuitem" },
                aria_checked: checked,
                aria_keyshortcuts: command.assigned_shortcut().map(Shortcut::aria),
                tabindex: -1,
                disabled: !command.can_run(),
                onclick: move |_| {
                    on_close(());
                    action.run();
                },
                Icon { glyph: glyph.unwrap_or(Glyph("")) }
                span { "{command.label()}" }
                if let Some(shortcut) = command.assigned_shortcut() {
                    kbd { aria_hidden: true, "{shortcut.display_name(&wording)}" }
                }
            }
        }
    };
    rsx! {
        div {
            "data-gr": "menu",
            "data-gr-id": "{id}",
            role: "menu",
            aria_label: label,
            popover: "manual",
            tabindex: -1,
            ..attributes,
            for item in items {
                match item {
                    MenuItem::Command(command) => draw_item(command, None),
                    MenuItem::Toggle(command, checked) => draw_item(command, Some(checked)),
                    MenuItem::Separator => rsx! { hr {} },
                }
            }
        }
    }
}

/// Whether the event is the Menu key or Shift+F10, which open a context menu.
pub(crate) fn is_menu_key(event: &KeyboardEvent) -> bool {
    event.key() == Key::ContextMenu || (event.key() == Key::F10 && event.modifiers().shift())
}
