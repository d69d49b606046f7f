//! The names of files and folders.

use std::fmt;

use serde::{Deserialize, Serialize};

/// The characters that Windows forbids in a name, beside the two slashes.
const FORBIDDEN_ON_WINDOWS: &str = ":*?\"<>|";
/// The longest name that usual file systems hold.
const MAX_BYTES: usize = 255;
/// The longest name that is made from a record's title.
const MAX_MADE_BYTES: usize = 150;

/// One name in a folder. A name need not be UTF-8, so `%` and any byte that is not valid UTF-8 are
/// kept as `%XX`.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct FileName(String);

/// Why a typed name cannot be that of a file or a folder.
#[derive(Clone, Debug, PartialEq, thiserror::Error, Serialize, Deserialize)]
pub enum FileNameError {
    #[error("a name is needed")]
    Empty,
    #[error("a name cannot be {0:?}, which means a folder itself or its parent")]
    Dots(String),
    #[error("a name cannot hold {0:?}")]
    Forbidden(char),
    #[error("on Windows a name cannot end with a dot")]
    EndsWithDot,
    #[error("Windows keeps the name {0:?} for a device")]
    Device(String),
    #[error("a name can be up to {} bytes long", MAX_BYTES)]
    TooLong,
}

impl FileName {
    pub fn from_bytes(bytes: &[u8]) -> Self {
        let mut text = String::with_capacity(bytes.len());
        for chunk in bytes.utf8_chunks() {
            text.push_str(&chunk.valid().replace('%', "%25"));
            text.extend(chunk.invalid().iter().map(|byte| format!("%{byte:02X}")));
        }
        Self(text)
    }

    /// Takes what [`Self::escaped`] gave, or whatever a URL claims to be that. Nothing is checked.
    pub fn from_escaped(text: &str) -> Self {
        Self(text.to_owned())
    }

    pub fn escaped(&self) -> &str {
        &self.0
    }

    pub fn bytes(&self) -> Vec<u8> {
        percent_encoding::percent_decode_str(&self.0).collect()
    }

    pub fn is_hidden(&self) -> bool {
        self.0.starts_with('.')
    }

    /// A name that a user has typed, if any usual system could hold it.
    pub fn typed(text: &str) -> Result<Self, FileNameError> {
        let name = text.trim();
        if name.is_empty() {
            return Err(FileNameError::Empty);
        }
        if name == "." || name == ".." {
            return Err(FileNameError::Dots(name.to_owned()));
        }
        let is_forbidden = |c: &char| {
            is_forbidden_everywhere(*c) || (cfg!(windows) && FORBIDDEN_ON_WINDOWS.contains(*c))
        };
        if let Some(forbidden) = name.chars().find(is_forbidden) {
            return Err(FileNameError::Forbidden(forbidden));
        }
        if cfg!(windows) && name.ends_with('.') {
            return Err(FileNameError::EndsWithDot);
        }
        if cfg!(windows) && is_device(name) {
            return Err(FileNameError::Device(name.to_owned()));
        }
        if name.len() > MAX_BYTES {
            return Err(FileNameError::TooLong);
        }
        Ok(Self::from_bytes(name.as_bytes()))
    }

    /// The nearest name to any text that every usual system can hold.
    pub fn sanitised(text: &str) -> Self {
        let is_forbidden = |c: char| is_forbidden_everywhere(c) || FORBIDDEN_ON_WINDOWS.contains(c);
        let plain = text.replace(is_forbidden, "-");
        let name = plain[..plain.floor_char_boundary(MAX_MADE_BYTES)].trim_matches(['.', ' ']);
        let prefix = if is_device(name) || name.is_empty() { "-" } else { "" };
        Self::from_bytes(format!("{prefix}{name}").as_bytes())
    }

    /// The name with a number before its extension: `rider (2).pdf` for `rider.pdf`.
    pub fn numbered(&self, number: u32) -> Self {
        // A leading dot hides a file, and starts no extension.
        let dot = self.0.rfind('.').filter(|dot| *dot > 0);
        let (stem, extension) = self.0.split_at(dot.unwrap_or(self.0.len()));
        Self(format!("{stem} ({number}){extension}"))
    }
}

fn is_forbidden_everywhere(c: char) -> bool {
    c.is_control() || c == '/' || c == '\\'
}

/// Whether Windows reserves the name for a device, such as `NUL` or `com1.txt`.
fn is_device(name: &str) -> bool {
    let stem = name.split('.').next().unwrap_or_default().trim_end().to_ascii_uppercase();
    matches!(stem.as_bytes(), b"CON" | b"PRN" | b"AUX" | b"NUL")
        || matches!(stem.as_bytes(), [port @ .., b'1'..=b'9'] if matches!(port, b"COM" | b"LPT"))
}

/// Writes the name with a replacement mark for each byte that is not text.
impl fmt::Display for FileName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&percent_encoding::percent_decode_str(&self.0).decode_utf8_lossy())
    }
}

/// What to do if a folder already has an entry of the same name.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum OnNameConflict {
    Ask,
    /// The old entry goes to the trash.
    Replace,
    KeepBoth,
}

#[cfg(test)]
mod tests {
    use proptest::{collection::vec, prelude::*};

    use super::*;

    #[test]
    fn any_title_makes_one_plain_name() {
        let names = ["AC/DC: Live?", "..", "nul", &"é".repeat(200)].map(FileName::sanitised);
        assert_eq!(
            names[..3].iter().map(FileName::to_string).collect::<Vec<_>>(),
            ["AC-DC- Live-", "-", "-nul"]
        );
        assert_eq!(names[3].bytes().len(), 150);
        assert_eq!(
            ["a.b.pdf", ".rc"].map(|name| FileName::from_escaped(name).numbered(2).0),
            ["a.b (2).pdf", ".rc (2)"]
        );
    }

    proptest! {
        #![proptest_config(greenroom_testing::seeded(256))]

        #[test]
        fn any_bytes_survive_as_a_name(
            bytes in vec(prop_oneof![any::<u8>(), Just(b'%'), Just(b'4')], 0..12),
        ) {
            prop_assert_eq!(FileName::from_bytes(&bytes).bytes(), bytes);
        }
    }
}
