//! Tests on real temporary folders.

mod browsing;
mod fixture;
mod naming;
mod transfers;
#[cfg(unix)]
mod unix;
#[cfg(windows)]
mod windows;
