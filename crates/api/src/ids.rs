//! The random ids by which pages name requests and files.

use serde::{Deserialize, Serialize};
use uuid::Uuid;

/// Names one change, so that it is made once however often it is sent. Also names a job.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct RequestId(pub(crate) Uuid);

impl RequestId {
    pub fn random() -> Self {
        Self(Uuid::new_v4())
    }
}

/// Stands for a file on its way in or out, so that no page ever names a path.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct FileToken(pub(crate) Uuid);
