//! What a page's address holds, and how it is written and read.

pub mod calendar_address;
pub mod column_filters;
pub mod report_address;
pub mod route;
pub mod view;
