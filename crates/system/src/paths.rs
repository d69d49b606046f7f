//! The two ways in which Windows spells a path. On other systems nothing here changes a path.
//!
//! People and other programs know `C:\x` and `\\nas\x`. Windows gives `\\?\C:\x` and
//! `\\?\UNC\nas\x`, and only in that form keeps a name's last dot.

use std::{
    io,
    path::{Path, PathBuf},
};

/// The path as people write it.
pub fn plain(path: &Path) -> PathBuf {
    respell_on_windows(path, without_prefix)
}

/// An absolute path in the form that Windows takes literally.
pub fn exact(path: &Path) -> PathBuf {
    respell_on_windows(path, with_prefix)
}

/// Where a path leads once its links are followed, as people write it.
pub fn resolved(path: &Path) -> io::Result<PathBuf> {
    std::fs::canonicalize(path).map(|real| plain(&real))
}

/// The path as `respell` writes it, or unchanged if that gives `None`.
fn respell_on_windows(path: &Path, respell: fn(&str) -> Option<String>) -> PathBuf {
    if cfg!(windows)
        && let Some(respelled) = path.to_str().and_then(respell)
    {
        return respelled.into();
    }
    path.to_owned()
}

fn starts_with_drive(text: &str) -> bool {
    matches!(text.as_bytes(), [letter, b':', b'\\', ..] if letter.is_ascii_alphabetic())
}

fn without_prefix(text: &str) -> Option<String> {
    let rest = text.strip_prefix(r"\\?\")?;
    match rest.strip_prefix(r"UNC\") {
        Some(share) => Some(format!(r"\\{share}")),
        None => starts_with_drive(rest).then(|| rest.to_owned()),
    }
}

fn with_prefix(text: &str) -> Option<String> {
    let text = text.replace('/', r"\");
    match text.strip_prefix(r"\\") {
        Some(device) if device.starts_with(['?', '.']) => None,
        Some(share) => Some(format!(r"\\?\UNC\{share}")),
        None => starts_with_drive(&text).then(|| format!(r"\\?\{text}")),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn drives_and_shares_go_both_ways_and_nothing_else_is_touched() {
        for (plain, exact) in
            [(r"C:\Acme Ltd.\a", r"\\?\C:\Acme Ltd.\a"), (r"\\nas\x\é", r"\\?\UNC\nas\x\é")]
        {
            assert_eq!(with_prefix(&plain.replace('\\', "/")).as_deref(), Some(exact));
            assert_eq!(without_prefix(exact).as_deref(), Some(plain));
            assert_eq!((with_prefix(exact), without_prefix(plain)), (None, None));
        }
        for other in [r"\\?\Volume{1}\a", r"\\.\pipe\a", r"C:a", "/srv/a", ""] {
            assert_eq!((with_prefix(other), without_prefix(other)), (None, None), "{other}");
        }
    }
}
