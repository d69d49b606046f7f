//! Splitting delimited text into rows, in bounded memory.

use std::{
    cell::Cell,
    io::{self, Read},
    rc::Rc,
};

use greenroom_model::{ImportFailure, SyntaxFault};

use super::{
    byte_filter::ByteFilter,
    converted::MAX_ROW_BYTES,
    row::{FileFormat, Row},
};

/// A last row that is added to the text. The CSV reader lets an open quote swallow the rest of a
/// file without a word, which shows when this row turns up inside a value.
const SENTINEL: &str = "\u{1}end\u{1}";
const BUFFER_BYTES: usize = 1 << 16;

/// One pass over a table's rows, which leaves out the blank ones.
pub struct RowReader<'a> {
    reader: csv::Reader<Box<dyn Read + 'a>>,
    /// The bytes that have been read since the current row began.
    row_bytes: Rc<Cell<usize>>,
    /// Only the rows after this line are given.
    after_line: Option<u64>,
    row: Row,
}

impl<'a> RowReader<'a> {
    pub(super) fn new(
        text: impl Read + 'a,
        separator: u8,
        has_quoting: bool,
        format: FileFormat,
    ) -> Self {
        let row_bytes = Rc::new(Cell::new(0));
        let text = text.chain(io::Cursor::new(format!("\n{SENTINEL}\n")));
        let source: Box<dyn Read> = Box::new(RowLimit {
            inner: without_leading_spaces(text, separator),
            row_bytes: row_bytes.clone(),
        });
        let reader = csv::ReaderBuilder::new()
            .delimiter(separator)
            .has_headers(false)
            .flexible(true)
            .quoting(has_quoting)
            .buffer_capacity(BUFFER_BYTES)
            .from_reader(source);
        Self { reader, row_bytes, after_line: None, row: Row { format, ..Row::default() } }
    }

    /// Leaves out the rows up to and including this line.
    pub(super) fn below(self, line: u64) -> Self {
        Self { after_line: Some(line), ..self }
    }

    pub fn next(&mut self) -> Result<Option<&Row>, ImportFailure> {
        loop {
            let start_line = self.reader.position().line();
            self.row_bytes.set(0);
            match self.reader.read_record(&mut self.row.raw) {
                Ok(true) => {}
                Ok(false) => return Ok(None),
                Err(_) if self.row_bytes.get() > MAX_ROW_BYTES => {
                    return Err(ImportFailure::at(start_line, SyntaxFault::RowTooLong));
                }
                Err(error) => return Err(io::Error::from(error).into()),
            }
            let text = self.row.raw.as_slice();
            if text == SENTINEL {
                return Ok(None);
            }
            let next_line = self.reader.position().line();
            let breaks = text.bytes().filter(|byte| *byte == b'\n').count() as u64;
            if text.strip_suffix('\n').is_some_and(|text| text.ends_with(SENTINEL)) {
                return Err(ImportFailure::at(next_line - breaks, SyntaxFault::UnclosedQuote));
            }
            self.row.line = self.row.source_line().unwrap_or(next_line.saturating_sub(breaks + 1));
            let is_filled = self.row.filled().next().is_some() || self.row.remark().is_some();
            if is_filled && self.after_line.is_none_or(|line| self.row.line > line) {
                return Ok(Some(&self.row));
            }
        }
    }
}

/// A reader that fails once too much has been read for one row, so that memory stays bounded.
struct RowLimit<R> {
    inner: R,
    row_bytes: Rc<Cell<usize>>,
}

impl<R: Read> Read for RowLimit<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let read = self.inner.read(buffer)?;
        self.row_bytes.set(self.row_bytes.get() + read);
        if self.row_bytes.get() > MAX_ROW_BYTES {
            return Err(io::ErrorKind::FileTooLarge.into());
        }
        Ok(read)
    }
}

/// Where in a cell the last byte was.
#[derive(Clone, Copy, PartialEq)]
enum InCell {
    Start,
    Plain,
    Quoted,
    AfterQuote,
}

/// Drops the spaces before a cell, because the CSV reader takes the quote of `a, "b"` for text.
fn without_leading_spaces(inner: impl Read, separator: u8) -> impl Read {
    let mut state = InCell::Start;
    let filter = move |byte| {
        state = match (state, byte) {
            (InCell::Quoted, b'"') => InCell::AfterQuote,
            (InCell::Quoted, _) | (InCell::Start | InCell::AfterQuote, b'"') => InCell::Quoted,
            _ if byte == separator || byte == b'\n' => InCell::Start,
            (InCell::Start, b' ') => return None,
            _ => InCell::Plain,
        };
        Some(byte)
    };
    ByteFilter { inner, filter }
}
