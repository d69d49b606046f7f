//! What a list says about each of its fields.

use serde::{Deserialize, Serialize};

use super::Field;

/// What sort of value a field holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum FieldKind {
    Text,
    Money,
    Flag,
    Birthday,
    /// A date, with a time or without. Rules test its date.
    Moment,
    Number,
    /// From 0 to 100, or absent.
    Percent,
}

impl FieldKind {
    pub fn may_be_empty(self) -> bool {
        matches!(self, Self::Text | Self::Birthday | Self::Percent)
    }
}

/// Where a field's value comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    /// A form or a file gives it.
    Entered,
    /// It is written with a new record, and from then on the book keeps it.
    Kept,
    /// SQLite works its column out.
    Generated,
    /// It has no column, and is worked out when it is asked for.
    Computed,
    /// It has no column, and SQL works it out from other records for those that are shown.
    Queried,
    /// Only files have it.
    File,
}

/// What a text field's values look like. A file may have several columns for one that is not plain.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    Plain,
    Email,
    Phone,
    Link,
    /// A part of an address.
    Place,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct FieldSpec {
    pub field: Field,
    pub label: &'static str,
    pub kind: FieldKind,
    pub shape: Shape,
    pub origin: Origin,
    /// The column's name, where that is not the field's.
    pub column: Option<&'static str>,
    /// Its name in exports, where that is not the field's.
    pub export_name: Option<&'static str>,
    /// All that it can hold, if that is a few texts.
    pub choices: &'static [&'static str],
    /// Other programs' headers, the most telling first, without case, accents or punctuation.
    pub headers: &'static str,
    /// `{date}` and `{credit}` stand for a date and a negative amount, as the book writes them.
    pub hint: &'static str,
    /// Which keyboard a phone shows.
    pub keyboard: &'static str,
    /// In characters.
    pub longest: usize,
    pub is_multiline: bool,
    pub is_required: bool,
    pub is_internal: bool,
    pub is_exported: bool,
    pub is_imported: bool,
    pub is_sortable: bool,
    pub is_indexed: bool,
    pub is_watched: bool,
    pub is_grouped: bool,
    pub has_own_input: bool,
}

pub const fn text(label: &'static str) -> FieldSpec {
    FieldSpec::of(FieldKind::Text, label)
}

pub const fn money(label: &'static str) -> FieldSpec {
    FieldSpec::of(FieldKind::Money, label)
}

pub const fn flag(label: &'static str) -> FieldSpec {
    FieldSpec::of(FieldKind::Flag, label)
}

pub const fn birthday(label: &'static str) -> FieldSpec {
    FieldSpec::of(FieldKind::Birthday, label)
}

pub const fn moment(label: &'static str) -> FieldSpec {
    FieldSpec::of(FieldKind::Moment, label)
}

pub const fn number(label: &'static str) -> FieldSpec {
    FieldSpec::of(FieldKind::Number, label)
}

pub const fn percent(label: &'static str) -> FieldSpec {
    FieldSpec::of(FieldKind::Percent, label).keyboard("decimal")
}

impl FieldSpec {
    pub const LONGEST_TEXT: usize = 1_000;
    /// Stands for each of a book's steps.
    pub const STEP: Self = flag("Step").origin(Origin::Computed);

    /// A plain field: it is in forms, details, columns, search, rules, imports and exports.
    const fn of(kind: FieldKind, label: &'static str) -> Self {
        Self {
            field: Field::Named(""),
            label,
            kind,
            shape: Shape::Plain,
            origin: Origin::Entered,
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
            is_sortable: true,
            is_indexed: false,
            is_watched: false,
            is_grouped: false,
            has_own_input: false,
        }
    }

    /// Whether the list's table has a column for it.
    pub fn is_stored(&self) -> bool {
        !matches!(self.origin, Origin::Computed | Origin::Queried | Origin::File)
    }

    /// Whether a form's ordinary input sets it.
    pub fn is_plain(&self) -> bool {
        self.origin == Origin::Entered && !self.is_internal && !self.has_own_input
    }

    /// Whether pages are told if any record has it. An index answers that at once.
    pub fn may_be_vacant(&self) -> bool {
        (self.is_indexed || self.is_watched)
            && !self.is_required
            && matches!(self.kind, FieldKind::Text | FieldKind::Birthday)
    }

    pub const fn named(self, name: &'static str) -> Self {
        Self { field: Field::Named(name), ..self }
    }

    pub const fn origin(self, origin: Origin) -> Self {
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

    /// The field's own name is always understood, after these.
    pub const fn headed(self, headers: &'static str) -> Self {
        Self { headers, ..self }
    }

    pub const fn hint(self, hint: &'static str) -> Self {
        Self { hint, ..self }
    }

    pub const fn keyboard(self, keyboard: &'static str) -> Self {
        Self { keyboard, ..self }
    }

    /// A phone shows the keyboard for it.
    pub const fn shaped(self, shape: Shape) -> Self {
        let keyboard = match shape {
            Shape::Email => "email",
            Shape::Phone => "tel",
            Shape::Link => "url",
            Shape::Plain | Shape::Place => "text",
        };
        Self { shape, keyboard, ..self }
    }

    /// Only imports have it, and work other fields out from it.
    pub const fn only_read(self) -> Self {
        Self { origin: Origin::File, is_exported: false, ..self }
    }

    pub const fn multiline(self) -> Self {
        Self { is_multiline: true, ..self }
    }

    /// Free text of many lines, which nobody sorts by.
    pub const fn prose(self) -> Self {
        Self { longest: 100_000, is_multiline: true, is_sortable: false, ..self }
    }

    /// It is never empty.
    pub const fn required(self) -> Self {
        Self { is_required: true, ..self }
    }

    /// It holds links or bits that mean nothing to a reader.
    pub const fn internal(self) -> Self {
        Self { is_internal: true, is_sortable: false, ..self }
    }

    /// No list is sorted by it.
    pub const fn unsorted(self) -> Self {
        Self { is_sortable: false, ..self }
    }

    /// Exports have it, and imports pass it over.
    pub const fn not_imported(self) -> Self {
        Self { is_imported: false, ..self }
    }

    /// Imports read it, and exports leave it out.
    pub const fn not_exported(self) -> Self {
        Self { is_exported: false, ..self }
    }

    /// Neither imports nor exports have it.
    pub const fn not_in_files(self) -> Self {
        Self { is_exported: false, is_imported: false, ..self }
    }

    /// A migration has made the index `{list}_by_{field}`. Without one, a sort reads the whole list.
    pub const fn indexed(self) -> Self {
        Self { is_indexed: true, ..self }
    }

    /// A migration has made an index of the records that have it, so its column can give way while none does.
    pub const fn watched(self) -> Self {
        Self { is_watched: true, ..self }
    }

    /// The list can be grouped by it.
    pub const fn grouped(self) -> Self {
        Self { is_grouped: true, ..self }
    }

    /// The list's own form draws its input.
    pub const fn own_input(self) -> Self {
        Self { has_own_input: true, ..self }
    }
}
