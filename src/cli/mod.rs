//! The `greenroom` command. Results go to standard output, and messages to standard error.

mod arguments;
mod choices;
mod export;
mod import;
mod invoices;
mod money_arguments;
mod password;
mod upgrade;

use std::{
    io::{
        Write, {self},
    },
    path::{Path, PathBuf},
    process::ExitCode,
};

pub use arguments::NoOptions;
use arguments::{Arguments, Command};
use clap::{CommandFactory, Parser};
use tokio::runtime::Runtime;
pub use upgrade::tell_of_upgrade;

use crate::{
    api::Api,
    model::{Reversible, text::counted},
};

type Outcome = Result<(), Box<dyn std::error::Error>>;

/// Runs the command line. `show` is what this build does when no command is given.
pub fn run<Options: clap::Args>(
    show: fn(&Runtime, Option<&Path>, &[PathBuf], Options) -> Outcome,
) -> ExitCode {
    let Arguments { db, files, options, command } = Arguments::parse();
    let show =
        Box::new(|runtime: &Runtime, named: Option<&Path>| show(runtime, named, &files, options));
    start(db, command, Arguments::<Options>::command, show)
}

type Show<'a> = Box<dyn FnOnce(&Runtime, Option<&Path>) -> Outcome + 'a>;

/// It is not generic, or every command would be compiled once more, into the binary's own crate.
fn start(
    db: Option<PathBuf>,
    command: Option<Command>,
    usage: fn() -> clap::Command,
    show: Show,
) -> ExitCode {
    let outcome = || -> Outcome {
        if let Some(Command::Completions { shell }) = command {
            // Through a buffer, since the generator panics when its reader has gone.
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut usage(), "greenroom", &mut script);
            result(String::from_utf8_lossy(&script).trim_end());
            return Ok(());
        }
        crate::system::log::start();
        let runtime = Runtime::new()?;
        match command {
            None => show(&runtime, db.as_deref()),
            Some(command) => runtime.block_on(perform(command, &book_path(db.as_deref())?)),
        }
    };
    match outcome() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            remark(&format!("greenroom: {error}"));
            ExitCode::FAILURE
        }
    }
}

/// The book that was named, or else the default one.
pub fn book_path(named: Option<&Path>) -> Result<PathBuf, &'static str> {
    if let Some(named) = named {
        return Ok(named.to_owned());
    }
    let folders = directories::ProjectDirs::from("", "", "Greenroom");
    let folders =
        folders.ok_or("there is no home folder to keep the book in; name a file with --db")?;
    Ok(folders.data_dir().join("greenroom.db"))
}

async fn perform(command: Command, path: &Path) -> Outcome {
    use Command::*;

    let is_new = !path.exists();
    match &command {
        Restore { file } => {
            let kept = Api::restore_file(path, file).await?;
            result(&format!("Restored {}.", file.display()));
            remark(&format!("What it replaced is kept as {kept}."));
            return Ok(());
        }
        Agency(agency) if !agency.set.is_empty() => {}
        Export(_)
        | Backup { .. }
        | Check
        | Undo
        | Redo
        | Agency(_)
        | Invoice(_)
        | Pay(_)
        | Payout(_)
        | Report(_)
            if is_new =>
        {
            return Err(format!("there is no book at {}", path.display()).into());
        }
        _ => {}
    }
    let api =
        Api::open(path, crate::system::state_folder(), tell_of_upgrade()).await?.by("commands");
    if is_new {
        remark(&format!("Started a new book at {}.", path.display()));
    }
    tell_of_notices(&api);
    let outcome = with_book(command, &api).await;
    api.close().await;
    tell_of_notices(&api);
    outcome
}

/// Writes to standard error what has just been found out about the book's file.
pub fn tell_of_notices(api: &Api) {
    for notice in api.take_fresh_notices() {
        remark(&format!("{}. {}", notice.title, notice.text));
    }
}

async fn with_book(command: Command, api: &Api) -> Outcome {
    if matches!(&command, Command::Import(import) if !import.dry_run)
        && let Err(error) = api.back_up_daily().await
    {
        remark(&format!("Today’s backup failed: {error}."));
    }
    match command {
        Command::Import(arguments) => import::run(api, arguments).await,
        Command::Export(arguments) => export::run(api, arguments).await,
        Command::Agency(arguments) => invoices::agency(api, arguments).await,
        Command::Invoice(command) => invoices::invoice(api, command).await,
        Command::Pay(arguments) => invoices::pay(api, arguments).await,
        Command::Payout(arguments) => invoices::payout(api, arguments).await,
        Command::Report(arguments) => invoices::report(api, arguments).await,
        Command::Undo => reverse(api, api.undoable().await?.undo, "undo", "Undone").await,
        Command::Redo => reverse(api, api.undoable().await?.redo, "redo", "Redone").await,
        Command::Backup { file } => {
            api.back_up_to(&file).await.map_err(|error| format!("{}: {error}", file.display()))?;
            result(&format!("Backed up to {}.", file.display()));
            Ok(())
        }
        Command::Check => check(api).await,
        Command::Password { remove } => password::run(api, remove).await,
        Command::Demo { customers, bookings } => demo(api, customers, bookings).await,
        // These come before the book is opened.
        Command::Restore { .. } | Command::Completions { .. } => Ok(()),
    }
}

async fn reverse(api: &Api, change: Option<Reversible>, verb: &str, done: &str) -> Outcome {
    let Reversible { id, label } =
        change.ok_or_else(|| format!("commands have left nothing to {verb}"))?;
    api.reverse(id).await?;
    result(&format!("{done}: {label}."));
    Ok(())
}

async fn check(api: &Api) -> Outcome {
    let faults = api.check().await?;
    if !faults.is_empty() {
        return Err(format!("the book fails the check.\n{}", faults.join("\n")).into());
    }
    result("The book is sound, and every balance matches its ledger.");
    Ok(())
}

async fn demo(api: &Api, customers: u64, bookings: u64) -> Outcome {
    let bookings = if customers == 0 { 0 } else { bookings };
    let artists = api.add_sample(customers, bookings).await?;
    let [customers, artists, bookings] =
        [(customers, "customer"), (artists, "artist"), (bookings, "booking")]
            .map(|(count, noun)| counted(count, noun));
    result(&format!("Added {customers}, {artists} and {bookings}, all invented."));
    Ok(())
}

// Unlike `println!`, these do not panic when the reader has gone; the work is done either way.
fn result(line: &str) {
    let _ = writeln!(io::stdout(), "{line}");
}

fn remark(line: &str) {
    let _ = writeln!(io::stderr(), "{line}");
}
