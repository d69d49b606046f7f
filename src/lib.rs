//! Controls for Dioxus that WPF programmers take for granted, and the app that is built from them.
//!
//! With `default-features = false` the crate is [`controls`] alone. The hidden modules are the
//! app's own, and are public only for its binary and benchmarks.

// The gallery's examples name the crate as any other would.
extern crate self as greenroom;

pub use greenroom_controls as controls;

#[cfg(feature = "app")]
#[doc(hidden)]
pub mod api;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;

#[cfg(feature = "book")]
mod exchange;
#[cfg(feature = "book")]
mod files;
#[cfg(any(feature = "desktop", feature = "mobile"))]
#[doc(hidden)]
pub mod launch;
#[cfg(feature = "app")]
#[doc(hidden)]
pub mod model;
#[cfg(feature = "app")]
#[doc(hidden)]
pub mod pages;
#[cfg(feature = "server")]
#[doc(hidden)]
pub mod server;
// These two need none of the server's crates, so their tests run with all the others.
#[cfg(test)]
#[cfg(all(feature = "desktop", not(feature = "server")))]
#[expect(dead_code, reason = "what calls them is left out")]
mod server {
    mod attempts;
    mod site;
}
#[cfg(feature = "book")]
mod store;
#[cfg(feature = "book")]
mod system;
#[cfg(test)]
#[cfg(feature = "app")]
mod testing;
