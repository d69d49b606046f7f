//! The Files page on two very large folders, beside `ls -l`.

use std::{
    error::Error,
    fs,
    path::Path,
    process::{Command, Stdio},
    time::Instant,
};

use crate::{
    measure::{Extent, measure_window},
    samples::{Samples, print_table},
};

const FILES: u32 = 100_000;
const FOLDERS: u32 = 50_000;
const ROUNDS: usize = 5;

/// Makes the two folders in `scratch_folder`, and measures a window on `book` that browses them.
pub fn run(book: &Path, scratch_folder: &Path) -> Result<(), Box<dyn Error>> {
    let shared = scratch_folder.join("shared");
    for name in ["files", "folders"] {
        fs::create_dir_all(shared.join(name))?;
    }
    for number in 0..FILES {
        fs::write(shared.join(format!("files/take {number}.wav")), "")?;
    }
    for number in 0..FOLDERS {
        fs::create_dir(shared.join(format!("folders/show {number}")))?;
    }

    let mut samples = Samples::default();
    for _ in 0..ROUNDS {
        let start = Instant::now();
        Command::new("ls").arg("-l").arg(shared.join("files")).stdout(Stdio::null()).status()?;
        samples.add_duration("ls -l, ms", start.elapsed());
        measure_window(book, Some(&shared), Extent::WholeSession, &mut samples)?;
    }
    print_table(&[(String::new(), samples)]);
    Ok(())
}
