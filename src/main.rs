//! The `greenroom` program, for whichever platform its features choose.

use std::process::ExitCode;

#[cfg(feature = "server")]
fn main() -> ExitCode {
    greenroom::cli::run(|runtime, named, folders, options| {
        greenroom::server::serve(runtime, named, folders, options, greenroom::pages::App)
    })
}

#[cfg(all(feature = "desktop", not(feature = "server")))]
fn main() -> ExitCode {
    use greenroom::{cli, launch::desktop, pages};

    desktop::choose_renderer();
    cli::run(|runtime, named, folders, cli::NoOptions {}| {
        desktop::show(runtime, named, folders, pages::App)
    })
}

#[cfg(all(feature = "mobile", not(feature = "cli")))]
fn main() -> ExitCode {
    greenroom::launch::mobile::show().map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}

#[cfg(all(feature = "web", not(feature = "book")))]
fn main() -> ExitCode {
    dioxus::LaunchBuilder::web()
        .with_context(greenroom::api::Api::default())
        .launch(greenroom::pages::App);
    ExitCode::SUCCESS
}
