//! [`Store`], the handle to an open book, and the transaction in which it is changed.

mod change;
mod handle;

pub use change::Change;
pub use handle::{Request, Store};
