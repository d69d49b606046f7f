//! What a page and its server say to each other.

use serde::{Deserialize, Serialize};

use super::RequestId;

/// The header in which a page names its release.
pub const RELEASE_HEADER: &str = "greenroom-release";

/// An operation's arguments, and for a change the name under which it is done only once.
#[derive(Serialize, Deserialize)]
pub struct Call<A> {
    pub request: Option<RequestId>,
    pub author: Option<uuid::Uuid>,
    pub arguments: A,
}
