//! Memory as Linux reports it.

use std::fs;

/// The proportional set size of a process and all below it, in MB; the page has a process of its own.
pub fn of_tree(process: u32) -> f64 {
    let own = number_after(&format!("/proc/{process}/smaps_rollup"), "Pss:").unwrap_or(0.0)
        * 1024.0
        / 1e6;
    let children = (fs::read_dir("/proc").into_iter().flatten().flatten())
        .filter_map(|entry| entry.file_name().to_str()?.parse().ok())
        .filter(|other| {
            number_after(&format!("/proc/{other}/status"), "PPid:") == Some(process.into())
        });
    own + children.map(of_tree).sum::<f64>()
}

fn number_after(file: &str, label: &str) -> Option<f64> {
    let text = fs::read_to_string(file).ok()?;
    text.lines().find_map(|line| line.strip_prefix(label))?.split_whitespace().next()?.parse().ok()
}
