//! What this device remembers of how it was used, such as views and the window's size.
//!
//! None of that is worth an error message, so failures to read or write it are ignored.

use std::{
    fs,
    io::{self, Write},
    path::{Path, PathBuf},
};

/// The most characters of a key that go into its file's name.
const MAX_KEY_LENGTH: usize = 64;

/// Texts by their keys, each in a file of this folder. With no folder, nothing is remembered.
#[derive(Clone, Default)]
pub struct DeviceMemory(pub Option<PathBuf>);

impl DeviceMemory {
    pub fn recall(&self, key: &str) -> Option<String> {
        let folder = self.0.as_ref()?;
        fs::read_to_string(folder.join(file_name(key))).ok()
    }

    pub fn remember(&self, key: &str, text: &str) {
        if let Some(folder) = &self.0 {
            let _ = write_atomically(folder, &file_name(key), text);
        }
    }
}

/// Keeps only a key's letters and digits: it may be a book's uid, which comes from a file and must
/// not be taken for a path.
fn file_name(key: &str) -> String {
    let stem: String =
        key.chars().filter(char::is_ascii_alphanumeric).take(MAX_KEY_LENGTH).collect();
    format!("{stem}.json")
}

fn write_atomically(folder: &Path, name: &str, text: &str) -> io::Result<()> {
    fs::create_dir_all(folder)?;
    let mut draft = tempfile::NamedTempFile::new_in(folder)?;
    draft.write_all(text.as_bytes())?;
    draft.persist(folder.join(name))?;
    Ok(())
}
