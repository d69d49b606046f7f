//! What the controls need from the page that they are in: scripts, styles, keys and Unicode.

mod direction;
mod keys;
mod script;
mod styles;
mod unicode;

pub(crate) use direction::{Direction, use_direction};
pub(crate) use keys::{intended_key, use_composition_guard};
pub(crate) use script::{Script, run_script, use_id, use_script};
pub use styles::ControlStyles;
pub(crate) use styles::use_styles;
pub(crate) use unicode::decomposed;
