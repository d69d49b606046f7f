//! Finding a [`Field`] by its name, and its description, among those that the lists declare.

use serde::{Deserialize, Deserializer, Serialize, Serializer, de::Error};

use crate::schema::{Field, FieldKind, FieldSpec, List, StepId};

impl Field {
    /// The field of this name, if the list's records have it.
    pub fn named(list: List, name: &str) -> Option<Self> {
        let declared = list.specs().iter().map(|spec| spec.field);
        let mut all = declared.chain(StepId::all().map(Self::Step));
        all.find(|field| field.name() == name && list.has(*field))
    }

    /// The field of this name in any list, or in any list's files.
    pub fn in_any_list(name: &str) -> Option<Self> {
        let declared = List::ALL.iter().flat_map(|list| list.specs()).map(|spec| spec.field);
        declared.chain(StepId::all().map(Self::Step)).find(|field| field.name() == name)
    }

    pub fn label(self) -> &'static str {
        self.spec().label
    }

    pub fn kind(self) -> FieldKind {
        self.spec().kind
    }

    /// The field's description in the first list that has it.
    pub fn spec(self) -> &'static FieldSpec {
        match List::ALL.iter().find_map(|list| list.spec(self)) {
            Some(spec) => spec,
            // The constants are checked while compiling, and names from outside as they are read.
            None => unreachable!("no list declares {self:?}"),
        }
    }
}

/// Writes the form that a book's rules hold: `"city"`, or `{"step":3}`.
impl Serialize for Field {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Named(name) => out.serialize_str(name),
            Self::Step(step) => out.serialize_newtype_variant("Field", 1, "step", step),
        }
    }
}

/// Refuses a name that no list declares.
impl<'de> Deserialize<'de> for Field {
    fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
        let json = serde_json::Value::deserialize(input)?;
        from_json(&json).ok_or_else(|| D::Error::custom("unknown field"))
    }
}

fn from_json(json: &serde_json::Value) -> Option<Field> {
    if let Some(name) = json.as_str() {
        return Field::in_any_list(name);
    }
    let bit = u8::try_from(json.get("step")?.as_u64()?).ok()?;
    StepId::try_from(bit).ok().map(Field::Step)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_has_one_kind_label_and_column_in_every_list() {
        for spec in List::ALL.iter().flat_map(|list| list.specs()) {
            let first = spec.field.spec();
            assert_eq!(
                (spec.kind, spec.label, spec.column),
                (first.kind, first.label, first.column)
            );
        }
    }

    #[test]
    fn fields_are_written_as_released_books_hold_them() {
        let text = r#"["opening_balance",{"step":3}]"#;
        let fields = [Field::OPENING_BALANCE, Field::Step(StepId::PAID)];
        assert_eq!(serde_json::to_string(&fields).unwrap(), text);
        assert_eq!(serde_json::from_str::<[Field; 2]>(text).unwrap(), fields);
        assert!(serde_json::from_str::<Field>(r#""name; DROP TABLE book""#).is_err());
    }

    #[test]
    #[should_panic(expected = "ctiy")]
    fn a_name_that_code_has_made_up_is_not_taken_for_a_step() {
        Field::Named("ctiy").spec();
    }

    #[test]
    fn an_unknown_name_from_outside_makes_no_field() {
        assert_eq!(Field::in_any_list("ctiy"), None);
        assert_eq!(Field::in_any_list(""), None);
        assert_eq!(Field::named(List::Customers, "fee"), None);
        assert!(serde_json::from_str::<Field>(r#"{"step":32}"#).is_err());
    }

    #[test]
    fn the_shared_description_of_steps_names_a_step() {
        assert_eq!(FieldSpec::STEP.field.spec(), &FieldSpec::STEP);
    }
}
