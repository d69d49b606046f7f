//! The one door from pages, commands and the server to the book.
//!
//! [`Api`] has the same operations on every platform. They are declared in `operations/`. Where the
//! book is on the device they run in process (`local/`); in a browser they are sent to the server
//! (`remote.rs`), which runs the same code.
#![allow(missing_docs, reason = "the crate is not published")]

mod error;
mod ids;
mod limits;
#[cfg(feature = "local")]
mod local;
mod operations;
mod overview;
mod policy;
#[cfg(not(feature = "local"))]
mod remote;
mod transfer_source;
pub mod wire;

pub use error::{AgencyError, Denial, Error, Limit, OperationError, Result};
pub use ids::{FileToken, RequestId};
pub use limits::{LARGEST_UPLOAD, MOST_IDS, MOST_ROWS};
#[cfg(feature = "local")]
pub use local::{Access, Api, BoxFuture, Changes, ExportError, SESSION_SECONDS, pause};
pub use overview::{FirstRows, FirstScreen, Overview};
#[cfg(not(feature = "local"))]
pub use remote::{Api, pause};
pub use transfer_source::TransferSource;
