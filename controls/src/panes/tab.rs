use dioxus::prelude::*;

use crate::{Command, Glyph};

/// One page of [`Tabs`](super::Tabs), or the one page of a [`Workspace`](super::Workspace).
#[derive(Clone, PartialEq)]
pub struct Tab {
    pub(super) id: String,
    pub(super) title: String,
    pub(super) content: Element,
    pub(super) glyph: Option<Glyph>,
    pub(super) closable: bool,
    pub(super) header_command: Option<Command>,
    command: Option<Command>,
}

impl Tab {
    /// A tab whose id is its title. Its content may be another at any render.
    pub fn new(title: impl Into<String>, content: Element) -> Self {
        let title = title.into();
        Self {
            id: title.clone(),
            title,
            content,
            glyph: None,
            closable: false,
            header_command: None,
            command: None,
        }
    }

    /// Tells it from the other tabs.
    pub fn id(self, id: impl Into<String>) -> Self {
        Self { id: id.into(), ..self }
    }

    /// Gives its header an icon.
    pub fn icon(self, glyph: Glyph) -> Self {
        Self { glyph: Some(glyph), ..self }
    }

    /// Lets the user close it: with its cross, a middle click or Delete.
    pub fn closable(self) -> Self {
        Self { closable: true, ..self }
    }

    /// Runs when its header is pressed while it is already the active tab.
    pub fn header_command(self, command: Command) -> Self {
        Self { header_command: Some(command), ..self }
    }

    /// What [`Tab::active_command`] gives while it is the active tab.
    pub fn command(self, command: Command) -> Self {
        Self { command: Some(command), ..self }
    }

    /// The command of the tab that shows when `value` is chosen, for a button outside the tabs.
    pub fn active_command(tabs: &[Self], value: &str) -> Option<Command> {
        tabs.get(active_index(tabs, value))?.command.clone()
    }
}

pub(super) fn active_index(tabs: &[Tab], value: &str) -> usize {
    tabs.iter().position(|tab| tab.id == value).unwrap_or(0)
}
