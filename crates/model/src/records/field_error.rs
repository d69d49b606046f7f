//! Why a record did not take a value.

use serde::{Deserialize, Serialize};

use crate::schema::{Field, List, Value};

/// A field or a value that does not fit a record's list.
///
/// A value of the right kind that breaks a rule is a [`FieldProblem`](crate::FieldProblem) instead.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error, Serialize, Deserialize)]
pub enum FieldError {
    /// The list's records do not have the field.
    #[error("{} have no {}", list.name(), field.name())]
    NotInList { list: List, field: Field },
    /// The field is worked out from the record's other fields.
    #[error("{} is worked out, and cannot be set", field.name())]
    ReadOnly { field: Field },
    /// The value is not of the kind that the field holds.
    #[error("{} cannot hold this kind of value", field.name())]
    WrongKind { field: Field, value: Value },
}
