//! What a list says about each of its fields.

use serde::{Deserialize, Serialize};

use super::{field::Field, step_id::StepId};

/// What sort of value a field holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum FieldKind {
    Text,
    Money,
    Flag,
    Birthday,
    /// A date, with or without a time. Rules test only the date.
    Moment,
    Number,
    /// A percentage from 0 to 100, or nothing.
    Percent,
}

impl FieldKind {
    pub fn may_be_empty(self) -> bool {
        matches!(self, Self::Text | Self::Birthday | Self::Percent)
    }
}

/// Where a field's value comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FieldOrigin {
    /// A form or a file gives the value.
    Entered,
    /// The value is written with a new record, and from then on the book maintains it.
    Maintained,
    /// SQLite works out the field's column.
    Generated,
    /// The field has no column, and is worked out from its record when it is asked for.
    Computed,
    /// The field has no column. SQL works it out from other records, for the rows that are shown.
    Queried,
    /// Only files have the field; records do not.
    FileOnly,
}

/// What a text field's values look like. A file may have several columns for a field of any shape
/// but `Plain`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TextShape {
    Plain,
    Email,
    Phone,
    Link,
    /// A part of a postal address.
    Place,
}

/// The description of one field in one list.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct FieldSpec {
    pub field: Field,
    pub label: &'static str,
    pub kind: FieldKind,
    pub shape: TextShape,
    pub origin: FieldOrigin,
    /// The name of the field's SQL column, where that is not the field's own.
    pub column: Option<&'static str>,
    /// The field's name in exports, where that is not its own.
    pub export_name: Option<&'static str>,
    /// All the texts that the field can hold. Empty if it can hold any.
    pub choices: &'static [&'static str],
    /// Other programs' headers for the field, the most telling first. They are separated by spaces,
    /// and have no case, accents or punctuation.
    pub headers: &'static str,
    /// The help under the field's input. `{date}` and `{credit}` stand for a date and a negative
    /// amount, as the book writes them.
    pub hint: &'static str,
    /// The `inputmode` that chooses a phone's keyboard.
    pub keyboard: &'static str,
    /// The most characters that the field's text may have.
    pub longest: usize,
    pub is_multiline: bool,
    pub is_required: bool,
    pub is_internal: bool,
    pub is_exported: bool,
    pub is_imported: bool,
    pub needs_exact_header: bool,
    pub is_sortable: bool,
    pub is_indexed: bool,
    pub has_partial_index: bool,
    pub is_grouped: bool,
    pub has_own_input: bool,
}

pub const fn text(label: &'static str) -> FieldSpec {
    FieldSpec::new(FieldKind::Text, label)
}

pub const fn money(label: &'static str) -> FieldSpec {
    FieldSpec::new(FieldKind::Money, label)
}

pub const fn flag(label: &'static str) -> FieldSpec {
    FieldSpec::new(FieldKind::Flag, label)
}

pub const fn birthday(label: &'static str) -> FieldSpec {
    FieldSpec::new(FieldKind::Birthday, label)
}

pub const fn moment(label: &'static str) -> FieldSpec {
    FieldSpec::new(FieldKind::Moment, label)
}

pub const fn number(label: &'static str) -> FieldSpec {
    FieldSpec::new(FieldKind::Number, label)
}

pub const fn percent(label: &'static str) -> FieldSpec {
    FieldSpec::new(FieldKind::Percent, label).keyboard("decimal")
}

impl FieldSpec {
    /// The most characters in an ordinary text.
    pub const LONGEST_TEXT: usize = 1_000;
    /// The most characters in a [long text](Self::long_text).
    const MAX_LONG_TEXT: usize = 100_000;
    /// The description that all of a book's steps share. Its `field` is only the first of them.
    pub const STEP: Self = Self {
        field: Field::Step(StepId::CONFIRMED),
        ..flag("Step").origin(FieldOrigin::Computed)
    };

    /// A plain field: it is in forms, details, columns, search, rules, imports and exports.
    const fn new(kind: FieldKind, label: &'static str) -> Self {
        Self {
            // `fields!` gives the name.
            field: Field::Named(""),
            label,
            kind,
            shape: TextShape::Plain,
            origin: FieldOrigin::Entered,
            column: None,
            export_name: None,
            choices: &[],
            headers: "",
            hint: "",
            keyboard: "text",
            longest: Self::LONGEST_TEXT,
            is_multiline: false,
            is_required: false,
            is_internal: false,
            is_exported: true,
            is_imported: true,
            needs_exact_header: false,
            is_sortable: true,
            is_indexed: false,
            has_partial_index: false,
            is_grouped: false,
            has_own_input: false,
        }
    }

