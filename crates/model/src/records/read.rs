//! Reading a record's fields and titles.

use crate::{
    lists::Record,
    schema::{Field, Value},
    settings::Formats,
};

impl Record {
    /// The value of a field. `None` if the record's list lacks the field, and [`Value::Empty`] if
    /// the list has it and this record has no value there.
    pub fn try_get(&self, field: Field) -> Option<Value> {
        self.inner().member(field).or_else(|| self.inner().derived(field))
    }

    /// A field's value as a reader is shown it.
    pub fn shown(&self, field: Field, formats: Formats) -> String {
        self.inner().presented(self.get(field)).shown(formats)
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
        self.list().described().void.is_some_and(|flag| self.get(flag) == Value::Flag(true))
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
                let has_value = Record::blank(list).try_get(field).is_some();
                assert_eq!(has_value, list.has(field), "{list:?} {field:?}");
            }
        }
    }

    #[test]
    fn an_empty_field_is_told_from_one_that_the_list_lacks() {
        let customer = Record::blank(List::Customers);
        assert_eq!(customer.try_get(Field::CITY), Some(Value::Empty));
        assert_eq!(customer.try_get(Field::VENUE), None);
    }
}
