//! What a list's records do beyond holding their fields.

use super::{
    field::Field,
    field_problem::FieldProblem,
    members::{Member, Members},
    value::Value,
};
use crate::settings::Formats;

/// What a list's records do beyond holding their fields.
pub trait Behaviour: Members {
    fn name(&self) -> &str;

    /// What a message calls the record.
    fn title(&self) -> String {
        self.name().to_owned()
    }

    /// The record's title, with what tells it from other records of that title.
    fn full_title(&self, _: Formats) -> String {
        self.title()
    }

    /// The value of a field that is no member of the struct. `None` if the list lacks the field.
    fn derived(&self, _: Field) -> Option<Value> {
        None
    }

    /// Where a field that is no member of the struct is kept, if it can be set.
    fn derived_mut(&mut self, _: Field) -> Option<&mut dyn Member> {
        None
    }

    /// The value that a reader is shown in place of the one that the record holds.
    fn presented(&self, value: Value) -> Value {
        value
    }

    /// Fills in what follows from other fields, and refuses fields that do not go together.
    fn tidy(&mut self) -> Result<(), FieldProblem> {
        Ok(())
    }
}
