//! Reaching the members of a record's struct by [`Field`], and the macro that makes such a struct.

use chrono::{NaiveDate, NaiveDateTime};

use super::{
    field::Field,
    record_id::{Party, RecordId},
    step_id::Ticks,
    value::Value,
};
use crate::values::{Birthday, Hundredths, Money};

/// Finds the members of a record's struct by field. [`fields!`] implements it.
pub trait Members {
    /// The member's value. `None` if the struct has no member for the field.
    fn member(&self, field: Field) -> Option<Value>;

    fn member_mut(&mut self, field: Field) -> Option<&mut dyn Member>;
}

/// Makes a record's struct and its `FIELDS`, from an entry for each field:
/// `name: Type = default => spec`. An entry with no type makes no member.
macro_rules! fields {
    ($(#[$doc:meta])* $record:ident {
        $($name:ident $(: $type:ty $(= $default:expr)?)? => $spec:expr,)*
    }) => {
        $(#[$doc])*
        #[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
        pub struct $record {
            $($(pub $name: $type,)?)*
        }

        impl Default for $record {
            fn default() -> Self {
                Self { $($($name: fields!(@default $type $(, $default)?),)?)* }
            }
        }

        const FIELDS: &[$crate::schema::FieldSpec] = &[$($spec.named(stringify!($name))),*];

        impl $crate::schema::Members for $record {
            fn member(&self, field: $crate::schema::Field) -> Option<$crate::schema::Value> {
                use $crate::schema::Field;
                use $crate::schema::Member;
                match field {
                    $($(Field::Named(stringify!($name)) => Some(<$type>::value(&self.$name)),)?)*
                    _ => None,
                }
            }

            fn member_mut(
                &mut self,
                field: $crate::schema::Field,
            ) -> Option<&mut dyn $crate::schema::Member> {
                use $crate::schema::Field;
                match field {
                    // Naming `$type` is what leaves out the entries that have none.
                    $($(Field::Named(stringify!($name)) => Some(&mut self.$name as &mut $type),)?)*
                    _ => None,
                }
            }
        }
    };
    (@default $type:ty) => { <$type>::default() };
    (@default $type:ty, $default:expr) => { $default };
}

pub(crate) use fields;

/// A type that a member of a record's struct can have.
pub trait Member {
    fn value(&self) -> Value;

    /// Takes a value of the member's own kind. Any other value is given back as the error.
    fn assign(&mut self, value: Value) -> Result<(), Value>;
}

/// Implements [`Member`] for types that one variant of [`Value`] holds as they are.
macro_rules! plain_members {
    ($($type:ty => $variant:ident,)*) => {$(
        impl Member for $type {
            fn value(&self) -> Value {
                Value::$variant(*self)
            }

            fn assign(&mut self, value: Value) -> Result<(), Value> {
                let Value::$variant(new) = value else { return Err(value) };
                *self = new;
                Ok(())
            }
        }
    )*};
}

plain_members! {
    bool => Flag,
    i64 => Number,
    Money => Money,
    NaiveDate => Day,
    NaiveDateTime => Moment,
}

/// Implements [`Member`] for an `Option` of each type, where `None` is [`Value::Empty`].
macro_rules! optional_members {
    ($($type:ty => $variant:ident,)*) => {$(
        impl Member for Option<$type> {
            fn value(&self) -> Value {
                self.map_or(Value::Empty, Value::$variant)
            }

            fn assign(&mut self, value: Value) -> Result<(), Value> {
                let Value::$variant(new) = value else { return Err(value) };
                *self = Some(new);
                Ok(())
            }
        }
    )*};
}

optional_members! {
    Birthday => Birthday,
    Hundredths => Percent,
}

impl Member for String {
    fn value(&self) -> Value {
        Value::text(self)
    }

    fn assign(&mut self, value: Value) -> Result<(), Value> {
        let Value::Text(text) = value else { return Err(value) };
        *self = text;
        Ok(())
    }
}

impl Member for Ticks {
    fn value(&self) -> Value {
        Value::Number(self.0.into())
    }

    fn assign(&mut self, value: Value) -> Result<(), Value> {
        let Value::Number(bits) = value else { return Err(value) };
        *self = Self(bits as u32);
        Ok(())
    }
}

impl Member for RecordId {
    fn value(&self) -> Value {
        self.0.value()
    }

    fn assign(&mut self, value: Value) -> Result<(), Value> {
        self.0.assign(value)
    }
}

/// A party's value is its name. Its id is a field of its own.
impl Member for Party {
    fn value(&self) -> Value {
        self.name.value()
    }

    fn assign(&mut self, value: Value) -> Result<(), Value> {
        self.name.assign(value)
    }
}
