//! The limits that a request can pass.

use greenroom_model::text::{counted, grouped};
use serde::{Deserialize, Serialize};

/// The limit that a request has passed.
#[derive(Clone, Debug, PartialEq, thiserror::Error, Serialize, Deserialize)]
pub enum Limit {
    #[error("one request may ask for up to {}", counted(*.0, "row"))]
    Rows(u64),
    /// `what` names the thing that is too large, such as "a file".
    #[error("{what} may be up to {} bytes", grouped(*most))]
    Bytes { what: String, most: u64 },
    #[error("this is more than the proxy before the server takes")]
    Proxy,
    #[error("the request is too large, or was cut short")]
    RequestBody,
}
