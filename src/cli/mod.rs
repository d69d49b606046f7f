//! The `greenroom` command. Results go to standard output, and messages to standard error.

mod arguments;
mod export;
mod password;

use std::{
    io::{self, Write},
    path::{Path, PathBuf},
    process::ExitCode,
};

pub use arguments::NoOptions;
use arguments::{Arguments, Command, Import};
use clap::Parser;
use tokio::runtime::Runtime;

use crate::{
    api::Api,
    model::{ImportOptions, text::counted},
};

type Outcome = Result<(), Box<dyn std::error::Error>>;

/// Runs the command line. `show` is what this build does when no command is given.
pub fn run<Options: clap::Args>(
    show: fn(&Runtime, &Path, &[PathBuf], Options) -> Outcome,
) -> ExitCode {
    let Arguments { db, files, options, command } = Arguments::parse();
    let outcome = || -> Outcome {
        let path = db.map_or_else(default_path, Ok)?;
        let runtime = Runtime::new()?;
        match command {
            None => show(&runtime, &path, &files, options),
            Some(command) => runtime.block_on(perform(command, &path)),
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

fn default_path() -> Result<PathBuf, &'static str> {
    let folders = directories::ProjectDirs::from("", "", "Greenroom");
    let folders =
        folders.ok_or("there is no home folder to keep the book in; name a file with --db")?;
    Ok(folders.data_dir().join("greenroom.db"))
}

async fn perform(command: Command, path: &Path) -> Outcome {
    let is_new = !path.exists();
    if is_new && matches!(command, Command::Export(_)) {
        return Err(format!("there is no book at {}", path.display()).into());
    }
    let api = Api::open(path).await?;
    if is_new {
        remark(&format!("Started a new book at {}.", path.display()));
    }
    let outcome = match command {
        Command::Import(arguments) => import(&api, arguments).await,
        Command::Export(arguments) => export::run(&api, arguments).await,
        Command::Password { remove } => password::run(&api, remove).await,
        Command::Demo { customers, bookings } => demo(&api, customers, bookings).await,
    };
    api.close().await;
    outcome
}

async fn import(api: &Api, arguments: Import) -> Outcome {
    let Import { list, file, dry_run, date_order, decimal, encoding, sheet, map, on_match } =
        arguments;
    let options = ImportOptions { dry_run, date_order, decimal, encoding, sheet, map, on_match };
    let report = (api.import(list, api.stage_path(file.clone()), options).await)
        .map_err(|error| format!("{}: {error}\nNothing was imported.", file.display()))?;
    result(&report.headline());
    report.remarks().iter().for_each(|line| remark(line));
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
