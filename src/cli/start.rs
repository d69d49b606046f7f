//! The program's entry: parsing the command line, and running a command or the app.

use std::{
    path::{Path, PathBuf},
    process::ExitCode,
};

use clap::{CommandFactory, Parser};
use clap_complete::Shell;
use tokio::runtime::Runtime;

use super::{
    arguments::{Arguments, Command},
    book_path::book_path,
    dispatch::run_command,
    messages::message,
    output::{CommandResult, print_message, print_result},
};
use crate::system;

/// Starts this build's app, given the runtime and the book that was named, if any.
type StartApp<'a> = Box<dyn FnOnce(&Runtime, Option<&Path>) -> CommandResult + 'a>;

/// Runs the command line.
///
/// With no command, `start_app` is given the book and the folders that were named, and the options
/// that only this build's app has.
pub fn run<AppOptions: clap::Args>(
    start_app: fn(&Runtime, Option<&Path>, &[PathBuf], AppOptions) -> CommandResult,
) -> ExitCode {
    let Arguments { db, files, options, command } = Arguments::parse();
    let start_app: StartApp =
        Box::new(|runtime, named_book| start_app(runtime, named_book, &files, options));
    match run_parsed(db.as_deref(), command, Arguments::<AppOptions>::command, start_app) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            let reason = match error.downcast_ref() {
                Some(api_error) => message(api_error),
                None => error.to_string(),
            };
            print_message(&format!("greenroom: {reason}"));
            ExitCode::FAILURE
        }
    }
}

/// The part of [`run`] that is not generic. If it were, every command would be compiled once more,
/// into the binary's own crate.
fn run_parsed(
    named_book: Option<&Path>,
    command: Option<Command>,
    definition: fn() -> clap::Command,
    start_app: StartApp,
) -> CommandResult {
    if let Some(Command::Completions { shell }) = command {
        print_completions(shell, definition());
        return Ok(());
    }
    system::log::start();
    let runtime = Runtime::new()?;
    match command {
        None => start_app(&runtime, named_book),
        Some(command) => runtime.block_on(run_command(command, &book_path(named_book)?)),
    }
}

fn print_completions(shell: Shell, mut definition: clap::Command) {
    // The script goes through a buffer, since the generator panics when its reader has gone.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut definition, "greenroom", &mut script);
    print_result(String::from_utf8_lossy(&script).trim_end());
}
