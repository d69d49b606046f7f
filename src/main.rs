//! The `greenroom` program.

use std::process::ExitCode;

use greenroom::{cli, desktop, pages};

fn main() -> ExitCode {
    desktop::choose_renderer();
    cli::run(|runtime, path| desktop::show(runtime, path, pages::App))
}
