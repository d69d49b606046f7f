//! Starting one window, and recording what it reports.

use std::{
    env,
    error::Error,
    io::{BufRead, BufReader},
    path::Path,
    process::{Command, Stdio},
    time::Instant,
};

use crate::{
    child::{BOOK_VARIABLE, FOLDER_VARIABLE},
    memory::process_tree_megabytes,
    samples::Samples,
};

/// How much of a window's life is measured.
#[derive(Clone, Copy, PartialEq)]
pub enum Extent {
    /// Until the window has opened and come to rest.
    Opening,
    /// Until the probe has gone through all that it does.
    WholeSession,
}

/// Opens a window on a book, and adds its measurements to `samples`.
pub fn measure_window(
    book: &Path,
    shared_folder: Option<&Path>,
    extent: Extent,
    samples: &mut Samples,
) -> Result<(), Box<dyn Error>> {
    // With a state folder of its own, no window starts with the sort and columns of the last.
    let state_folder = tempfile::tempdir()?;
    let start = Instant::now();
    let mut window = Command::new(env::current_exe()?)
        .env(BOOK_VARIABLE, book)
        .env("XDG_STATE_HOME", state_folder.path())
        .envs(shared_folder.map(|folder| (FOLDER_VARIABLE, folder)))
        .stdout(Stdio::piped())
        .spawn()?;
    let lines = BufReader::new(window.stdout.take().ok_or("the window has no output")?).lines();
    let mut outcome = Err("the window closed early".to_owned());
    for line in lines {
        match line?.split_once('\t').unwrap_or_default() {
            ("opened", _) => samples.add_duration("open to first rows, ms", start.elapsed()),
            ("rested", _) => {
                samples.add("memory when open, MB", process_tree_megabytes(window.id()));
                if extent == Extent::Opening {
                    outcome = Ok(());
                    break;
                }
            }
            ("done", _) => {
                samples.add("memory after use, MB", process_tree_megabytes(window.id()));
                outcome = Ok(());
                break;
            }
            ("failed", reason) => {
                outcome = Err(reason.to_owned());
                break;
            }
            (name, value) => samples.add(name, value.parse()?),
        }
    }
    window.kill()?;
    window.wait()?;
    Ok(outcome?)
}
