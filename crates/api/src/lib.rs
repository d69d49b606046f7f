//! The one door from pages, commands and the server to the book.
//!
//! [`Api`] has the same operations on every platform. Where the book is on the device they run in
//! process; in a browser they are sent to the server, which runs the same code.
#![allow(missing_docs, reason = "the crate is not published")]

mod error;
#[cfg(feature = "local")]
mod local;
mod operations;
mod overview;
#[cfg(not(feature = "local"))]
mod remote;
pub mod wire;

pub use error::Error;
use greenroom_model::FilePath;
#[cfg(feature = "local")]
pub use local::{
    Api, Changes, ExportError,
    access::{Access, SESSION_SECONDS},
    pause,
};
pub use overview::{FirstRows, Opening, Overview};
#[cfg(not(feature = "local"))]
pub use remote::{Api, pause};
use serde::{Deserialize, Serialize};
use uuid::Uuid;

pub type Result<T> = std::result::Result<T, Error>;

/// The most rows that one request may ask for.
pub const MOST_ROWS: u64 = 1_000;
/// The most ids that one request may ask for.
pub const MOST_IDS: u64 = 50_000;
/// The largest file that the server takes, in bytes.
pub const LARGEST_UPLOAD: u64 = 2_000_000_000;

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
