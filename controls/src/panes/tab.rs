//! The description of one tab.

use dioxus::prelude::*;

use crate::{Command, Glyph};

/// One page of [`Tabs`](crate::Tabs), or the one page of a [`Workspace`](crate::Workspace).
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
    /// Makes a tab whose id is its title. The content may differ from one render to the next.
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

    /// Sets the id that tells this tab from the others.
    pub fn id(self, id: impl Into<String>) -> Self {
        Self { id: id.into(), ..self }
    }

    /// Gives the tab's header an icon.
    pub fn icon(self, glyph: Glyph) -> Self {
        Self { glyph: Some(glyph), ..self }
    }

    /// Lets the user close the tab, with its cross, a middle click or Delete.
    pub fn closable(self) -> Self {
        Self { closable: true, ..self }
    }

    /// Sets a command that runs when the header is pressed while the tab is already active.
    pub fn header_command(self, command: Command) -> Self {
        Self { header_command: Some(command), ..self }
    }

    /// Sets the command that [`Tab::active_command`] returns while this tab is active.
    pub fn command(self, command: Command) -> Self {
        Self { command: Some(command), ..self }
    }

    /// The command of the tab that is active when the tabs have this `value`, for a button outside
    /// the tabs.
    pub fn active_command(tabs: &[Self], value: &str) -> Option<Command> {
        tabs.get(active_index(tabs, value))?.command.clone()
    }
}

/// The index of the tab whose id is `value`, or of the first tab if there is none.
pub(super) fn active_index(tabs: &[Tab], value: &str) -> usize {
    tabs.iter().position(|tab| tab.id == value).unwrap_or(0)
}
