//! Warnings about where the book's file is, and what has happened to it.

use std::path::Path;

use serde::{Deserialize, Serialize};

/// What the user should know about the book's file.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Notice {
    pub title: String,
    pub text: String,
}

impl Notice {
    fn new(title: &str, text: String) -> Self {
        Self { title: title.to_owned(), text }
    }

    /// The book is in a folder that `service`, such as Dropbox, syncs.
    pub fn synced(service: &str) -> Self {
        Self::new(
            "This book is in a synced folder",
            format!(
                "Work in it on one computer at a time: close it, and let {service} finish \
                 before you open it on another. Changes made on two at once cannot be merged; \
                 Greenroom tells you if that happens."
            ),
        )
    }

    /// The book is on a network drive.
    pub fn remote() -> Self {
        Self::new(
            "This book is on a network drive",
            "It is slower there, and a connection that breaks while saving can damage it. \
             Keep backups, and for several people at once use Greenroom’s web server."
                .to_owned(),
        )
    }

    /// The book's file was replaced by one that lacks this device's changes.
    ///
    /// `kept` is the copy of this device's version, if there is one. `is_whole` is false if the
    /// last changes came after that copy was made.
    pub fn replaced(kept: Option<&Path>, is_whole: bool) -> Self {
        let advice = match kept.map(Path::display) {
            Some(kept) => {
                let caveat = if is_whole { "" } else { ", but for its last moments," };
                format!(
                    "This computer’s version{caveat} is kept as {kept}. \
                     Open it to compare, or restore it under Settings."
                )
            }
            None => "Look for this computer’s version among the backups, and among the \
                     conflicting copies or earlier versions that your sync program keeps."
                .to_owned(),
        };
        Self::new(
            "The book’s file was replaced",
            format!(
                "The file that is there now lacks changes that were saved on this computer. \
                 {advice}"
            ),
        )
    }

    /// The write-ahead log belonged to a file that has been replaced, and was moved to `kept`.
    pub fn wal_set_aside(kept: &Path) -> Self {
        Self::new(
            "The last changes did not reach the book’s file",
            format!(
                "The file was replaced before they were brought into it, so check what you \
                 saved last. They would have damaged the new file, and were set aside as {}.",
                kept.display()
            ),
        )
    }
}
