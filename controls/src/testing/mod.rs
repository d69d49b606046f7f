//! What the unit tests share.

mod fixtures;
mod page;

pub use fixtures::{day, seeded};
pub use page::{Node, TestPage};
