//! Reading a record's fields and titles.

use super::field_error::FieldError;
use crate::{
    lists::Record,
    schema::{Field, Value},
    settings::Formats,
};

impl Record {
    /// The value of a field. It is [`Value::Empty`] if this record has none there, and an error if
    /// the record's list lacks the field.
    pub fn get(&self, field: Field) -> Result<Value, FieldError> {
        let value = self.inner().member(field).or_else(|| self.inner().derived(field));
        value.ok_or_else(|| FieldError::NotInList { list: self.list(), field })
    }

    /// A field's value as a reader is shown it. For a field that the list lacks, the text says so.
    pub fn shown(&self, field: Field, formats: Formats) -> String {
        match self.get(field) {
            Ok(value) => self.inner().presented(value).shown(formats),
            Err(error) => error.to_string(),
        }
    }

    pub fn name(&self) -> &str {
        self.inner().name()
    }

    /// What a message calls the record.
    pub fn title(&self) -> String {
        self.inner().title()
    }

    /// The record's title, with what tells it from other records of that title.
    pub fn full_title(&self, formats: Formats) -> String {
        self.inner().full_title(formats)
    }

    /// Whether the record has its list's [`void`](crate::ListSpec::void) flag, as a cancelled
    /// booking does.
    pub fn is_void(&self) -> bool {
        self.list().description().void.is_some_and(|flag| self.get(flag) == Ok(Value::Flag(true)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::schema::{List, StepId};

    #[test]
    fn a_record_has_a_value_for_exactly_the_fields_of_its_list() {
        let declared = List::ALL.iter().flat_map(|list| list.specs()).map(|spec| spec.field);
        for field in declared.chain([Field::Step(StepId::PAID)]) {
            for list in List::ALL {
                let has_value = Record::blank(list).get(field).is_ok();
                assert_eq!(has_value, list.has(field), "{list:?} {field:?}");
            }
        }
    }

    #[test]
    fn an_empty_field_is_told_from_one_that_the_list_lacks() {
        let customer = Record::blank(List::Customers);
        assert_eq!(customer.get(Field::CITY), Ok(Value::Empty));
        let lacking = FieldError::NotInList { list: List::Customers, field: Field::VENUE };
        assert_eq!(customer.get(Field::VENUE), Err(lacking));
    }
}
