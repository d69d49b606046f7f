//! Files and folders as pages see them: under a named root, and never by a path of the system.

use std::fmt;

use chrono::NaiveDateTime;
use serde::{Deserialize, Serialize};

use super::{List, RecordId, text};

/// One name in a folder. A name need not be UTF-8, so `%` and any byte that is not are kept as `%XX`.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct FileName(String);

impl FileName {
    pub fn from_bytes(bytes: &[u8]) -> Self {
        let mut text = String::with_capacity(bytes.len());
        for chunk in bytes.utf8_chunks() {
            text.push_str(&chunk.valid().replace('%', "%25"));
            text.extend(chunk.invalid().iter().map(|byte| format!("%{byte:02X}")));
        }
        Self(text)
    }

    /// Takes what [`Self::escaped`] gave, or whatever an address claims to be that.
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
    pub fn typed(text: &str) -> Result<Self, String> {
        let name = text.trim();
        let odd = name.chars().find(|c| {
            c.is_control() || "/\\".contains(*c) || cfg!(windows) && ":*?\"<>|".contains(*c)
        });
        match (name, odd) {
            ("", _) => Err("a name is needed".to_owned()),
            ("." | "..", _) => {
                Err(format!("a name cannot be {name:?}, which means a folder itself or its parent"))
            }
            (_, Some(odd)) => Err(format!("a name cannot hold {odd:?}")),
            _ if cfg!(windows) && name.ends_with('.') => {
                Err("on Windows a name cannot end with a dot".to_owned())
            }
            _ if cfg!(windows) && is_device(name) => {
                Err(format!("Windows keeps the name {name:?} for a device"))
            }
            _ if name.len() > 255 => Err("a name can be up to 255 bytes long".to_owned()),
            _ => Ok(Self::from_bytes(name.as_bytes())),
        }
    }

    /// The nearest name to any text that every usual system can hold.
    pub fn resembling(text: &str) -> Self {
        let plain = text.replace(|c: char| c.is_control() || "/\\:*?\"<>|".contains(c), "-");
        let name = plain[..plain.floor_char_boundary(150)].trim_matches(['.', ' ']);
        Self::from_bytes(
            if is_device(name) || name.is_empty() { format!("-{name}") } else { name.to_owned() }
                .as_bytes(),
        )
    }

    /// `rider (2).pdf` for `rider.pdf`.
    pub fn numbered(&self, number: u32) -> Self {
        let (stem, extension) =
            self.0.split_at(self.0.rfind('.').filter(|dot| *dot > 0).unwrap_or(self.0.len()));
        Self(format!("{stem} ({number}){extension}"))
    }
}

fn is_device(name: &str) -> bool {
    let stem = name.split('.').next().unwrap_or_default().trim_end().to_ascii_uppercase();
    matches!(stem.as_bytes(), b"CON" | b"PRN" | b"AUX" | b"NUL")
        || matches!(stem.as_bytes(), [port @ .., b'1'..=b'9'] if matches!(port, b"COM" | b"LPT"))
}

/// With a replacement mark for whatever is not text.
impl fmt::Display for FileName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&percent_encoding::percent_decode_str(&self.0).decode_utf8_lossy())
    }
}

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

    /// The folder that holds it, and its name there. A root is its own folder.
    pub fn in_its_folder(&self) -> (Self, Option<FileName>) {
        self.parent()
            .map_or_else(|| (self.clone(), None), |folder| (folder, self.0.last().cloned()))
    }

    /// A root has none.
    pub fn parent(&self) -> Option<Self> {
        Some(Self(self.0.split_last().filter(|(_, above)| !above.is_empty())?.1.to_vec()))
    }

    pub fn name(&self) -> String {
        self.0.last().map(FileName::to_string).unwrap_or_default()
    }

    /// Its root, each folder on the way, and itself.
    pub fn trail(&self) -> impl Iterator<Item = Self> {
        (1..=self.0.len()).map(|length| Self(self.0[..length].to_vec()))
    }

    /// Where it is once `old`, which may be itself or a folder above it, has become `new`.
    pub fn moved(&self, old: &Self, new: &Self) -> Option<Self> {
        Some(Self([&new.0, self.0.strip_prefix(&old.0[..])?].concat()))
    }
}

