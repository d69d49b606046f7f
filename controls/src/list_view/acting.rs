//! A move of the selection that waits for rows, and the keys that wait for it.

use dioxus::{
    core::{Runtime, Task},
    prelude::*,
};

use super::{ListRow, SourceError, state::ListCore};
use crate::Command;

/// What a key does. It is given the commands as they are by then.
type Held = Box<dyn FnOnce(&[Command])>;

#[derive(Default)]
pub struct Acting {
    task: Option<Task>,
    held: Vec<Held>,
}

impl Acting {
    /// Gives the move up, and with it the keys that were meant for its rows.
    pub fn stop(&mut self) {
        if let Some(task) = self.task.take() {
            task.cancel();
            self.held.clear();
        }
    }

    /// Ends the move that calls this, so that the next is its sequel and does not cancel it.
    pub fn arrive(&mut self) {
        self.task.take_if(|task| Some(*task) == Runtime::current().current_task());
    }
}

impl<T: ListRow> ListCore<T> {
    /// Runs a move of the selection that needs the source, in place of any that is still waiting.
    pub fn act(self, action: impl Future<Output = Result<(), SourceError>> + 'static) {
        self.quietly(|model| model.acting.stop());
        let task = self.spawn(async move {
            let outcome = action.await;
            self.quietly(|model| model.acting.arrive());
            match outcome {
                Ok(()) if self.with(|model| model.acting.held.is_empty()) => {}
                Ok(()) => self.update(|_| {}),
                Err(error) => {
                    self.quietly(|model| model.acting.held.clear());
                    self.fail(error);
                }
            }
        });
        self.quietly(|model| model.acting.task = Some(task));
    }

    /// Does something with the selection: now, or once it is the one that the user has asked for.
    pub fn when_settled(self, commands: &[Command], action: impl FnOnce(&[Command]) + 'static) {
        if self.with(|model| model.acting.task.is_none() && model.acting.held.is_empty()) {
            action(commands);
        } else {
            self.quietly(|model| model.acting.held.push(Box::new(action)));
        }
    }

    /// Takes the key if it is a command's, and says whether it was.
    pub fn press_command(self, commands: &[Command], event: &KeyboardEvent) -> bool {
        let Some(index) = Command::take_shortcut(commands, event) else { return false };
        let keys = commands[index].assigned_shortcut().cloned();
        self.when_settled(commands, move |commands| {
            commands
                .iter()
                .find(|command| command.assigned_shortcut() == keys.as_ref())
                .map_or((), Command::run)
        });
        true
    }

    /// Called while rendering, since a command may hold the selection that it was made with.
    pub fn release_keys(self, commands: &[Command]) {
        if self.with(|model| model.acting.task.is_none() && !model.acting.held.is_empty()) {
            let held = self.quietly(|model| std::mem::take(&mut model.acting.held));
            let commands = commands.to_vec();
            self.spawn(async move { held.into_iter().for_each(|action| action(&commands)) });
        }
    }
}
