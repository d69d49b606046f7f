//! The book's lists, and what their descriptions come to.

use serde::{Deserialize, Serialize};

use super::{
    Accounts, Field, FieldSpec, FormGroup, ListSpec, Origin, Reference,
    artist::{ARTISTS, Artist},
    booking::{BOOKINGS, Booking},
    customer::{CUSTOMERS, Customer},
    invoice::{INVOICES, Invoice},
    list_spec::Behaviour,
};

macro_rules! lists {
    ($($list:ident: $record:ident = $spec:ident,)*) => {
        /// One of the book's lists of records.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
        #[serde(rename_all = "snake_case")]
        pub enum List {
            $($list,)*
        }

        /// A record of any list, so that lists share one page, one query builder and one import path.
        #[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
        pub enum Record {
            $($record($record),)*
        }

        impl List {
            pub const ALL: [Self; [$(Self::$list),*].len()] = [$(Self::$list),*];

            pub fn described(self) -> &'static ListSpec {
                match self { $(Self::$list => &$spec,)* }
            }
        }

        impl Record {
            pub(super) fn blank(list: List) -> Self {
                match list { $(List::$list => Self::$record($record::default()),)* }
            }

            pub fn list(&self) -> List {
                match self { $(Self::$record(_) => List::$list,)* }
            }

            pub(super) fn own(&self) -> &dyn Behaviour {
                match self { $(Self::$record(own) => own,)* }
            }

            pub(super) fn own_mut(&mut self) -> &mut dyn Behaviour {
                match self { $(Self::$record(own) => own,)* }
            }
        }
    };
}

// The first is the one that the app opens on. A device remembers views by place, so a new one goes last.
lists! {
    Customers: Customer = CUSTOMERS,
    Artists: Artist = ARTISTS,
    Bookings: Booking = BOOKINGS,
    Invoices: Invoice = INVOICES,
}

impl List {
    pub const FIRST: Self = Self::ALL[0];

    /// Those whose records can come from a file.
    pub fn imported() -> impl Iterator<Item = Self> {
        Self::ALL.into_iter().filter(|list| list.is_imported())
    }

