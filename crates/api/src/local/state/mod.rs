//! What the api holds in memory from one request to the next.

mod jobs;
mod staging;

pub use jobs::{Jobs, RunningJob};
pub use staging::{StagedAt, Staging};
