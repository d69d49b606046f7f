//! Reading a list: a page of it, its totals, its groups, or all of it.

mod groups;
mod lookup;
mod paging;
mod streaming;
pub mod totals;
