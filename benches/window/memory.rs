//! Memory as Linux reports it.

use std::fs;

/// The proportional set size of a process and all its descendants, in MB. Those count because the
/// page has a process of its own.
pub fn process_tree_megabytes(pid: u32) -> f64 {
    let own_kibibytes = number_after(&format!("/proc/{pid}/smaps_rollup"), "Pss:").unwrap_or(0.0);
    let descendants: f64 = children(pid).into_iter().map(process_tree_megabytes).sum();
    own_kibibytes * 1024.0 / 1e6 + descendants
}

fn children(parent: u32) -> Vec<u32> {
    let Ok(entries) = fs::read_dir("/proc") else { return Vec::new() };
    let pids = entries.flatten().filter_map(|entry| entry.file_name().to_str()?.parse().ok());
    pids.filter(|pid| number_after(&format!("/proc/{pid}/status"), "PPid:") == Some(parent.into()))
        .collect()
}

/// The number on the line of a file that starts with `label`.
fn number_after(file: &str, label: &str) -> Option<f64> {
    let text = fs::read_to_string(file).ok()?;
    let rest = text.lines().find_map(|line| line.strip_prefix(label))?;
    rest.split_whitespace().next()?.parse().ok()
}
