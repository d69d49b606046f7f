//! Greenroom.
#[doc(hidden)]
pub mod api;
#[doc(hidden)]
pub mod cli;
mod exchange;
#[doc(hidden)]
pub mod model;
mod store;
#[cfg(test)]
mod testing;
