//! Commands: an action and whether it can run, said once for its button, menu item and shortcut.

use std::rc::Rc;

use dioxus::{core::Runtime, prelude::*};

use super::shortcut::Shortcut;
use crate::Glyph;

/// Something that the user can do.
///
/// Whatever shows a command follows the signals that its [`enabled_when`](Self::enabled_when) reads.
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
    /// Tasks that the action spawns belong here, not to a menu that is about to close.
    owner: Option<ScopeId>,
}

impl Command {
    /// A command that can always run.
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

    /// A command that hands `action` this parameter, such as the row that it is for.
    pub fn with_parameter<P: Clone + 'static>(
        label: impl Into<String>,
        parameter: P,
        mut action: impl FnMut(P) + Clone + 'static,
    ) -> Self {
        Self::new(label, move || action(parameter.clone()))
    }

    /// Lets the command run only while `enabled` says so.
    pub fn enabled_when(self, enabled: impl Fn() -> bool + 'static) -> Self {
        Self { enabled: Some(Rc::new(enabled)), ..self }
    }

    /// Gives the command an icon.
    pub fn icon(self, glyph: Glyph) -> Self {
        Self { glyph: Some(glyph), ..self }
    }

    /// Gives the command a key, which works wherever [`Command::run_shortcut`] is called.
    pub fn shortcut(self, shortcut: Shortcut) -> Self {
        Self { shortcut: Some(shortcut), ..self }
    }

    /// What the command is called.
    pub fn label(&self) -> &str {
        &self.label
    }

    /// Whether the command can run now.
    pub fn can_run(&self) -> bool {
        self.enabled.as_ref().is_none_or(|enabled| enabled())
    }

    /// Runs the command if it can run.
    pub fn run(&self) {
        match (self.can_run(), self.owner.zip(Runtime::try_current())) {
            (false, _) => {}
            (true, Some((owner, runtime))) => runtime.in_scope(owner, || (self.action)()),
            (true, None) => (self.action)(),
        }
    }

    /// Runs the command whose shortcut was pressed, and says whether there was one.
    pub fn run_shortcut(commands: &[Self], event: &KeyboardEvent) -> bool {
        Self::take_shortcut(commands, event).map(|index| commands[index].run()).is_some()
    }

    /// The place of the command whose shortcut was pressed. The event then goes no further.
    pub(crate) fn take_shortcut(commands: &[Self], event: &KeyboardEvent) -> Option<usize> {
        let is_pressed =
            |command: &Self| command.assigned_shortcut().is_some_and(|keys| keys.is_pressed(event));
        let index = commands.iter().position(is_pressed)?;
        event.prevent_default();
        event.stop_propagation();
        Some(index)
    }

    /// The same command, which first does something else.
    pub(crate) fn preceded_by(self, first: impl Fn() + 'static) -> Self {
        let own = self.action.clone();
        let action = Rc::new(move || {
            first();
            own();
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
        let test = |command: &Self| {
            command.enabled.as_ref().map(|enabled| Rc::as_ptr(enabled).cast::<()>())
        };
        Rc::ptr_eq(&self.action, &other.action)
            && test(self) == test(other)
            && (&self.label, self.glyph, &self.shortcut)
                == (&other.label, other.glyph, &other.shortcut)
    }
}
