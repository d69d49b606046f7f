//! The start of an import: opening a file, and finding its header and its columns.

use std::fs::File;

use greenroom_model::{ColumnLayout, Field, ImportFailure, ImportNote, ImportOptions};

use super::{
    columns::{Columns, check_columns, find_header, guess_by_values},
    context::ImportContext,
    first_pass::FileScan,
    second_pass::ScannedFile,
};
use crate::{
    progress::Progress,
    read::{Row, TextTable},
};

/// The number of rows by whose values the columns are guessed.
const SAMPLE_ROWS: usize = 200;

/// A file whose header has been found, whether or not that is enough to import it.
pub struct OpenedFile {
    table: TextTable,
    columns: Columns,
    context: ImportContext,
    options: ImportOptions,
    /// What has been decided about the file as a whole.
    notes: Vec<ImportNote>,
    progress: Progress,
}

impl OpenedFile {
    pub fn open(
        file: File,
        context: ImportContext,
        options: ImportOptions,
        progress: Progress,
    ) -> Result<Self, ImportFailure> {
        let has_needed_columns = |sheet: &mut TextTable| {
            find_header(sheet, &context, &options)
                .is_ok_and(|(columns, _)| check_columns(&columns, &context, &options).is_ok())
        };
        let mut table =
            TextTable::open(file, &options, &progress, context.list, has_needed_columns)?;
        let (mut columns, title_rows) = find_header(&mut table, &context, &options)?;
        let sample = first_rows(&table, columns.line)?;
        let mut notes = table.notes();
        if title_rows > 0 {
            notes.push(ImportNote::TitleRows(title_rows, columns.line));
        }
        if columns.is_remembered {
            notes.push(ImportNote::MappingRemembered);
        }
        notes.extend(guess_by_values(&mut columns, &context, &sample));
        Ok(Self { table, columns, context, options, notes, progress })
    }

    /// The file's headers, and the field that each would be read as.
    pub fn layout(&self) -> ColumnLayout {
        ColumnLayout {
            headers: self.columns.headers.clone(),
            fields: self.columns.in_file().map(|source| (source.field, source.index)).collect(),
            is_remembered: self.columns.is_remembered,
        }
    }

    /// The signature of the file's headers, and the columns that the user has chosen for those.
    pub fn mapping(&self) -> (String, Vec<(Field, String)>) {
        (self.columns.signature(), self.columns.map.clone())
    }

    /// Checks the columns, and makes the first pass over the rows.
    pub fn scan(self) -> Result<ScannedFile, ImportFailure> {
        let Self { table, columns, context, options, notes, progress } = self;
        check_columns(&columns, &context, &options)?;
        let scan = FileScan::run(&table, columns, &context, &options, &progress)?;
        ScannedFile::new(table, scan, context, options, notes, progress)
    }
}

/// The first rows below the header. They end at a faulty row, which the first pass reports.
fn first_rows(table: &TextTable, header_line: u64) -> Result<Vec<Row>, ImportFailure> {
    let mut rows = table.rows_below(header_line)?;
    let mut sample = Vec::new();
    while sample.len() < SAMPLE_ROWS
        && let Ok(Some(row)) = rows.next()
    {
        sample.push(row.clone());
    }
    Ok(sample)
}
