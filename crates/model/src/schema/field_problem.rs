//! Why a record fails its check.

use serde::{Deserialize, Serialize};

use super::field::Field;
use crate::{
    text::counted,
    values::{Birthday, OutOfRange},
};

/// A field whose value cannot be saved, and why.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct FieldProblem {
    pub field: Field,
    pub reason: InvalidValue,
}

/// The rule that a value breaks.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error, Serialize, Deserialize)]
pub enum InvalidValue {
    /// A required field is empty. Every such field holds a name.
    #[error("a name is needed")]
    Missing,
    #[error("this is longer than {}", counted(*.longest, "character"))]
    TooLong { longest: u64 },
    #[error("this holds a NUL character")]
    HasNul,
    #[error(transparent)]
    OutOfRange(#[from] OutOfRange),
    #[error("this must be from 0 to 100")]
    NotAPercentage,
    #[error("{0} is in the future")]
    InTheFuture(Birthday),
    #[error("the end cannot be before the start")]
    EndBeforeStart,
    #[error("a booking that takes all day has no time; leave out one or the other")]
    AllDayWithTime,
    #[error("a fee cannot be below zero")]
    NegativeFee,
    /// Holds the choices, with commas between them.
    #[error("this must be one of {0}")]
    NotOneOf(String),
    #[error("this must be a number of days from 0 to {most}")]
    BadTerms { most: u16 },
}
