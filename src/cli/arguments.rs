//! The command line. The comments here are its help.

use std::path::PathBuf;

use clap::{
    Args, Parser, Subcommand,
    builder::{PossibleValuesParser, TypedValueParser},
};

use super::{
    choices::choice,
    money_arguments::{Agency, Invoice, Pay, Payout, Report},
};
use crate::model::{DateOrder, DecimalMark, Field, List, OnMatch, Quotes, Repeats, Unused};

/// The back office of a small booking agency. With no command, it starts the app.
#[derive(Parser)]
#[command(
    name = "greenroom",
    bin_name = "greenroom",
    version,
    after_help = "Exit status: 0 done, 1 refused or failed with nothing changed, 2 wrong usage."
)]
pub struct Arguments<Options: Args> {
    /// The book to use [default: greenroom.db in your data folder; for the window, the last one]
    #[arg(long, global = true, env = "GREENROOM_DB", value_name = "FILE")]
    pub db: Option<PathBuf>,
    /// A folder to browse under Files [default: on the desktop, home and the drives; on the web, none]
    #[arg(long, value_name = "DIR", value_hint = clap::ValueHint::DirPath)]
    pub files: Vec<PathBuf>,
    #[command(flatten)]
    pub options: Options,
    #[command(subcommand)]
    pub command: Option<Command>,
}

// For a build whose app takes no options of its own.
#[derive(Args)]
pub struct NoOptions {}

#[derive(Subcommand)]
pub enum Command {
    /// Add or update records from a file: all of them, or none
    Import(Import),
    /// Write a list or the ledger as CSV, JSON or a workbook, bookings as iCalendar, or the ledger as a journal
    Export(Export),
    /// Show or set the agency's details, which invoices carry
    Agency(Agency),
    /// Issue, write or credit an invoice
    #[command(subcommand)]
    Invoice(Invoice),
    /// Record a customer's payment
    Pay(Pay),
    /// Record a payout to an artist
    Payout(Payout),
    /// Write the ageing, the tax by rate or a statement
    Report(Report),
    /// Take back the last change that a command made
    Undo,
    /// Make the change again that was last undone
    Redo,
    /// Copy the book to a file; it is safe while the book is in use
    Backup {
        /// The file to write
        file: PathBuf,
    },
    /// Check a backup and put it in the book's place; what it replaces is kept
    Restore {
        /// The backup
        file: PathBuf,
    },
    /// Check the book's file, each balance against its ledger, and the invoices
    Check,
    /// Set the password for the web server, from a prompt or the first line of standard input
    Password {
        /// Remove the password instead
        #[arg(long)]
        remove: bool,
    },
    /// Print a script that completes these commands in a shell
    Completions {
        /// The shell to write it for
        shell: clap_complete::Shell,
    },
    /// Fill an empty book with invented data
    Demo {
        /// How many customers to invent
        #[arg(long, value_name = "N", default_value_t = 120, value_parser = clap::value_parser!(u64).range(..=100_000_000))]
        customers: u64,
        /// How many bookings to invent
        #[arg(long, value_name = "N", default_value_t = 60, value_parser = clap::value_parser!(u64).range(..=10_000_000))]
        bookings: u64,
    },
}

#[derive(Args)]
pub struct Import {
    /// What the file holds
    #[arg(value_parser = PossibleValuesParser::new(List::imported().map(List::name)).try_map(|name| List::named(&name).ok_or("no such list")))]
    pub list: List,
    /// A CSV, TSV, xlsx, xls, ods, JSON, vCard or iCalendar file
    pub file: PathBuf,
    /// Check the file and report, but save nothing
    #[arg(long)]
    pub dry_run: bool,
    /// Whether 03/04/1988 has the day or the month first, where the file does not show it
    #[arg(long, value_name = "ORDER", value_parser = choice::<DateOrder>())]
    pub date_order: Option<DateOrder>,
    /// The decimal mark of amounts, where the file does not show it
    #[arg(long, value_name = "MARK", value_parser = choice::<DecimalMark>())]
    pub decimal: Option<DecimalMark>,
    /// The code page of a file that is not Unicode, such as windows-1250
    #[arg(long, value_name = "NAME")]
    pub encoding: Option<String>,
    /// The sheet of a workbook that has more than one
    #[arg(long, value_name = "NAME")]
    pub sheet: Option<String>,
    /// Read a field from the column with this header; with no header, leave the field out. It is remembered for files with the same headers
    #[arg(long, value_name = "FIELD=HEADER", value_parser = mapping)]
    pub map: Vec<(Field, String)>,
    /// Drop the mapping that is remembered for these headers
    #[arg(long)]
    pub forget_map: bool,
    /// Give a field this value in every row that has none
    #[arg(long, value_name = "FIELD=VALUE", value_parser = mapping)]
    pub set: Vec<(Field, String)>,
    /// What becomes of the values that no field takes: with notes, each is kept there as "Header: value"
    #[arg(long, value_name = "WHERE", default_value = "ignore", value_parser = choice::<Unused>())]
    pub unused: Unused,
    /// Take the amounts in this currency, such as EUR, and leave out the rows in any other
    #[arg(long, value_name = "CODE")]
    pub currency: Option<String>,
    /// For several rows with one customer's code and name: add their balances up, or keep each as a customer
    #[arg(long, value_name = "ACTION", value_parser = choice::<Repeats>())]
    pub repeats: Option<Repeats>,
    /// Whether quotation marks enclose values, or are text like any other, where that is in doubt
    #[arg(long, value_name = "ROLE", value_parser = choice::<Quotes>())]
    pub quotes: Option<Quotes>,
    /// For a row with a record's code and another name: it is that record (update) or a new one (add); skip changes no record
    #[arg(long, value_name = "ACTION", value_parser = choice::<OnMatch>())]
    pub on_match: Option<OnMatch>,
}

#[derive(Args)]
pub struct Export {
    /// What to write
    #[arg(value_name = "LIST", value_parser = PossibleValuesParser::new(List::ALL.map(List::name).into_iter().chain(["ledger"])))]
    pub what: String,
    #[command(flatten)]
    pub target: super::money_arguments::Target,
}

fn mapping(text: &str) -> Result<(Field, String), String> {
    let (name, header) =
        text.split_once('=').ok_or("write the field, = and the rest, such as name=Client")?;
    let name = name.trim().to_lowercase();
    Field::anywhere(&name)
        .map(|field| (field, header.to_owned()))
        .ok_or_else(|| format!("there is no field {name:?}"))
}
