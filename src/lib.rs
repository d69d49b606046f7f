//! Controls for Dioxus that WPF programmers take for granted, and the app that is built from them.
//!
//! With `default-features = false` the crate is [`controls`] alone. The hidden modules are the
//! app's own, and are public only for its binary and benchmarks.

// The gallery's examples name the crate as any other would.
extern crate self as greenroom;

#[cfg(feature = "program")]
#[doc(hidden)]
pub use greenroom_api as api;
pub use greenroom_controls as controls;
#[cfg(feature = "program")]
#[doc(hidden)]
pub use greenroom_model as model;
#[cfg(feature = "cli")]
use greenroom_system as system;

#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
#[cfg(feature = "app")]
#[doc(hidden)]
pub mod device;
#[cfg(any(feature = "desktop", feature = "mobile"))]
#[doc(hidden)]
pub mod launch;
#[cfg(feature = "app")]
#[doc(hidden)]
pub mod pages;
#[cfg(feature = "server")]
#[doc(hidden)]
pub mod server;
