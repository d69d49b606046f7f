//! `greenroom import`.

mod flags;

use std::{
    convert::Infallible,
    io::{self, IsTerminal, Write},
};

use super::{
    arguments::Import,
    messages::message,
    output::{CommandResult, print_message, print_result},
};
use crate::{
    api::{Api, Error, FileToken, pause},
    model::ImportOptions,
};

/// Moves a terminal's cursor back to the start of the line, and erases the line.
const CLEAR_LINE: &str = "\r\x1b[K";
const PROGRESS_INTERVAL_MS: u32 = 200;

pub async fn run(api: &Api, arguments: Import) -> CommandResult {
    let options = ImportOptions {
        dry_run: arguments.dry_run,
        history: arguments.history,
        date_order: arguments.date_order,
        decimal: arguments.decimal,
        encoding: arguments.encoding,
        sheet: arguments.sheet,
        map: arguments.map,
        forget_map: arguments.forget_map,
        set: arguments.set,
        unused: arguments.unused,
        currency: arguments.currency,
        repeats: arguments.repeats,
        quotes: arguments.quotes,
        on_match: arguments.on_match,
    };
    let file = arguments.file;
    let token = api.stage_path(file.clone());
    let is_terminal = io::stderr().is_terminal();
    let outcome = tokio::select! {
        outcome = api.import(arguments.list, token, options) => outcome,
        never = show_progress(api, token), if is_terminal => match never {},
    };
    if is_terminal {
        let _ = write!(io::stderr(), "{CLEAR_LINE}");
    }
    let report = outcome.map_err(|error| {
        let reason = match error {
            Error::Import(failure) => failure.message(&flags::flag),
            other => message(&other),
        };
        format!("{}: {reason}\nNothing was imported.", file.display())
    })?;
    print_result(&report.headline());
    for line in report.remarks(&flags::flag) {
        print_message(&line);
    }
    Ok(())
}

async fn show_progress(api: &Api, token: FileToken) -> Infallible {
    loop {
        pause(PROGRESS_INTERVAL_MS).await;
        if let Ok(progress) = api.import_progress(token).await {
            let _ = write!(io::stderr(), "{CLEAR_LINE}{progress}");
        }
    }
}
