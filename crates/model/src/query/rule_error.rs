//! Why a highlight rule or a filter's condition could never work.

use serde::{Deserialize, Serialize};

use crate::{records::FieldError, schema::Field};

/// What is wrong with a highlight rule, or with one condition.
#[derive(Clone, Debug, PartialEq, thiserror::Error, Serialize, Deserialize)]
pub enum RuleError {
    #[error("a rule needs a name of up to {longest} characters")]
    BadName { longest: usize },
    #[error("a rule needs from 1 to {most} conditions")]
    BadConditionCount { most: usize },
    #[error(transparent)]
    Field(FieldError),
    #[error("this test does not suit {}", .0.label())]
    UnsuitableTest(Field),
    #[error("give a number of days from 0 to {most}")]
    TooManyDays { most: u16 },
    #[error("put the lower value first")]
    BoundsReversed,
}
