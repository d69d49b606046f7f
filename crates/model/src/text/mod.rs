//! Comparing text, and wording numbers and quotations.

mod alphabet;
mod excerpt;
mod folding;
mod wording;

pub use alphabet::Alphabet;
pub use excerpt::Excerpt;
pub use folding::{fold, natural, squashed, words};
pub use wording::{counted, grouped, quoted};
