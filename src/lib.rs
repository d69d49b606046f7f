//! Controls for Dioxus that WPF programmers take for granted, and the app that is built from them.
//!
//! With `default-features = false` the crate is [`controls`] alone. The hidden modules are the
//! app's own, and are public only for its binary and benchmarks.

// The gallery's examples name the crate as any other would.
extern crate self as greenroom;

pub mod controls;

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
#[cfg(feature = "book")]
mod store;
#[cfg(test)]
mod testing;
