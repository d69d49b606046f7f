//! Why an operation was not done, as data. `Display` gives the sentence for the user.

mod agency_error;
mod api_error;
mod denial;
#[cfg(feature = "local")]
mod from_local;
mod limit;
mod operation_error;

pub use agency_error::AgencyError;
pub use api_error::{Error, Result};
pub use denial::Denial;
pub use limit::Limit;
pub use operation_error::OperationError;
