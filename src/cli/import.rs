//! `greenroom import`.

use std::{
    convert::Infallible,
    io::{
        IsTerminal, Write, {self},
    },
};

use super::{Outcome, arguments::Import, remark, result};
use crate::{
    api::{Api, FileToken, pause},
    model::ImportOptions,
};

/// Back to the start of the line, which is erased.
const REWIND: &str = "\r\x1b[K";

pub async fn run(api: &Api, arguments: Import) -> Outcome {
    let Import { list, file, dry_run, date_order, decimal, encoding, sheet, on_match, .. } =
        arguments;
    let Import { map, forget_map, set, unused, currency, repeats, quotes, .. } = arguments;
    let options = ImportOptions {
        dry_run,
        date_order,
        decimal,
        encoding,
        sheet,
        map,
        forget_map,
        set,
        unused,
        currency,
        repeats,
        quotes,
        on_match,
    };
    let (token, is_watched) = (api.stage_path(file.clone()), io::stderr().is_terminal());
    let outcome = tokio::select! {
        outcome = api.import(list, token, options) => outcome,
        never = show_progress(api, token), if is_watched => match never {},
    };
    if is_watched {
        let _ = write!(io::stderr(), "{REWIND}");
    }
    let report =
        outcome.map_err(|error| format!("{}: {error}\nNothing was imported.", file.display()))?;
    result(&report.headline());
    report.remarks().iter().for_each(|line| remark(line));
    Ok(())
}

async fn show_progress(api: &Api, token: FileToken) -> Infallible {
    loop {
        pause(200).await;
        if let Ok(progress) = api.import_progress(token).await {
            let _ = write!(io::stderr(), "{REWIND}{progress}");
        }
    }
}
