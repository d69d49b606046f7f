//! What a page needs from the device that it runs on: choosing and saving files, remembering views,
//! and hearing of changes.
//!
//! [`Device`] has the same methods in a browser as in a window, so no page needs a `cfg`.

#[cfg(not(feature = "book"))]
mod browser;
#[cfg(feature = "book")]
#[cfg_attr(feature = "desktop", path = "desktop_dialogs.rs")]
#[cfg_attr(not(feature = "desktop"), path = "phone_dialogs.rs")]
mod dialogs;
mod export;
mod lazy_code;
#[cfg(feature = "book")]
mod memory;
#[cfg(feature = "book")]
mod native;
mod script;

#[cfg(not(feature = "book"))]
pub use browser::Device;
pub use export::Exported;
pub(crate) use lazy_code::use_later;
#[cfg(feature = "book")]
pub use memory::DeviceMemory;
#[cfg(feature = "book")]
pub use native::Device;
#[cfg(feature = "book")]
pub use native::Outbox;
pub use script::start_script;

/// Whether files are chosen by `Device::choose_files`. In the window, an `input` must name the
/// kinds of file that it takes.
pub const HAS_CHOOSER: bool = cfg!(feature = "desktop");
