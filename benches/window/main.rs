//! Measures the real window on books of several sizes, in one run. `scripts/bench` starts it.
//!
//! The program starts itself again for each window, with probe.js in the page.

mod books;
mod child;
mod files;
mod measure;
mod memory;
mod samples;

use std::{env, error::Error};

use greenroom::launch::desktop;
use tokio::runtime::Runtime;

fn main() -> Result<(), Box<dyn Error>> {
    desktop::choose_renderer();
    if let Some(book) = env::var_os(child::BOOK_VARIABLE) {
        return child::show_window(&book);
    }
    let runtime = Runtime::new()?;
    let folder = tempfile::tempdir()?;
    let is_asked_for = |part| env::args().any(|argument| argument == part);
    if is_asked_for("files") {
        let book = books::create(&runtime, folder.path(), books::SMALL, 0)?;
        files::run(&book.path, folder.path())
    } else if is_asked_for("ticks") {
        books::run_with_many_bookings(&runtime, folder.path())
    } else {
        books::run_on_kept_books()
    }
}
