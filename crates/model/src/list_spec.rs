//! What a list says about itself, and the macro in which it says it.

use chrono::{NaiveDate, NaiveDateTime};

use super::{
    Birthday, ExportFormat, Field, FieldSpec, Formats, Hundredths, List, Money, Party, Problem,
    Ticks, Value,
};

pub struct ListSpec {
    /// The plural that names the list in commands, routes and the schema.
    pub name: &'static str,
    pub noun: &'static str,
    pub title: &'static str,
    /// In the order of an export, so a new one goes last.
    pub fields: &'static [FieldSpec],
    /// The field that says which record a row is.
    pub primary: Field,
    /// The amount that a group adds up, and that a new rule starts from.
    pub amount: Option<Field>,
    /// A record with this flag is set apart, takes no time and counts in no total of `amount`.
    pub void: Option<Field>,
    /// Set if each record is an account in the ledger.
    pub accounts: Option<Accounts>,
    pub references: &'static [Reference],
    pub form: &'static [FormGroup],
    /// A file must have a column for one field of each of these.
    pub needed: &'static [&'static [Field]],
    /// How a file's rows are paired with records, from the surest likeness to the least.
    /// With none, the list is not imported.
    pub passes: &'static [Pass],
    pub formats: &'static [ExportFormat],
}

/// What a list has whose records are accounts: each has entries in the ledger, a balance, and a
/// [`Standing`](crate::Standing) that follows from the balance's sign.
pub struct Accounts {
    /// The field that shows the standing. It has no column: the store works it out.
    pub standing: Field,
    /// The table in which the book keeps the list's count and balance for each standing.
    pub totals_table: &'static str,
}

/// A record of another list that each record names. The book keeps the name in step with that one's.
pub struct Reference {
    pub list: List,
    pub name: Field,
    pub id: Field,
    /// In files, to tell namesakes apart.
    pub code: Field,
}

/// A part of a form. Plain fields that no group names go into the one that is `Rest`.
#[derive(PartialEq)]
pub enum FormGroup {
    Open(&'static [&'static str]),
    /// It is folded under its title until it holds something.
    Folded(&'static str, &'static [&'static str]),
    Rest(&'static str),
}

/// The fields that must agree, and which rows and which records take part.
pub struct Pass {
    pub alike: &'static [Field],
    pub row_has: &'static [Field],
    pub row_lacks: &'static [Field],
    pub record_lacks: &'static [Field],
    pub likeness: Likeness,
}

impl Pass {
    pub const fn by(alike: &'static [Field], likeness: Likeness) -> Self {
        Self { alike, row_has: &[], row_lacks: &[], record_lacks: &[], likeness }
    }
}

/// How a row is like a record.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Likeness {
    Same,
    /// A detail differs, which may have been corrected.
    Near,
    NameAlone,
    /// The name is another.
    CodeAlone,
}

/// The members of a record's struct, by field. [`fields!`] writes it.
pub trait Members {
    fn member(&self, field: Field) -> Option<Value>;
    /// Gives the value back if the field is no member.
    fn set_member(&mut self, field: Field, value: Value) -> Option<Value>;
}

/// What a list's records do beyond holding their fields.
pub trait Behaviour: Members {
    fn name(&self) -> &str;

    /// What a message calls it.
    fn title(&self) -> String {
        self.name().to_owned()
    }

    /// The same, with what tells it from others of that title.
    fn full_title(&self, _: Formats) -> String {
        self.title()
    }

    /// The value of a field that is no member.
    fn derived(&self, _: Field) -> Value {
        Value::Empty
    }

    fn set_derived(&mut self, _: Field, _: Value) {}

    /// What a reader is shown in place of a value.
    fn presented(&self, value: Value) -> Value {
        value
    }

    /// Fills in what follows from other fields, and refuses fields that do not go together.
    fn tidy(&mut self) -> Result<(), Problem> {
        Ok(())
    }
}

/// Makes a record's struct and its `FIELDS`, from a line for each field:
/// `name: Type = default => spec`. A line with no type makes no member.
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

        const FIELDS: &[$crate::FieldSpec] = &[$($spec.named(stringify!($name))),*];

        impl $crate::list_spec::Members for $record {
            fn member(&self, field: Field) -> Option<Value> {
                use $crate::list_spec::Member;
                match field {
                    $($(Field::Named(stringify!($name)) => Some(<$type>::value(&self.$name)),)?)*
                    _ => None,
                }
            }

            fn set_member(&mut self, field: Field, value: Value) -> Option<Value> {
                use $crate::list_spec::Member;
                match field {
                    $($(Field::Named(stringify!($name)) => <$type>::assign(&mut self.$name, value),)?)*
                    _ => return Some(value),
                }
                None
            }
        }
    };
    (@default $type:ty) => { <$type>::default() };
    (@default $type:ty, $default:expr) => { $default };
}

pub(super) use fields;

/// A type that a record's member can have.
pub trait Member {
    fn value(&self) -> Value;
    /// A value of another kind, or none, leaves it as it is.
    fn assign(&mut self, value: Value);
}

macro_rules! members {
    ($($type:ty: |$own:ident| $value:expr, $given:pat => $assign:expr;)*) => {$(
        impl Member for $type {
            fn value(&self) -> Value {
                let $own = self;
                $value
            }

            fn assign(&mut self, value: Value) {
                if let ($own, $given) = (self, value) {
                    $assign;
                }
            }
        }
    )*};
}

members! {
    String: |own| Value::text(own), Value::Text(text) => *own = text;
    bool: |own| Value::Flag(*own), Value::Flag(flag) => *own = flag;
    i64: |own| Value::Number(*own), Value::Number(number) => *own = number;
    Money: |own| Value::Money(*own), Value::Money(amount) => *own = amount;
    NaiveDateTime: |own| Value::Moment(*own), Value::Moment(moment) => *own = moment;
    Option<Birthday>: |own| own.map_or(Value::Empty, Value::Birthday), Value::Birthday(day) => *own = Some(day);
    NaiveDate: |own| Value::Day(*own), Value::Day(day) => *own = day;
    Option<Hundredths>: |own| own.map_or(Value::Empty, Value::Percent), Value::Percent(percent) => *own = Some(percent);
    Ticks: |own| Value::Number(own.0.into()), Value::Number(bits) => *own = Ticks(bits as u32);
    Party: |own| Value::text(&own.name), Value::Text(name) => own.name = name;
}
