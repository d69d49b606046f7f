//! Writing any other kind of file as delimited text, so that all are read by one path.
//!
//! Each row starts with the line or row of the source that it came from, for messages to name.

use std::{fs::File, io};

use greenroom_model::{ImportFailure, SyntaxFault};

use super::remarks::{DECIDED, SKIP};

/// The longest row or record, in a file of any kind.
pub const MAX_ROW_BYTES: usize = 4 << 20;
const MAX_HEADERS: usize = 1_000;

/// In a workbook's cell, this follows the shown text. After it is the exact number, or [`MERGED`].
pub const ANNOTATION: char = '\0';
/// The annotation of a copy of the merged cell above.
pub const MERGED: &str = "^";

/// A record's values, as pairs of a name and a value.
pub type NamedValues = Vec<(String, String)>;

/// Takes the line that a record starts on, and its values.
pub type RecordSink<'a> = &'a mut dyn FnMut(u64, NamedValues) -> Result<(), ImportFailure>;

/// A table that is being written to a temporary file.
pub struct ConvertedTable(csv::Writer<File>);

impl ConvertedTable {
    pub fn new() -> io::Result<Self> {
        let writer = csv::WriterBuilder::new()
            .quote_style(csv::QuoteStyle::Always)
            .flexible(true)
            .from_writer(tempfile::tempfile()?);
        Ok(Self(writer))
    }

    pub fn write_row(
        &mut self,
        line: impl ToString,
        cells: impl IntoIterator<Item = impl AsRef<[u8]>>,
    ) -> io::Result<()> {
        self.0.write_field(line.to_string())?;
        Ok(self.0.write_record(cells)?)
    }

    pub fn finish(self) -> io::Result<File> {
        self.0.into_inner().map_err(|failure| failure.into_error())
    }

    /// Converts records whose values have names. `read` is called twice: first for the headers.
    pub fn from_records(
        read: impl Fn(RecordSink<'_>) -> Result<(), ImportFailure>,
    ) -> Result<File, ImportFailure> {
        let mut headers = Vec::<String>::new();
        read(&mut |line, values| {
            for (name, _) in values {
                if headers.len() == MAX_HEADERS {
                    return Err(ImportFailure::at(line, SyntaxFault::TooManyFields));
                }
                if !headers.contains(&name) && name != SKIP && name != DECIDED {
                    headers.push(name);
                }
            }
            Ok(())
        })?;
        let mut table = Self::new()?;
        table.write_row(0, &headers)?;
        read(&mut |line, values| {
            let find = |wanted: &str| values.iter().find(|(name, _)| name == wanted);
            let first_cell = match find(SKIP).or_else(|| find(DECIDED)) {
                Some((kind, code)) => format!("{line} {kind}{code}"),
                None => line.to_string(),
            };
            let cells = headers.iter().map(|header| find(header).map_or("", |(_, value)| value));
            Ok(table.write_row(first_cell, cells)?)
        })?;
        Ok(table.finish()?)
    }
}
