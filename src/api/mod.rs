//! The one door from pages, commands and the server to the book.
//!
//! [`Api`] has the same operations on every platform. Where the book is on the device they run in
//! process; in a browser they are sent to the server, which runs the same code.

mod error;
mod later;
#[cfg(feature = "book")]
mod local;
mod operations;
mod overview;
#[cfg(not(feature = "book"))]
mod remote;
#[cfg(any(feature = "server", not(feature = "book")))]
pub mod wire;

pub use error::Error;
pub(crate) use later::use_later;
#[cfg(feature = "cli")]
pub use local::access::{Access, SESSION_SECONDS};
#[cfg(feature = "book")]
pub use local::{Api, DeviceMemory, ExportError, Outbox, pause};
pub use overview::{FirstRows, Opening, Overview};
#[cfg(not(feature = "book"))]
pub use remote::{Api, pause};
use serde::{Deserialize, Serialize};
use uuid::Uuid;

use crate::model::FilePath;

pub type Result<T> = std::result::Result<T, Error>;

/// The most rows that one request may ask for.
pub const MOST_ROWS: u64 = 1_000;
/// The most ids that one request may ask for.
pub const MOST_IDS: u64 = 50_000;
/// The largest file that the server takes, in bytes.
pub const LARGEST_UPLOAD: u64 = 2_000_000_000;

/// Whether files are chosen by `choose_files`. In the window, an `input` must name the kinds that it takes.
pub const HAS_CHOOSER: bool = cfg!(feature = "desktop");

/// Whether this program draws only the start of a page, for a browser to go on with.
pub const IS_SERVER: bool = cfg!(feature = "server");

/// Whether a server has drawn the page's start, with its styles, before this code runs.
pub const COMES_STYLED: bool = cfg!(not(feature = "book"));

/// Starts a script of the app's, which defines `main`, in the page.
pub fn start_script(source: &str) -> dioxus::document::Eval {
    dioxus::document::eval(&format!("{source}\nawait main(dioxus);"))
}

/// Names one change, however often it is sent.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct RequestId(Uuid);

impl RequestId {
    pub fn random() -> Self {
        Self(Uuid::new_v4())
    }
}

/// Stands for a file on its way in or out, so that no page ever names a path.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct FileToken(Uuid);

/// What a page wants put into a folder.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Load {
    Staged(FileToken),
    Copy(FilePath),
    Move(FilePath),
}

/// What came of an export that the user asked for in a page.
#[derive(Clone, Debug, PartialEq)]
pub struct Exported {
    pub count: u64,
    /// Where it went, unless the browser decides that.
    pub place: Option<String>,
}
