//! The handlers of the server's addresses.

pub mod changes;
pub mod files;
pub mod installable;
mod json_body;
pub mod operations;
pub mod page;
pub mod session;
