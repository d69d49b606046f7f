//! What this device remembers of how it was used. None of it is worth an error.

use std::{fs, io::Write, path::PathBuf};

/// The folder that it is kept in, if there is one.
#[derive(Clone, Default)]
pub struct DeviceMemory(pub Option<PathBuf>);

impl DeviceMemory {
    pub fn recall(&self, name: &str) -> Option<String> {
        fs::read_to_string(self.file(name)?).ok()
    }

    pub fn remember(&self, name: &str, text: &str) {
        let (Some(folder), Some(file)) = (&self.0, self.file(name)) else { return };
        let _ = fs::create_dir_all(folder).and_then(|()| {
            let mut draft = tempfile::NamedTempFile::new_in(folder)?;
            draft.write_all(text.as_bytes())?;
            Ok(draft.persist(file)?)
        });
    }

    /// A uid comes from a file, and must not be taken for a path.
    fn file(&self, name: &str) -> Option<PathBuf> {
        let name: String = name.chars().filter(char::is_ascii_alphanumeric).take(64).collect();
        Some(self.0.as_ref()?.join(format!("{name}.json")))
    }
}