    /// Whether the list's table has a column for the field.
    pub fn is_stored(&self) -> bool {
        !matches!(self.origin, FieldOrigin::Computed | FieldOrigin::Queried | FieldOrigin::FileOnly)
    }

    /// Whether a form's ordinary input sets the field.
    pub fn is_plain(&self) -> bool {
        self.origin == FieldOrigin::Entered && !self.is_internal && !self.has_own_input
    }

    /// Whether the field can be edited in a cell of the list, where one line is typed.
    pub fn is_cell(&self) -> bool {
        let is_entered_date = self.kind == FieldKind::Moment && self.origin == FieldOrigin::Entered;
        is_entered_date || (self.is_plain() && !self.is_multiline)
    }

    /// Whether pages are told when no record has a value in the field. Only fields with an index
    /// qualify, since that answers the question at once.
    pub fn is_hidden_when_unused(&self) -> bool {
        (self.is_indexed || self.has_partial_index)
            && !self.is_required
            && matches!(self.kind, FieldKind::Text | FieldKind::Birthday)
    }

    pub const fn named(self, name: &'static str) -> Self {
        Self { field: Field::Named(name), ..self }
    }

    pub const fn origin(self, origin: FieldOrigin) -> Self {
        Self { origin, ..self }
    }

    pub const fn in_column(self, name: &'static str) -> Self {
        Self { column: Some(name), ..self }
    }

    pub const fn exported_as(self, name: &'static str) -> Self {
        Self { export_name: Some(name), ..self }
    }

    pub const fn one_of(self, choices: &'static [&'static str]) -> Self {
        Self { choices, ..self }
    }

    /// Sets other programs' headers for the field. Its own name is always understood, after these.
    pub const fn headers(self, headers: &'static str) -> Self {
        Self { headers, ..self }
    }

    /// Has an import know the field only by the very header that exports give it. This is for a
    /// name under which other programs have values that mean something else.
    pub const fn exact_header(self) -> Self {
        Self { needs_exact_header: true, ..self }
    }

    pub const fn hint(self, hint: &'static str) -> Self {
        Self { hint, ..self }
    }

    pub const fn keyboard(self, keyboard: &'static str) -> Self {
        Self { keyboard, ..self }
    }

    /// Sets what the values look like, and the phone's keyboard to match.
    pub const fn shaped(self, shape: TextShape) -> Self {
        let keyboard = match shape {
            TextShape::Email => "email",
            TextShape::Phone => "tel",
            TextShape::Link => "url",
            TextShape::Plain | TextShape::Place => "text",
        };
        Self { shape, keyboard, ..self }
    }

    /// Makes a field that only imports have, to work other fields out from.
    pub const fn import_only(self) -> Self {
        Self { origin: FieldOrigin::FileOnly, is_exported: false, ..self }
    }

    pub const fn multiline(self) -> Self {
        Self { is_multiline: true, ..self }
    }

    /// Makes the field free text of many lines, which no list is sorted by.
    pub const fn long_text(self) -> Self {
        Self { longest: Self::MAX_LONG_TEXT, is_multiline: true, is_sortable: false, ..self }
    }

    /// Forbids an empty value.
    pub const fn required(self) -> Self {
        Self { is_required: true, ..self }
    }

    /// Hides a field that holds ids or bits, which mean nothing to a reader.
    pub const fn internal(self) -> Self {
        Self { is_internal: true, is_sortable: false, ..self }
    }

    /// Forbids sorting by the field.
    pub const fn unsorted(self) -> Self {
        Self { is_sortable: false, ..self }
    }

    /// Keeps the field out of imports. Exports still have it.
    pub const fn not_imported(self) -> Self {
        Self { is_imported: false, ..self }
    }

    /// Keeps the field out of exports. Imports still read it.
    pub const fn not_exported(self) -> Self {
        Self { is_exported: false, ..self }
    }

    /// Keeps the field out of both imports and exports.
    pub const fn not_in_files(self) -> Self {
        Self { is_exported: false, is_imported: false, ..self }
    }

    /// Says that a migration has made the index `{list}_by_{field}`. Without one, a sort reads the
    /// whole list.
    pub const fn indexed(self) -> Self {
        Self { is_indexed: true, ..self }
    }

    /// Says that a migration has made an index of the records that have a value in the field, so
    /// that its column can be hidden while none has.
    pub const fn partially_indexed(self) -> Self {
        Self { has_partial_index: true, ..self }
    }

    /// Lets the list be grouped by the field.
    pub const fn grouped(self) -> Self {
        Self { is_grouped: true, ..self }
    }

    /// Says that the list's own form draws the field's input.
    pub const fn own_input(self) -> Self {
        Self { has_own_input: true, ..self }
    }
}
