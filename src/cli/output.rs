//! How a command reports: its results, its messages and its failure.
//!
//! Unlike `println!`, these functions do not panic when the reader has gone, since the work is done
//! either way.

use std::io::{self, Write};

/// How a command ended. An error is printed, and makes the exit status 1.
pub type CommandResult<T = ()> = Result<T, Box<dyn std::error::Error>>;

/// Prints a line of a command's result, on standard output.
pub fn print_result(line: &str) {
    let _ = writeln!(io::stdout(), "{line}");
}

/// Prints a message for the user, on standard error.
pub fn print_message(line: &str) {
    let _ = writeln!(io::stderr(), "{line}");
}