impl fmt::Display for FilePath {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.iter().map(FileName::to_string).collect::<Vec<_>>().join("/"))
    }
}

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
    /// A link to nothing that is shared. Whether there is anything there is not told.
    UnsharedLink,
}

impl FileKind {
    /// The kind of an ordinary file, by its extension.
    pub fn of(name: &str) -> Self {
        match extension(name).as_str() {
            _ if image_type(name).is_some() => Self::Image,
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

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct FileEntry {
    pub path: FilePath,
    pub kind: FileKind,
    pub size: Option<u64>,
    pub modified: Option<NaiveDateTime>,
}

impl FileEntry {
    /// The folder to open for it, and what to select there.
    pub fn shown_at(&self) -> (FilePath, Option<FileName>) {
        match self.kind {
            FileKind::Folder => (self.path.clone(), None),
            _ => self.path.in_its_folder(),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum FileSort {
    Name,
    Size,
    Kind,
    Modified,
}

/// Which of a folder's entries are meant. Folders always come first.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct FolderQuery {
    pub folder: FilePath,
    /// Text that a name must hold, ignoring case and accents.
    pub filter: String,
    pub hidden: bool,
    /// Each with whether it descends. Ties go by name.
    pub sort: Vec<(FileSort, bool)>,
}

/// What can be shown of a file, from a bounded part of it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Preview {
    /// A `data:` address, which only ever goes in an `img`.
    Image(String),
    /// With whether there is more.
    Text(String, bool),
    /// One page of a PDF as such an address, and how many it has.
    Page(String, usize),
    TooLarge,
    None,
}

/// What to do if a folder already has something of the name.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum OnTaken {
    Ask,
    /// The old one goes to the trash.
    Replace,
    KeepBoth,
}

/// Where what is deleted goes.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Bin {
    System,
    /// A hidden folder in each root.
    Own,
}

/// Something in a root's own bin.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Deleted {
    /// Its folder's name in the bin.
    pub id: FileName,
    /// Where it was.
    pub path: FilePath,
    pub when: Option<NaiveDateTime>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct LinkId(pub i64);

/// A file or folder that is linked to a record.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct LinkedFile {
    pub link: LinkId,
    pub name: String,
    pub target: LinkTarget,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum LinkTarget {
    Found(FileEntry),
    Missing,
    /// It is under none of the roots that this program has.
    NotShared,
}

/// A record that a file or folder is linked to.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct LinkedRecord {
    pub link: LinkId,
    pub list: List,
    pub id: RecordId,
    pub title: String,
}

/// A size to three figures, in powers of a thousand.
pub fn file_size(bytes: u64) -> String {
    let mut scaled = bytes as f64;
    for unit in ["kB", "MB", "GB", "TB", "PB"].into_iter().filter(|_| bytes >= 1_000) {
        scaled /= 1e3;
        if scaled < 999.5 {
            return format!("{scaled:.*} {unit}", usize::from(scaled < 99.95));
        }
    }
    text::counted(bytes, "byte")
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    #[test]
    fn sizes_never_show_a_thousand_of_a_unit() {
        assert_eq!(
            [1, 999, 1_000, 999_949, 12_345_678].map(file_size),
            ["1 byte", "999 bytes", "1.0 kB", "1.0 MB", "12.3 MB"]
        );
    }

    #[test]
    fn any_title_makes_one_plain_name() {
        let names = ["AC/DC: Live?", "..", "nul", &"é".repeat(200)].map(FileName::resembling);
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
        fn any_bytes_survive_as_a_name(bytes in proptest::collection::vec(prop_oneof![any::<u8>(), Just(b'%'), Just(b'4')], 0..12)) {
            prop_assert_eq!(FileName::from_bytes(&bytes).bytes(), bytes);
        }
    }
}
