//! The arguments of `greenroom export`. The doc comments on their fields are their help.

use std::path::PathBuf;

use clap::{Args, builder::PossibleValuesParser};

use super::choices::choice_parser;
use crate::model::{ExportFormat, List};

#[derive(Args)]
pub struct Export {
    /// What to write
    #[arg(value_name = "LIST", value_parser = list_or_ledger_parser())]
    pub what: String,
    #[command(flatten)]
    pub output: OutputOptions,
}

// Where a command writes, and in which format. Invoices and reports take these options too.
#[derive(Args)]
pub struct OutputOptions {
    /// [default: by the file's extension, or else csv; for an invoice, pdf]
    #[arg(long, value_parser = choice_parser::<ExportFormat>())]
    pub format: Option<ExportFormat>,
    /// The file to write, in place of standard output
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
}

fn list_or_ledger_parser() -> PossibleValuesParser {
    PossibleValuesParser::new(List::ALL.map(List::name).into_iter().chain(["ledger"]))
}
