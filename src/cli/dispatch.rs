//! Opening the book for a command, and handing it to that command.

use std::path::Path;

use super::{
    arguments::Command,
    book, export, import,
    invoices::{agency, close, invoice, payment, report},
    messages::message,
    notices::{print_notices, upgrade_printer},
    output::{CommandResult, print_message},
    password,
};
use crate::{api::Api, system};

/// The author of every command's changes, so that `undo` takes back only what commands did.
const AUTHOR: &str = "commands";

/// Runs a command on the book at `path`.
pub async fn run_command(command: Command, path: &Path) -> CommandResult {
    // The book that a restore replaces may be too damaged to open.
    if let Command::Restore { file } = &command {
        return book::restore(path, file).await;
    }
    let is_new = !path.exists();
    if is_new && needs_existing_book(&command) {
        return Err(format!("there is no book at {}", path.display()).into());
    }
    let api = Api::open(path, system::state_folder(), upgrade_printer()).await?.for_author(AUTHOR);
    if is_new {
        print_message(&format!("Started a new book at {}.", path.display()));
    }
    print_notices(&api);
    let outcome = run_on_open_book(command, &api).await;
    api.close().await;
    print_notices(&api);
    outcome
}

/// Whether a command is refused where there is no book. The others start one.
fn needs_existing_book(command: &Command) -> bool {
    match command {
        Command::Agency(agency) => agency.set.is_empty(),
        Command::Export(_)
        | Command::Backup { .. }
        | Command::Check
        | Command::Undo
        | Command::Redo
        | Command::Invoice(_)
        | Command::Pay(_)
        | Command::Payout(_)
        | Command::Refund(_)
        | Command::WriteOff(_)
        | Command::Close { .. }
        | Command::Report(_) => true,
        Command::Import(_)
        | Command::Demo { .. }
        | Command::Password { .. }
        | Command::Restore { .. }
        | Command::Completions { .. } => false,
    }
}

async fn run_on_open_book(command: Command, api: &Api) -> CommandResult {
    if matches!(&command, Command::Import(import) if !import.dry_run)
        && let Err(error) = api.back_up_daily().await
    {
        print_message(&format!("Today’s backup failed: {}.", message(&error)));
    }
    match command {
        Command::Import(arguments) => import::run(api, arguments).await,
        Command::Export(arguments) => export::run(api, arguments).await,
        Command::Agency(arguments) => agency::run(api, arguments).await,
        Command::Invoice(command) => invoice::run(api, command).await,
        Command::Pay(arguments) => payment::pay(api, arguments).await,
        Command::Payout(arguments) => payment::pay_out(api, arguments).await,
        Command::Refund(arguments) => payment::refund(api, arguments).await,
        Command::WriteOff(arguments) => payment::write_off(api, arguments).await,
        Command::Close { date } => close::run(api, &date).await,
        Command::Report(arguments) => report::run(api, arguments).await,
        Command::Undo => book::undo(api).await,
        Command::Redo => book::redo(api).await,
        Command::Backup { file } => book::back_up(api, &file).await,
        Command::Check => book::check(api).await,
        Command::Password { remove } => password::run(api, remove).await,
        Command::Demo { customers, bookings } => book::demo(api, customers, bookings).await,
        // These two are run without opening the book, and never get here.
        Command::Restore { .. } | Command::Completions { .. } => Ok(()),
    }
}
