//! The api where the book is in this process.
//!
//! This folder has the longer parts of the operations, and the methods that no browser can call:
//! those for the commands, the server and the app's start.

mod access;
pub(crate) mod agency;
mod api;
mod backups;
mod changes;
pub(crate) mod export;
pub(crate) mod files;
pub(crate) mod import;
pub(crate) mod invoices;
mod lookup;
pub(crate) mod sample;
mod state;
mod tasks;

pub use access::{Access, SESSION_SECONDS};
pub use api::Api;
pub use changes::Changes;
pub use export::ExportError;
pub(crate) use tasks::run_operation;
pub use tasks::{BoxFuture, pause};
