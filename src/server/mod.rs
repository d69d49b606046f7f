//! The web server: it serves the client's files, and the book to those who may have it.

mod header_text;
mod http_error;
mod limits;
mod middleware;
mod options;
mod router;
mod routes;
mod session_cookie;
mod sign_in_attempts;
mod site;
mod start;
mod state;
mod web_client;

pub use options::Options;
pub use start::serve;
