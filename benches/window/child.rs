//! The child process, which shows the window that is measured.
//!
//! It prints a line for each event or measurement: a name, a tab and a value.

use std::{
    env,
    error::Error,
    ffi::OsStr,
    path::{Path, PathBuf},
};

use dioxus::{
    desktop::{Config, LogicalSize, WindowBuilder},
    prelude::*,
};
use greenroom::{launch::desktop, pages::App};
use tokio::runtime::Runtime;

/// The environment variable that names the book to open, and so makes a process the child.
pub const BOOK_VARIABLE: &str = "GREENROOM_BENCH_BOOK";
/// The environment variable that names a folder to browse under Files.
pub const FOLDER_VARIABLE: &str = "GREENROOM_BENCH_FILES";
/// Given in place of a book, this asks for a window that shows one word and nothing of ours.
pub const ONE_WORD: &str = "one word";

/// The size that the app's own window starts with.
const WINDOW_SIZE: LogicalSize<i32> = LogicalSize::new(1280, 830);

pub fn show_window(book: &OsStr) -> Result<(), Box<dyn Error>> {
    if book == ONE_WORD {
        let config = Config::new().with_window(WindowBuilder::new().with_inner_size(WINDOW_SIZE));
        dioxus::LaunchBuilder::desktop().with_cfg(config).launch(OneWord);
        return Ok(());
    }
    let runtime = Runtime::new()?;
    let shared_folder = env::var_os(FOLDER_VARIABLE).map(PathBuf::from);
    desktop::show(&runtime, Some(Path::new(book)), shared_folder.as_slice(), ProbedApp)
}

/// The app, with probe.js running in its page.
#[component]
fn ProbedApp() -> Element {
    use_future(|| async {
        let mut probe = document::eval(concat!(include_str!("probe.js"), "\nawait main(dioxus);"));
        let _ = probe.send(env::var_os(FOLDER_VARIABLE).is_some());
        while let Ok(line) = probe.recv::<String>().await {
            println!("{line}");
        }
    });
    rsx! { App {} }
}

#[component]
fn OneWord() -> Element {
    use_future(|| async {
        for (event, delay_ms) in [("opened", 0), ("rested", 1000)] {
            let script =
                format!("await new Promise((done) => setTimeout(done, {delay_ms})); return 0;");
            let _ = document::eval(&script).await;
            println!("{event}\t");
        }
    });
    rsx! { "Greenroom" }
}
