//! Greenroom.
pub mod model;
pub mod store;
#[cfg(test)]
mod testing;
