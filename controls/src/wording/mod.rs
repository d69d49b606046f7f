//! The words that the controls show and speak, in four languages.

mod context;
mod english;
mod formatting;
mod french;
mod german;
mod spanish;

pub(crate) use context::{current_wording, use_wording};
pub use english::Wording;