    pub fn is_imported(self) -> bool {
        !self.described().passes.is_empty()
    }

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|list| list.name() == name)
    }

    pub fn name(self) -> &'static str {
        self.described().name
    }

    pub fn noun(self) -> &'static str {
        self.described().noun
    }

    pub fn title(self) -> &'static str {
        self.described().title
    }

    pub fn specs(self) -> &'static [FieldSpec] {
        self.described().fields
    }

    pub fn spec(self, field: Field) -> Option<&'static FieldSpec> {
        match field {
            Field::Step(_) => self.has(Field::STEPS).then_some(&FieldSpec::STEP),
            _ => self.specs().iter().find(|spec| spec.field == field),
        }
    }

    /// Whether its records have a value for the field.
    pub fn has(self, field: Field) -> bool {
        self.spec(field).is_some_and(|spec| spec.origin != Origin::File)
    }

    pub fn accounts(self) -> Option<&'static Accounts> {
        self.described().accounts.as_ref()
    }

    /// Whether each record is an account in the ledger, with a balance and a standing.
    pub fn has_accounts(self) -> bool {
        self.accounts().is_some()
    }

    /// Whether the field shows the standing of this list's accounts.
    pub fn is_standing(self, field: Field) -> bool {
        self.accounts().is_some_and(|accounts| accounts.standing == field)
    }

    pub fn is_sortable_by(self, field: Field) -> bool {
        self.has(field) && self.spec(field).is_some_and(|spec| spec.is_sortable)
    }

    /// The fields that its table has columns for.
    pub fn stored(self) -> impl Iterator<Item = &'static FieldSpec> + Clone {
        self.specs().iter().filter(|spec| spec.is_stored())
    }

    /// The same, by name alone.
    pub fn fields(self) -> Vec<Field> {
        self.fields_where(FieldSpec::is_stored)
    }

    pub fn fields_where(self, test: impl Fn(&FieldSpec) -> bool) -> Vec<Field> {
        self.specs().iter().filter(|spec| test(spec)).map(|spec| spec.field).collect()
    }

    pub fn exported(self) -> Vec<Field> {
        self.fields_where(|spec| spec.is_exported)
    }

    pub fn groupings(self) -> Vec<Field> {
        self.fields_where(|spec| spec.is_grouped)
    }

    /// How its records name those of another list, if they do.
    pub fn reference_to(self, other: Self) -> Option<&'static Reference> {
        self.described().references.iter().find(|reference| reference.list == other)
    }

    /// The lists whose records name its own.
    pub fn dependents(self) -> impl Iterator<Item = Self> {
        Self::ALL.into_iter().filter(move |other| other.reference_to(self).is_some())
    }

    /// Its form's plain fields in their groups, each with its title if it folds.
    pub fn form(self) -> Vec<(Option<&'static str>, Vec<Field>)> {
        let groups = self.described().form;
        let named = |group: &FormGroup| match *group {
            FormGroup::Open(names) | FormGroup::Folded(_, names) => {
                names.iter().copied().map(Field::Named).collect()
            }
            FormGroup::Rest(_) => Vec::new(),
        };
        let placed: Vec<Field> = groups.iter().flat_map(named).collect();
        let rest = || self.fields_where(|spec| spec.is_plain() && !placed.contains(&spec.field));
        let filled = groups.iter().map(|group| match *group {
            FormGroup::Open(_) => (None, named(group)),
            FormGroup::Folded(title, _) => (Some(title), named(group)),
            FormGroup::Rest(title) => (Some(title), rest()),
        });
        filled.filter(|(_, fields)| !fields.is_empty()).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{FieldKind, Money, Value};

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
    fn a_form_has_each_plain_field_once() {
        for list in List::ALL {
            let mut drawn: Vec<_> = list.form().into_iter().flat_map(|(_, group)| group).collect();
            let mut plain = list.fields_where(FieldSpec::is_plain);
            drawn.sort();
            plain.sort();
            assert_eq!(drawn, plain);
        }
    }

    #[test]
    fn each_stored_field_holds_a_value_of_its_kind() {
        for list in List::ALL {
            for spec in list.stored().filter(|spec| spec.origin != Origin::Generated) {
                let value = match spec.kind {
                    FieldKind::Text => Value::text("x"),
                    FieldKind::Money => Value::Money(Money::from_minor(7)),
                    FieldKind::Flag => {
                        Value::Flag(Record::blank(list).get(spec.field) == Value::Flag(false))
                    }
                    FieldKind::Birthday => Value::Birthday("1942".parse().unwrap()),
                    FieldKind::Percent => Value::Percent(crate::Hundredths(7)),
                    FieldKind::Moment
                        if matches!(Record::blank(list).get(spec.field), Value::Day(_)) =>
                    {
                        Value::Day("2031-03-04".parse().unwrap())
                    }
                    FieldKind::Moment => Value::Moment("2031-03-04T20:30:00".parse().unwrap()),
                    FieldKind::Number => Value::Number(7),
                };
                let record = Record::from_values(list, [(spec.field, value.clone())]);
                assert_eq!(record.get(spec.field), value, "{spec:?}");
            }
        }
    }

    #[test]
    fn fields_are_written_as_released_books_hold_them() {
        let (text, paid) = (r#"["opening_balance",{"step":3}]"#, crate::StepId::PAID);
        let fields = [Field::OPENING_BALANCE, Field::Step(paid)];
        assert_eq!(serde_json::to_string(&fields).unwrap(), text);
        assert_eq!(serde_json::from_str::<[Field; 2]>(text).unwrap(), fields);
        assert!(serde_json::from_str::<Field>(r#""name; DROP TABLE book""#).is_err());
    }
}
