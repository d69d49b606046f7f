//! Starting the app on each platform. The only code, with `api`, that knows which one it is on.

#[cfg(feature = "desktop")]
pub mod desktop;
#[cfg(feature = "mobile")]
pub mod mobile;
mod opening;
