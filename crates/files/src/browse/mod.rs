//! Looking at folders and files, without changing them.

mod entries;
mod pdf;
mod preview;
mod search;
mod stamps;

pub use pdf::pdf_page;
#[cfg(all(test, unix))]
pub use preview::MAX_TEXT_BYTES;
