//! The program's own options, and its commands. The doc comments on those are their help.

use std::path::PathBuf;

use clap::{Args, Parser, Subcommand, value_parser};

use super::{
    export::Export,
    import::Import,
    invoices::{Agency, Invoice, Pay, Payout, Refund, Report, WriteOff},
};

const MAX_DEMO_CUSTOMERS: u64 = 100_000_000;
const MAX_DEMO_BOOKINGS: u64 = 10_000_000;

/// The back office of a small booking agency. With no command, it starts the app.
#[derive(Parser)]
#[command(
    name = "greenroom",
    bin_name = "greenroom",
    version,
    after_help = "Exit status: 0 done, 1 refused or failed with nothing changed, 2 wrong usage."
)]
pub struct Arguments<AppOptions: Args> {
    /// The book to use [default: greenroom.db in your data folder; for the window, the last one]
    #[arg(long, global = true, env = "GREENROOM_DB", value_name = "FILE")]
    pub db: Option<PathBuf>,
    /// A folder to browse under Files [default: on the desktop, home and the drives; on the web,
    /// none]
    #[arg(long, value_name = "DIR", value_hint = clap::ValueHint::DirPath)]
    pub files: Vec<PathBuf>,
    #[command(flatten)]
    pub options: AppOptions,
    #[command(subcommand)]
    pub command: Option<Command>,
}

// The app's options in a build that has none of its own. This is no doc comment, since one here
// would replace the program's own description in --help.
#[derive(Args)]
pub struct NoOptions {}

#[derive(Subcommand)]
pub enum Command {
    /// Add or update records from a file: all of them, or none
    Import(Import),
    /// Write a list or the ledger as CSV, JSON or a workbook, bookings as iCalendar, or the ledger
    /// as a journal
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
    /// Record that a customer's unused credit has been paid back to them
    Refund(Refund),
    /// Give up what is outstanding on an invoice
    WriteOff(WriteOff),
    /// Close the book up to a day, so that nothing on or before it changes; an earlier day reopens
    Close {
        /// Such as 2031-03-31
        date: String,
    },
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
        #[arg(long, value_name = "N", default_value_t = 120)]
        #[arg(value_parser = value_parser!(u64).range(..=MAX_DEMO_CUSTOMERS))]
        customers: u64,
        /// How many bookings to invent
        #[arg(long, value_name = "N", default_value_t = 60)]
        #[arg(value_parser = value_parser!(u64).range(..=MAX_DEMO_BOOKINGS))]
        bookings: u64,
    },
}
