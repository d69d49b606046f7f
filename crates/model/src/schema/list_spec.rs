//! What a list says about itself.

use super::{field::Field, field_spec::FieldSpec, list::List, matching::MatchPass};
use crate::schema::ExportFormat;

/// The description of a list, from which its page, queries, imports and exports follow.
pub struct ListSpec {
    /// The plural that names the list in commands, routes and the schema.
    pub name: &'static str,
    /// The word for one record, such as "customer".
    pub noun: &'static str,
    pub title: &'static str,
    /// The list's fields, in the order of an export, so a new one goes last.
    pub fields: &'static [FieldSpec],
    /// The field that says which record a row is.
    pub primary: Field,
    /// The amount that a group adds up, and that a new rule starts from.
    pub amount: Option<Field>,
    /// The flag that makes a record void: it is set apart, takes no time and counts in no total of
    /// `amount`.
    pub void: Option<Field>,
    /// Set if each record is an account in the ledger.
    pub accounts: Option<Accounts>,
    pub references: &'static [Reference],
    pub form: &'static [FormGroup],
    /// Groups of fields. An imported file must have a column for one field of each group.
    pub needed: &'static [&'static [Field]],
    /// How a file's rows are paired with records, from the surest likeness to the least sure. A
    /// list with no passes is not imported.
    pub passes: &'static [MatchPass],
    /// The formats that the list can be exported in.
    pub formats: &'static [ExportFormat],
}

/// The extra description of a list whose records are accounts. Each has entries in the ledger, a
/// balance, and a [`Standing`](crate::Standing) that follows from the balance's sign.
pub struct Accounts {
    /// The field that shows the standing. It has no column: the store works it out.
    pub standing: Field,
    /// The table in which the book keeps the list's count and balance for each standing.
    pub totals_table: &'static str,
}

/// The fields by which each record refers to a record of another list.
pub struct Reference {
    pub list: List,
    /// The field with the other record's name, which the book keeps up to date.
    pub name: Field,
    pub id: Field,
    /// The field with the other record's code. Only files have it, to tell namesakes apart.
    pub code: Field,
}

/// A part of a list's form.
#[derive(PartialEq)]
pub enum FormGroup {
    /// Fields that are always shown.
    Open(&'static [Field]),
    /// A title, and the fields that are folded under it until one has a value.
    Folded(&'static str, &'static [Field]),
    /// The title under which the plain fields that no other group names are folded.
    Rest(&'static str),
}

impl FormGroup {
    /// The fields that the group names itself.
    pub(crate) const fn named_fields(&self) -> &'static [Field] {
        match *self {
            Self::Open(fields) | Self::Folded(_, fields) => fields,
            Self::Rest(_) => &[],
        }
    }
}
