//! One row of a table, as cells of text.

use csv::StringRecord;

use super::{
    converted::{ANNOTATION, MERGED},
    remarks::Remark,
};
use crate::formula_guard::unguard;

/// The kind of file that a table came from.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum FileFormat {
    #[default]
    Delimited,
    Workbook,
    Json,
    VcardOrCalendar,
}

impl FileFormat {
    /// Whether the table is a converted copy, whose rows each start with their line in the source.
    pub fn is_converted(self) -> bool {
        self != Self::Delimited
    }
}

/// One row, and the line of the file on which it starts.
#[derive(Clone, Default)]
pub struct Row {
    pub line: u64,
    /// The cells as they were read, with the first cell and the annotations of a converted table.
    pub(super) raw: StringRecord,
    pub(super) format: FileFormat,
}

impl Row {
    /// A cell without the space around it. A short row has blank cells at its end.
    pub fn cell(&self, index: usize) -> &str {
        if self.format.is_converted() {
            self.raw.get(index + 1).map_or("", |cell| self.shown(cell))
        } else {
            self.raw.get(index).map_or("", |cell| unguard(trimmed(cell)))
        }
    }

    pub fn cells(&self) -> impl Iterator<Item = &str> {
        let line_cells = usize::from(self.format.is_converted());
        self.raw.iter().skip(line_cells).map(|cell| self.shown(cell))
    }

    /// The cells that are not blank.
    pub fn filled(&self) -> impl Iterator<Item = &str> {
        self.cells().filter(|cell| !cell.is_empty())
    }

    /// The exact number in a workbook's cell, if the cell shows fewer decimals.
    pub fn unrounded(&self, index: usize) -> Option<&str> {
        self.annotation(index).filter(|annotation| *annotation != MERGED)
    }

    /// Whether a workbook's cell only repeats the merged cell above it.
    pub fn is_merged_copy(&self, index: usize) -> bool {
        self.annotation(index) == Some(MERGED)
    }

    pub fn remark(&self) -> Option<Remark<'_>> {
        let (_, remark) = self.line_cell()?.split_once(' ')?;
        Remark::parse(remark)
    }

    /// The line in the source that a converted row came from.
    pub(super) fn source_line(&self) -> Option<u64> {
        self.line_cell()?.split(' ').next()?.parse().ok()
    }

    /// A converted row's first cell: its line in the source, and after a space any remark.
    fn line_cell(&self) -> Option<&str> {
        if self.format.is_converted() { self.raw.get(0) } else { None }
    }

    /// A raw cell without its annotation and the space around it.
    fn shown<'a>(&self, cell: &'a str) -> &'a str {
        match self.format {
            FileFormat::Workbook => trimmed(cell.split(ANNOTATION).next().unwrap_or(cell)),
            _ => trimmed(cell),
        }
    }

    fn annotation(&self, index: usize) -> Option<&str> {
        if self.format != FileFormat::Workbook {
            return None;
        }
        let (_, annotation) = self.raw.get(index.checked_add(1)?)?.split_once(ANNOTATION)?;
        Some(annotation)
    }
}

/// Trims white space, byte-order marks, zero-width spaces and the end-of-file mark of DOS.
fn trimmed(cell: &str) -> &str {
    cell.trim_matches(|c: char| {
        c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}' | '\u{1a}')
    })
}
