//! Comparing text, and wording numbers and quotations.

mod alphabet;
mod folding;
mod wording;

pub use alphabet::Alphabet;
pub use folding::{fold, natural, words};
pub use wording::{counted, grouped, quoted};
