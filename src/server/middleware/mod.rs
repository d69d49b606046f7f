//! What stands between a request and its route, on the way in and on the way out.

pub mod guards;
pub mod response_headers;
