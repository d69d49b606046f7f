//! The paths of files and folders, from one of the roots.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::name::FileName;

/// A root's name, and then the names down from it.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct FilePath(pub Vec<FileName>);

impl FilePath {
    pub fn from_escaped(text: &str) -> Self {
        Self(text.split('/').filter(|name| !name.is_empty()).map(FileName::from_escaped).collect())
    }

    pub fn escaped(&self) -> String {
        self.0.iter().map(FileName::escaped).collect::<Vec<_>>().join("/")
    }

    pub fn join(&self, name: FileName) -> Self {
        Self(self.0.iter().cloned().chain([name]).collect())
    }

    /// The folder that holds the path, and its name there. A root is its own folder, and has no
    /// name in it.
    pub fn split_parent(&self) -> (Self, Option<FileName>) {
        match self.parent() {
            Some(folder) => (folder, self.0.last().cloned()),
            None => (self.clone(), None),
        }
    }

    /// The folder that holds the path. `None` for a root.
    pub fn parent(&self) -> Option<Self> {
        let (_, above) = self.0.split_last()?;
        if above.is_empty() { None } else { Some(Self(above.to_vec())) }
    }

    pub fn name(&self) -> String {
        self.0.last().map(FileName::to_string).unwrap_or_default()
    }

    /// The path's root, each folder on the way down, and the path itself.
    pub fn ancestors_from_root(&self) -> impl Iterator<Item = Self> {
        (1..=self.0.len()).map(|length| Self(self.0[..length].to_vec()))
    }

    /// Where the path is once `old` has become `new`. `None` unless `old` is the path itself or a
    /// folder above it.
    pub fn moved(&self, old: &Self, new: &Self) -> Option<Self> {
        let below = self.0.strip_prefix(old.0.as_slice())?;
        Some(Self([new.0.as_slice(), below].concat()))
    }
}

impl fmt::Display for FilePath {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.iter().map(FileName::to_string).collect::<Vec<_>>().join("/"))
    }
}
