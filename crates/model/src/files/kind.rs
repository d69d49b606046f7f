//! The kinds of entry that a folder can have.

use serde::{Deserialize, Serialize};

/// The kind of a folder's entry. The kinds of ordinary file stand between `Folder` and `Special`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum FileKind {
    Folder,
    Audio,
    Document,
    Image,
    Table,
    Text,
    Video,
    Workbook,
    Other,
    /// A pipe, a socket or a device, which is never opened.
    Special,
    BrokenLink,
    CircularLink,
    /// A link that leads outside the shared roots. Whether its target exists is not told.
    UnsharedLink,
}

impl FileKind {
    /// The kind of an ordinary file, by its extension.
    pub fn of(name: &str) -> Self {
        if image_type(name).is_some() {
            return Self::Image;
        }
        match extension(name).as_str() {
            "csv" | "tsv" => Self::Table,
            "xlsx" | "xlsm" | "xls" | "ods" => Self::Workbook,
            "txt" | "md" | "log" | "json" | "xml" | "html" | "ics" | "vcf" | "toml" | "yaml"
            | "yml" | "ini" | "conf" => Self::Text,
            "pdf" | "doc" | "docx" | "odt" | "rtf" => Self::Document,
            "mp3" | "wav" | "flac" | "ogg" | "m4a" | "aiff" | "opus" => Self::Audio,
            "mp4" | "mov" | "mkv" | "webm" => Self::Video,
            _ => Self::Other,
        }
    }

    /// Whether the entry is an ordinary file, which can be opened.
    pub fn is_file(self) -> bool {
        self > Self::Folder && self < Self::Special
    }

    pub fn label(self) -> &'static str {
        match self {
            Self::Folder => "Folder",
            Self::Audio => "Audio",
            Self::Document => "Document",
            Self::Image => "Image",
            Self::Table => "Table",
            Self::Text => "Text",
            Self::Video => "Video",
            Self::Workbook => "Workbook",
            Self::Other => "File",
            Self::Special => "Pipe or device",
            Self::BrokenLink => "Broken link",
            Self::CircularLink => "Circular link",
            Self::UnsharedLink => "Unshared link",
        }
    }
}

fn extension(name: &str) -> String {
    name.rsplit_once('.').map(|(_, extension)| extension.to_ascii_lowercase()).unwrap_or_default()
}

/// The media type of an image that a page can show.
pub fn image_type(name: &str) -> Option<&'static str> {
    match extension(name).as_str() {
        "png" => Some("image/png"),
        "jpg" | "jpeg" => Some("image/jpeg"),
        "gif" => Some("image/gif"),
        "webp" => Some("image/webp"),
        "bmp" => Some("image/bmp"),
        "svg" => Some("image/svg+xml"),
        _ => None,
    }
}
