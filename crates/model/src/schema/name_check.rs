//! Checks of field names that run while the crate compiles.
//!
//! The compiler's error is "evaluation panicked", followed by the name at fault. These are
//! `const fn`s, so they loop by hand.

use super::{field::Field, field_spec::FieldSpec, list_spec::ListSpec};

/// Fails if a constant of [`Field`] has a name that none of the lists declares.
pub const fn assert_constants_are_declared(lists: &[&ListSpec]) {
    let mut constants = Field::CONSTANTS;
    while let [constant, rest @ ..] = constants {
        assert!(is_in_any(lists, *constant), "{}", name_of(*constant));
        constants = rest;
    }
}

/// Fails if a list's description names a field that the list does not declare.
pub const fn assert_names_own_fields(list: &ListSpec) {
    assert_declared(list, &[list.primary]);
    assert_declared(list, list.amount.as_slice());
    assert_declared(list, list.void.as_slice());
    if let Some(accounts) = &list.accounts {
        assert_declared(list, &[accounts.standing]);
    }

    let mut references = list.references;
    while let [reference, rest @ ..] = references {
        assert_declared(list, &[reference.name, reference.id]);
        // Only a list that is imported needs the code, to read its own exports back.
        if !list.passes.is_empty() {
            assert_declared(list, &[reference.code]);
        }
        references = rest;
    }

    let mut groups = list.form;
    while let [group, rest @ ..] = groups {
        assert_declared(list, group.named_fields());
        groups = rest;
    }

    let mut needed = list.needed;
    while let [fields, rest @ ..] = needed {
        assert_declared(list, fields);
        needed = rest;
    }

    let mut passes = list.passes;
    while let [pass, rest @ ..] = passes {
        assert_declared(list, pass.keys);
        assert_declared(list, pass.row_has);
        assert_declared(list, pass.row_lacks);
        assert_declared(list, pass.record_lacks);
        passes = rest;
    }
}

const fn assert_declared(list: &ListSpec, mut fields: &[Field]) {
    while let [field, rest @ ..] = fields {
        assert!(is_among(list.fields, *field), "{}", name_of(*field));
        fields = rest;
    }
}

const fn is_in_any(mut lists: &[&ListSpec], field: Field) -> bool {
    while let [list, rest @ ..] = lists {
        if is_among(list.fields, field) {
            return true;
        }
        lists = rest;
    }
    false
}

const fn is_among(mut specs: &[FieldSpec], field: Field) -> bool {
    while let [spec, rest @ ..] = specs {
        if is_same_text(name_of(spec.field), name_of(field)) {
            return true;
        }
        specs = rest;
    }
    false
}

const fn name_of(field: Field) -> &'static str {
    match field {
        Field::Named(name) => name,
        Field::Step(_) => "a step, which no list declares",
    }
}

const fn is_same_text(one: &str, other: &str) -> bool {
    if one.len() != other.len() {
        return false;
    }
    let mut index = 0;
    while index < one.len() {
        if one.as_bytes()[index] != other.as_bytes()[index] {
            return false;
        }
        index += 1;
    }
    true
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::schema::{FormGroup, MatchKind, MatchPass, field_spec::text};

    const VENUES: ListSpec = ListSpec {
        name: "venues",
        noun: "venue",
        title: "Venues",
        fields: &[text("Name").named("name"), text("City").named("city")],
        primary: Field::NAME,
        amount: None,
        void: None,
        accounts: None,
        references: &[],
        form: &[FormGroup::Open(&[Field::NAME, Field::CITY])],
        needed: &[&[Field::NAME]],
        passes: &[],
        formats: &[],
    };

    #[test]
    fn a_list_may_name_its_own_fields() {
        assert_names_own_fields(&VENUES);
    }

    #[test]
    #[should_panic(expected = "ctiy")]
    fn a_misspelt_name_in_a_form_is_named() {
        let form = &[FormGroup::Folded("Address", &[Field::Named("ctiy")])];
        assert_names_own_fields(&ListSpec { form, ..VENUES });
    }

    #[test]
    #[should_panic(expected = "email")]
    fn a_field_of_another_list_in_a_pass_is_named() {
        const PASSES: &[MatchPass] =
            &[MatchPass::by(&[Field::NAME, Field::EMAIL], MatchKind::Same)];
        assert_names_own_fields(&ListSpec { passes: PASSES, ..VENUES });
    }

    #[test]
    #[should_panic(expected = "active")]
    fn a_constant_that_no_list_declares_is_named() {
        assert_constants_are_declared(&[&VENUES]);
    }
}
