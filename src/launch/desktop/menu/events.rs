//! Turning clicks in the menu bar, and its shortcuts, into actions.

use dioxus::{
    desktop::{muda::MenuId, use_muda_event_handler},
    prelude::*,
};

use super::layout::{self, Action, Os};
use crate::device::start_script;

/// Calls `on_action` with whatever is chosen from the menu bar or by its shortcut.
pub fn use_menu_actions(on_action: Callback<Action>) {
    use_muda_event_handler(move |event| {
        if let Some(action) = action_with_id(&event.id) {
            on_action(action);
        }
    });
    use_future(move || listen_for_shortcuts(on_action));
}

/// An item's id is its label, and a recent book's is its index.
fn action_with_id(id: &MenuId) -> Option<Action> {
    match layout::items(Os::CURRENT).find(|item| *id == item.label) {
        Some(item) => Some(item.action),
        None => id.0.parse().ok().map(Action::OpenRecent),
    }
}

/// Has the page report the shortcuts, which Windows does not pass to the menu while the page has
/// the focus. On macOS they are left to the menu.
async fn listen_for_shortcuts(on_action: Callback<Action>) {
    let mut script = start_script(include_str!("../../../../assets/window/menu-keys.js"));
    let shortcuts: Vec<String> = match Os::CURRENT {
        Os::Mac => Vec::new(),
        os => layout::items(os).filter_map(|item| item.shortcut).collect(),
    };
    let _ = script.send(shortcuts);
    while let Ok(pressed) = script.recv::<String>().await {
        for item in layout::items(Os::CURRENT) {
            if item.shortcut.as_ref() == Some(&pressed) {
                on_action(item.action);
            }
        }
    }
}
