//! The first pass over a file, which learns what no single row can show.

mod notation;
mod repeated_customers;
mod scan;

pub use repeated_customers::CustomerKey;
pub use scan::FileScan;
