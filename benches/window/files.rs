//! The explorer on two very large folders, beside `ls -l`.

use std::{
    fs,
    path::Path,
    process::{Command, Stdio},
    time::Instant,
};

use super::{Outcome, Samples, measure, report};

pub fn run(folder: &Path) -> Outcome<()> {
    let shared = folder.join("shared");
    for name in ["files", "folders"] {
        fs::create_dir_all(shared.join(name))?;
    }
    (0..100_000)
        .try_for_each(|number| fs::write(shared.join(format!("files/take {number}.wav")), ""))?;
    (0..50_000)
        .try_for_each(|number| fs::create_dir(shared.join(format!("folders/show {number}"))))?;

    let mut samples = Samples::new();
    for _ in 0..5 {
        let start = Instant::now();
        Command::new("ls").arg("-l").arg(shared.join("files")).stdout(Stdio::null()).status()?;
        samples
            .entry("ls -l, ms".to_owned())
            .or_default()
            .push(start.elapsed().as_secs_f64() * 1e3);
        measure(&folder.join("1000.db"), Some(&shared), true, &mut samples)?;
    }
    report(vec![String::new()], &[samples]);
    Ok(())
}
