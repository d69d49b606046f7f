//! Any other kind of file as delimited text, so that all are read by one path.
//!
//! Each row starts with the line or row of the source that it came from, for messages to name.

use std::{fs::File, io};

use super::ImportError;

/// In bytes, in a file of any kind.
pub const LONGEST_ROW: usize = 4 << 20;
const MOST_KEYS: usize = 1_000;

/// In a workbook's cell, parts what is shown from the exact number or from [`MERGED`].
pub const ASIDE: char = '\0';
/// Marks a copy of the merged cell above.
pub const MERGED: &str = "^";
/// As the name of a value: it says what the record is instead, and so why it is left out.
pub const SKIP: &str = "\0-";
/// As the name of a value: it says what was decided about the record.
pub const NOTE: &str = "\0+";

pub struct Converted(csv::Writer<File>);

/// Takes a record's line and its values by name.
pub type Take<'a> = &'a mut dyn FnMut(u64, Vec<(String, String)>) -> Result<(), ImportError>;

impl Converted {
    pub fn new() -> io::Result<Self> {
        let mut builder = csv::WriterBuilder::new();
        Ok(Self(
            builder
                .quote_style(csv::QuoteStyle::Always)
                .flexible(true)
                .from_writer(tempfile::tempfile()?),
        ))
    }

    pub fn row(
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

    /// A table of records whose values have names. `read` is called twice: first for the headers.
    pub fn of_named(
        read: impl Fn(Take<'_>) -> Result<(), ImportError>,
    ) -> Result<File, ImportError> {
        let mut headers = Vec::<String>::new();
        read(&mut |line, values| {
            for (name, _) in values {
                if headers.len() == MOST_KEYS {
                    return Err(ImportError::at(
                        line,
                        "the records have over 1,000 different fields",
                    ));
                } else if !headers.contains(&name) && name != SKIP && name != NOTE {
                    headers.push(name);
                }
            }
            Ok(())
        })?;
        let mut table = Self::new()?;
        table.row(0, &headers)?;
        read(&mut |line, values| {
            let value = |header| {
                values.iter().find(|(name, _)| name == header).map_or("", |(_, value)| value)
            };
            let remark =
                [SKIP, NOTE].iter().find_map(|kind| values.iter().find(|(name, _)| name == kind));
            let line =
                remark.map_or(line.to_string(), |(kind, text)| format!("{line} {kind}{text}"));
            Ok(table.row(line, headers.iter().map(value))?)
        })?;
        Ok(table.finish()?)
    }
}
