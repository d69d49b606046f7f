//! From a page's path to a path on the disk and back, and no further than the roots.

mod set;
mod typed;

pub use set::Roots;
