//! An action and whether it can run, declared once for its button, menu item and shortcut.

use std::rc::Rc;

use dioxus::{core::Runtime, prelude::*};

use super::shortcut::Shortcut;
use crate::Glyph;

/// An action that the user can run from a button, a menu or a shortcut.
///
/// A button or menu item that shows the command is redrawn when a signal that
/// [`enabled_when`](Self::enabled_when) reads changes.
///
/// ```
/// # use {dioxus::prelude::*, greenroom_controls::*};
/// # fn App() -> Element {
/// let mut names = use_signal(|| vec!["Ada"]);
/// let remove = Command::new("Remove last", move || drop(names.pop()))
///     .enabled_when(move || !names.is_empty())
///     .shortcut(Shortcut::new(Key::Delete));
/// rsx! { CommandButton { command: remove } }
/// # }
/// ```
#[derive(Clone)]
pub struct Command {
    label: String,
    glyph: Option<Glyph>,
    shortcut: Option<Shortcut>,
    action: Rc<dyn Fn()>,
    enabled: Option<Rc<dyn Fn() -> bool>>,
    /// The scope that made the command. Tasks that the action spawns belong to it, and not to a
    /// menu that is about to close.
    owner: Option<ScopeId>,
}

impl Command {
    /// Makes a command that can always run.
    pub fn new(label: impl Into<String>, action: impl FnMut() + Clone + 'static) -> Self {
        Self {
            label: label.into(),
            glyph: None,
            shortcut: None,
            action: Rc::new(move || action.clone()()),
            enabled: None,
            owner: Runtime::try_current().and_then(|runtime| runtime.try_current_scope_id()),
        }
    }

    /// Makes a command that passes `parameter` to `action`, such as the row that it acts on.
    pub fn with_parameter<P: Clone + 'static>(
        label: impl Into<String>,
        parameter: P,
        mut action: impl FnMut(P) + Clone + 'static,
    ) -> Self {
        Self::new(label, move || action(parameter.clone()))
    }

    /// Lets the command run only while `enabled` returns true.
    pub fn enabled_when(self, enabled: impl Fn() -> bool + 'static) -> Self {
        Self { enabled: Some(Rc::new(enabled)), ..self }
    }

    /// Gives the command an icon.
    pub fn icon(self, glyph: Glyph) -> Self {
        Self { glyph: Some(glyph), ..self }
    }

    /// Gives the command a shortcut, which works wherever [`Command::run_shortcut`] is called.
    pub fn shortcut(self, shortcut: Shortcut) -> Self {
        Self { shortcut: Some(shortcut), ..self }
    }

    /// The command's name, as buttons and menus show it.
    pub fn label(&self) -> &str {
        &self.label
    }

    /// Whether the command can run now.
    pub fn can_run(&self) -> bool {
        self.enabled.as_ref().is_none_or(|enabled| enabled())
    }

    /// Runs the command if it can run.
    pub fn run(&self) {
        if !self.can_run() {
            return;
        }
        match (self.owner, Runtime::try_current()) {
            (Some(owner), Some(runtime)) => runtime.in_scope(owner, || (self.action)()),
            _ => (self.action)(),
        }
    }

    /// Runs the command whose shortcut was pressed, and returns whether there was one.
    pub fn run_shortcut(commands: &[Self], event: &KeyboardEvent) -> bool {
        let Some(index) = Self::take_shortcut(commands, event) else { return false };
        commands[index].run();
        true
    }

    /// Finds the index of the command whose shortcut was pressed, and stops the event if there is
    /// one.
    pub(crate) fn take_shortcut(commands: &[Self], event: &KeyboardEvent) -> Option<usize> {
        let is_pressed = |command: &Self| {
            command.assigned_shortcut().is_some_and(|shortcut| shortcut.is_pressed(event))
        };
        let index = commands.iter().position(is_pressed)?;
        event.prevent_default();
        event.stop_propagation();
        Some(index)
    }

    /// Makes the command call `first` before its own action.
    pub(crate) fn preceded_by(self, first: impl Fn() + 'static) -> Self {
        let original = self.action.clone();
        let action = Rc::new(move || {
            first();
            original();
        });
        Self { action, ..self }
    }

    pub(crate) fn glyph(&self) -> Option<Glyph> {
        self.glyph
    }

    pub(crate) fn assigned_shortcut(&self) -> Option<&Shortcut> {
        self.shortcut.as_ref()
    }
}

impl PartialEq for Command {
    fn eq(&self, other: &Self) -> bool {
        let enabled_address = |command: &Self| {
            command.enabled.as_ref().map(|enabled| Rc::as_ptr(enabled).cast::<()>())
        };
        Rc::ptr_eq(&self.action, &other.action)
            && enabled_address(self) == enabled_address(other)
            && self.label == other.label
            && self.glyph == other.glyph
            && self.shortcut == other.shortcut
    }
}
