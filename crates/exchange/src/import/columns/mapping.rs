//! A file's headers, and the columns that each field is read from.

use greenroom_model::{ColumnName, Excerpt, Field, FieldKind, FieldSpec, text::fold};

use crate::{import::context::ImportContext, read::Row};

/// The fewest columns that an export of ours has ever had. A narrower file is not taken for one.
const MIN_OWN_EXPORT_COLUMNS: usize = 9;
/// A value that the user gave for all rows counts as a column, with an index from here on.
const FIRST_FIXED_INDEX: usize = usize::MAX / 2;

/// Whether a field holds money, or one side of an account.
pub fn is_amount(field: Field) -> bool {
    matches!(field, Field::DEBIT | Field::CREDIT) || field.kind() == FieldKind::Money
}

/// Whether this is the header that our exports give the field.
pub fn is_export_header(header: &str, spec: &FieldSpec) -> bool {
    header.eq_ignore_ascii_case(spec.export_name.unwrap_or(&spec.field.name()))
}

/// A column that a field is read from.
#[derive(Clone, Copy, PartialEq)]
pub struct FieldSource {
    pub field: Field,
    pub index: usize,
    /// Which of a row's addresses the column is a part of. With `None`, it goes with any.
    pub address: Option<u8>,
}

/// A header row, and the fields found in it.
#[derive(Clone)]
pub struct Columns {
    pub line: u64,
    pub headers: Vec<String>,
    /// The sources of one field are in the order in which they are tried.
    pub sources: Vec<FieldSource>,
    /// The headers that the user chose for fields, now or for an earlier file.
    pub map: Vec<(Field, String)>,
    /// Whether some of `map` comes from an earlier file.
    pub is_remembered: bool,
    /// Whether the file is an export of ours, whose values are taken as they stand.
    pub is_own_export: bool,
    fixed_values: Vec<String>,
}

impl Columns {
    /// Takes a row as headers, with no field read from any yet.
    pub(super) fn new(row: &Row, context: &ImportContext, map: Vec<(Field, String)>) -> Self {
        let headers: Vec<String> = row.cells().map(str::to_owned).collect();
        let is_exported = |header: &String| {
            let mut specs = context.list.specs().iter();
            specs.any(|spec| spec.is_exported && is_export_header(header, spec))
        };
        Self {
            line: row.line,
            is_own_export: headers.len() >= MIN_OWN_EXPORT_COLUMNS
                && headers.iter().all(is_exported),
            headers,
            sources: Vec::new(),
            map,
            is_remembered: false,
            fixed_values: Vec::new(),
        }
    }

    /// The headers without their order, case or accents. Files with one signature share a mapping.
    pub fn signature(&self) -> String {
        let mut headers: Vec<_> = self.headers.iter().map(|header| fold(header)).collect();
        headers.retain(|header| !header.is_empty());
        headers.sort();
        headers.join("\n")
    }

    /// Adds a column after the field's others, and before any value that the user gave for it.
    pub(super) fn add(&mut self, field: Field, index: usize) {
        let first_fixed = self.sources.iter().position(|source| source.index >= FIRST_FIXED_INDEX);
        let at = first_fixed.unwrap_or(self.sources.len());
        self.sources.insert(at, FieldSource { field, index, address: None });
    }

    /// Gives a field a value for the rows that have none.
    pub(super) fn add_fixed_value(&mut self, field: Field, value: &str) {
        self.add(field, FIRST_FIXED_INDEX + self.fixed_values.len());
        self.fixed_values.push(value.trim().to_owned());
    }

    /// Whether the user has chosen the field's column, or chosen that it has none.
    pub fn is_mapped(&self, field: Field) -> bool {
        self.map.iter().any(|(mapped, _)| *mapped == field)
    }

    pub fn sources_of(&self, field: Field) -> impl Iterator<Item = &FieldSource> {
        self.sources.iter().filter(move |source| source.field == field)
    }

    /// The index of the field's first column.
    pub fn index(&self, field: Field) -> Option<usize> {
        self.sources_of(field).next().map(|source| source.index)
    }

    pub fn has(&self, field: Field) -> bool {
        self.index(field).is_some()
    }

    /// Whether any field is read from the column.
    pub fn is_used(&self, index: usize) -> bool {
        self.sources.iter().any(|source| source.index == index)
    }

    /// The sources that are columns of the file, and not fixed values.
    pub fn in_file(&self) -> impl Iterator<Item = &FieldSource> {
        self.sources.iter().filter(|source| source.index < FIRST_FIXED_INDEX)
    }

    /// A column's header, which is blank if it has none.
    pub fn header(&self, index: usize) -> &str {
        self.headers.get(index).map_or("", String::as_str)
    }

    /// A row's cell, or the fixed value with this index.
    pub fn cell<'a>(&'a self, row: &'a Row, index: usize) -> &'a str {
        match index.checked_sub(FIRST_FIXED_INDEX) {
            Some(fixed) => self.fixed_values.get(fixed).map_or("", String::as_str),
            None => row.cell(index),
        }
    }

    /// How a message names a column.
    pub fn name(&self, index: usize) -> ColumnName {
        match self.header(index) {
            "" if index >= FIRST_FIXED_INDEX => ColumnName::FixedValue,
            "" => ColumnName::Number(index + 1),
            header => ColumnName::Header(Excerpt::of(header)),
        }
    }
}
