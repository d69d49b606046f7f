//! A book's settings, and the formats that follow from them.

mod book_settings;
mod date_format;
mod formats;
mod language;
mod locale;

pub use book_settings::{Settings, Theme};
pub use date_format::DateFormat;
pub use formats::Formats;
pub use language::Language;
pub use locale::Locale;
