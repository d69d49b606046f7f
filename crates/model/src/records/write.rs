//! Setting a record's fields. A field or a value that does not fit is an error.

use super::field_error::FieldError;
use crate::{
    lists::Record,
    schema::{Field, List, Member, Value},
};

impl Record {
    /// A record with these values, and the default for each field that is left out or empty.
    pub fn from_values(
        list: List,
        values: impl IntoIterator<Item = (Field, Value)>,
    ) -> Result<Self, FieldError> {
        let mut record = Self::blank(list);
        for (field, value) in values {
            record.set(field, value)?;
        }
        Ok(record)
    }

    /// Sets one field. An empty value changes nothing; [`Self::with`] clears a field.
    /// After an error the record is as it was.
    pub fn set(&mut self, field: Field, value: Value) -> Result<(), FieldError> {
        let list = self.list();
        let inner = self.inner_mut();
        if let Some(member) = inner.member_mut(field) {
            assign(member, field, value)
        } else if let Some(member) = inner.derived_mut(field) {
            assign(member, field, value)
        } else if list.has(field) {
            Err(FieldError::ReadOnly { field })
        } else {
            Err(FieldError::NotInList { list, field })
        }
    }

    /// A copy of the record's stored fields with another value in one field. An empty value gives
    /// that field its default.
    pub fn with(&self, field: Field, value: Value) -> Result<Self, FieldError> {
        let mut copy = Self::blank(self.list());
        for other in self.list().writable_fields() {
            if other != field {
                copy.set(other, self.get(other)?)?;
            }
        }
        copy.set(field, value)?;
        Ok(copy)
    }
}

fn assign(member: &mut dyn Member, field: Field, value: Value) -> Result<(), FieldError> {
    if value == Value::Empty {
        return Ok(());
    }
    member.assign(value).map_err(|value| FieldError::WrongKind { field, value })
}

#[cfg(test)]
mod tests {
    use greenroom_testing::day;

    use super::*;
    use crate::{
        schema::{FieldKind, FieldOrigin, StepId},
        values::{Hundredths, Money},
    };

    #[test]
    fn each_stored_field_holds_a_value_of_its_kind() {
        for list in List::ALL {
            for spec in list.stored().filter(|spec| spec.origin != FieldOrigin::Generated) {
                let value = match spec.kind {
                    FieldKind::Text => Value::text("x"),
                    FieldKind::Money => Value::Money(Money::from_minor(7)),
                    FieldKind::Flag => Value::Flag(
                        Record::blank(list).get(spec.field).unwrap() == Value::Flag(false),
                    ),
                    FieldKind::Birthday => Value::Birthday("1942".parse().unwrap()),
                    FieldKind::Percent => Value::Percent(Hundredths(7)),
                    FieldKind::Moment
                        if matches!(
                            Record::blank(list).get(spec.field).unwrap(),
                            Value::Day(_)
                        ) =>
                    {
                        Value::Day("2031-03-04".parse().unwrap())
                    }
                    FieldKind::Moment => Value::Moment("2031-03-04T20:30:00".parse().unwrap()),
                    FieldKind::Number => Value::Number(7),
                };
                let record = Record::from_values(list, [(spec.field, value.clone())]).unwrap();
                assert_eq!(record.get(spec.field).unwrap(), value, "{spec:?}");
            }
        }
    }

    #[test]
    fn a_field_that_the_list_lacks_is_refused() {
        let list = List::Customers;
        // Bookings have the first, only files have the second, and customers have no steps.
        for field in [Field::VENUE, Field::FIRST_NAME, Field::Step(StepId::PAID)] {
            for value in [Value::text("x"), Value::Empty] {
                let refusal = Record::from_values(list, [(field, value)]);
                assert_eq!(refusal, Err(FieldError::NotInList { list, field }));
            }
        }
    }

    #[test]
    fn a_field_that_is_worked_out_is_refused() {
        let booking = Record::blank(List::Bookings);
        for field in [Field::TO_BILL, Field::DAY, Field::Step(StepId::PAID)] {
            let refusal = booking.with(field, booking.get(field).unwrap());
            assert_eq!(refusal, Err(FieldError::ReadOnly { field }));
        }
    }

    #[test]
    fn each_field_takes_one_kind_of_value_and_any_other_changes_nothing() {
        let values = [
            Value::text("x"),
            Value::Money(Money::from_minor(7)),
            Value::Flag(true),
            Value::Birthday("1942".parse().unwrap()),
            Value::Moment(day("2031-03-04").into()),
            Value::Day(day("2031-03-04")),
            Value::Number(7),
            Value::Percent(Hundredths(7)),
        ];
        for list in List::ALL {
            for field in list.writable_fields() {
                let mut kinds_taken = Vec::new();
                for value in values.clone() {
                    let mut record = Record::blank(list);
                    match record.set(field, value.clone()) {
                        Ok(()) => kinds_taken.push(value.kind()),
                        Err(error) => {
                            assert_eq!(error, FieldError::WrongKind { field, value });
                            assert_eq!(record, Record::blank(list));
                        }
                    }
                }
                assert_eq!(kinds_taken, [Some(field.kind())], "{list:?} {field:?}");
            }
        }
    }

    #[test]
    fn an_empty_value_clears_a_field_only_in_a_copy() {
        let values = [(Field::VENUE, Value::text("Hall")), (Field::ARTIST_ID, Value::Number(7))];
        let mut booking = Record::from_values(List::Bookings, values).unwrap();
        booking.set(Field::VENUE, Value::Empty).unwrap();
        assert_eq!(booking.get(Field::VENUE).unwrap(), Value::text("Hall"));

        let cleared = booking.with(Field::VENUE, Value::Empty).unwrap();
        assert_eq!(cleared.get(Field::VENUE).unwrap(), Value::Empty);
        assert_eq!(cleared.get(Field::ARTIST_ID).unwrap(), Value::Number(7));
    }
}
