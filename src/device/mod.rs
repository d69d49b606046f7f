//! What a page needs from the device that it runs on: choosing and saving files, remembering
//! views, and hearing of changes.
//!
//! [`Device`] has the same methods in a browser as in a window, so no page needs a `cfg`.

#[cfg(not(feature = "book"))]
mod browser;
#[cfg(feature = "mobile")]
mod chosen_file;
#[cfg(feature = "book")]
#[cfg_attr(feature = "desktop", path = "desktop_dialogs.rs")]
#[cfg_attr(not(feature = "desktop"), path = "phone_dialogs.rs")]
mod dialogs;
mod exported;
mod lazy_code;
#[cfg(feature = "book")]
mod memory;
#[cfg(feature = "book")]
mod native;
#[cfg(feature = "book")]
mod outbox;
mod script;

#[cfg(not(feature = "book"))]
pub use browser::Device;
pub use exported::Exported;
pub(crate) use lazy_code::use_later;
#[cfg(feature = "book")]
pub use memory::DeviceMemory;
#[cfg(feature = "book")]
pub use native::Device;
#[cfg(feature = "book")]
pub use outbox::Outbox;
pub use script::start_script;

/// Whether files are chosen by `Device::choose_files` in place of an `<input>`, which in a desktop
/// window cannot accept every kind of file.
pub const HAS_FILE_DIALOG: bool = cfg!(feature = "desktop");
