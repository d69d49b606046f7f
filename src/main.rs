//! The `greenroom` program, for whichever platform its features choose.

use std::process::ExitCode;

#[cfg(feature = "server")]
fn main() -> ExitCode {
    greenroom::cli::run(greenroom::server::serve)
}

#[cfg(all(feature = "desktop", not(feature = "server")))]
fn main() -> ExitCode {
    use greenroom::{cli, launch::desktop, pages};

    desktop::choose_renderer();
    cli::run(|runtime, named_book, shared_folders, cli::NoOptions {}| {
        desktop::show(runtime, named_book, shared_folders, pages::App)
    })
}

#[cfg(all(feature = "mobile", not(feature = "cli")))]
fn main() -> ExitCode {
    match greenroom::launch::mobile::show() {
        Ok(()) => ExitCode::SUCCESS,
        Err(_) => ExitCode::FAILURE,
    }
}

#[cfg(all(feature = "client", not(feature = "book")))]
fn main() -> ExitCode {
    let dom = dioxus::prelude::VirtualDom::new(greenroom::pages::App)
        .with_root_context(greenroom::device::Device::default());
    dioxus_web::launch::launch_virtual_dom(dom, dioxus_web::Config::new());
    ExitCode::SUCCESS
}
