//! What can be asked of a [`List`], and is answered from its description.

use crate::schema::{Accounts, Field, FieldOrigin, FieldSpec, FormGroup, List, Reference};

impl List {
    /// The list that the app opens on.
    pub const FIRST: Self = Self::ALL[0];

    /// The lists whose records can come from a file.
    pub fn imported() -> impl Iterator<Item = Self> {
        Self::ALL.into_iter().filter(|list| list.is_imported())
    }

    pub fn is_imported(self) -> bool {
        !self.description().passes.is_empty()
    }

    /// Whether the list's records can be imported as history, which posts nothing.
    pub fn takes_history(self) -> bool {
        self.has(Field::IS_HISTORY)
    }

    /// Whether the list's records are issued documents, which an import adds but never changes.
    pub fn is_of_documents(self) -> bool {
        self.has(Field::IMPORTED)
    }

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|list| list.name() == name)
    }

    pub fn name(self) -> &'static str {
        self.description().name
    }

    pub fn noun(self) -> &'static str {
        self.description().noun
    }

    pub fn title(self) -> &'static str {
        self.description().title
    }

    pub fn specs(self) -> &'static [FieldSpec] {
        self.description().fields
    }

    /// The list's description of a field, even of one that only its files have.
    pub fn spec(self, field: Field) -> Option<&'static FieldSpec> {
        match field {
            Field::Step(_) => self.has(Field::STEPS).then_some(&FieldSpec::STEP),
            _ => self.specs().iter().find(|spec| spec.field == field),
        }
    }

    /// Whether the list's records have a value for the field.
    pub fn has(self, field: Field) -> bool {
        self.spec(field).is_some_and(|spec| spec.origin != FieldOrigin::FileOnly)
    }

    pub fn accounts(self) -> Option<&'static Accounts> {
        self.description().accounts.as_ref()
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

    /// The descriptions of the fields that the list's table has columns for.
    pub fn stored(self) -> impl Iterator<Item = &'static FieldSpec> + Clone {
        self.specs().iter().filter(|spec| spec.is_stored())
    }

    /// The names of the fields that the list's table has columns for.
    pub fn fields(self) -> Vec<Field> {
        self.fields_where(FieldSpec::is_stored)
    }

    /// The stored fields that can be set, which are all but those that SQLite works out. Their
    /// values are enough to make a record anew.
    pub fn writable_fields(self) -> Vec<Field> {
        self.fields_where(|spec| spec.is_stored() && spec.origin != FieldOrigin::Generated)
    }

    pub fn fields_where(self, test: impl Fn(&FieldSpec) -> bool) -> Vec<Field> {
        self.specs().iter().filter(|spec| test(spec)).map(|spec| spec.field).collect()
    }

    pub fn exported(self) -> Vec<Field> {
        self.fields_where(|spec| spec.is_exported)
    }

    /// The fields that the list can be grouped by.
    pub fn groupings(self) -> Vec<Field> {
        self.fields_where(|spec| spec.is_grouped)
    }

    /// How the list's records refer to those of `other`, if they do.
    pub fn reference_to(self, other: Self) -> Option<&'static Reference> {
        self.description().references.iter().find(|reference| reference.list == other)
    }

    /// The lists whose records refer to this list's.
    pub fn dependents(self) -> impl Iterator<Item = Self> {
        Self::ALL.into_iter().filter(move |other| other.reference_to(self).is_some())
    }

    /// The plain fields of the list's form, in their groups. A group that folds has a title.
    pub fn form(self) -> Vec<(Option<&'static str>, Vec<Field>)> {
        let groups = self.description().form;
        let is_unplaced = |spec: &FieldSpec| {
            spec.is_plain()
                && !groups.iter().any(|group| group.named_fields().contains(&spec.field))
        };
        let filled = groups.iter().map(|group| match *group {
            FormGroup::Open(fields) => (None, fields.to_vec()),
            FormGroup::Folded(title, fields) => (Some(title), fields.to_vec()),
            FormGroup::Rest(title) => (Some(title), self.fields_where(is_unplaced)),
        });
        filled.filter(|(_, fields)| !fields.is_empty()).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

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
}
