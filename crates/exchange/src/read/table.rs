//! A delimited text file as rows of cells, which can be read through more than once.

use std::{
    cell::Cell,
    fs::File,
    io::{
        Read, {self},
    },
    rc::Rc,
};

use csv::StringRecord;
use encoding_rs::{Encoding, UTF_8};
use greenroom_model::{ImportOptions, List, Quotes, text::quoted};

use super::{
    ImportError, Progress, calendar,
    converted::{ASIDE, Converted, LONGEST_ROW, MERGED, NOTE, SKIP},
    decode,
    formula::unguard,
    json,
    sieve::Sieve,
    vcard, workbook,
};

const SEPARATORS: [u8; 4] = *b",;\t|";
/// Added as a last row. The CSV reader lets an open quote swallow the rest of a file without a word.
const END: &str = "\u{1}end\u{1}";

pub struct TextTable {
    file: File,
    encoding: &'static Encoding,
    /// The one that the user's file is in, if that is only a guess.
    guessed: Option<&'static Encoding>,
    pub separator: u8,
    has_quoting: bool,
    /// Whether it is a [`Converted`] copy of another kind of file.
    is_converted: bool,
    pub is_workbook: bool,
    pub is_json: bool,
    /// Set if other sheets were passed over.
    sheet: Option<String>,
}

/// What the reader of another kind of file has to say of one of its records.
pub enum Remark<'a> {
    /// It is none, but this.
    Skip(&'a str),
    Note(&'a str),
}

/// One row, and the line of the file on which it starts.
#[derive(Clone, Default)]
pub struct Row {
    pub line: u64,
    cells: StringRecord,
    is_converted: bool,
    is_workbook: bool,
}

impl Row {
    /// A cell without the space around it. A short row has blank cells at its end.
    pub fn cell(&self, index: usize) -> &str {
        match self.is_converted {
            true => self.cells.get(index + 1).map_or("", |cell| self.shown(cell)),
            false => self.cells.get(index).map_or("", |cell| unguard(trimmed(cell))),
        }
    }

    fn shown<'a>(&self, cell: &'a str) -> &'a str {
        trimmed(if self.is_workbook { cell.split(ASIDE).next().unwrap_or(cell) } else { cell })
    }

    pub fn cells(&self) -> impl Iterator<Item = &str> {
        self.cells.iter().skip(self.is_converted.into()).map(|cell| self.shown(cell))
    }

    pub fn filled(&self) -> impl Iterator<Item = &str> {
        self.cells().filter(|cell| !cell.is_empty())
    }

    fn aside(&self, index: usize) -> Option<&str> {
        Some(
            self.cells
                .get(index.checked_add(1)?)
                .filter(|_| self.is_workbook)?
                .split_once(ASIDE)?
                .1,
        )
    }

    /// The number that a workbook has, where it shows fewer decimals.
    pub fn unrounded(&self, index: usize) -> Option<&str> {
        self.aside(index).filter(|aside| *aside != MERGED)
    }

    pub fn is_merged_copy(&self, index: usize) -> bool {
        self.aside(index) == Some(MERGED)
    }

    pub fn remark(&self) -> Option<Remark<'_>> {
        let (_, remark) = self.cells.get(0).filter(|_| self.is_converted)?.split_once(' ')?;
        remark.strip_prefix(SKIP).map(Remark::Skip).or(remark.strip_prefix(NOTE).map(Remark::Note))
    }
}

fn trimmed(cell: &str) -> &str {
    cell.trim_matches(|c: char| {
        c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}' | '\u{1a}')
    })
}

impl TextTable {
    /// Of several sheets it takes the one that is named after `list`, or the only one that `fits`.
    pub fn open(
        mut file: File,
        options: &ImportOptions,
        progress: &Progress,
        list: List,
        fits: impl Fn(&mut Self) -> bool,
    ) -> Result<Self, ImportError> {
        if !file.metadata()?.is_file() {
            // A pipe can be read only once.
            let mut copy = tempfile::tempfile()?;
            io::copy(&mut file, &mut copy)?;
            file = copy;
        }
        let converted = |file| Self {
            file,
            encoding: UTF_8,
            guessed: None,
            separator: b',',
            has_quoting: true,
            is_converted: true,
            is_workbook: false,
            is_json: false,
            sheet: None,
        };
        if let Some(sheets) = workbook::sheets(&file, options.sheet.as_deref(), progress)? {
            let names: Vec<String> = sheets.iter().map(|(name, _)| name.clone()).collect();
            let is_named = |name: &String| name.trim().eq_ignore_ascii_case(list.name());
            let mut fitting = sheets.into_iter().filter_map(|(name, file)| {
                let mut table = Self {
                    sheet: (names.len() > 1).then(|| name.clone()),
                    is_workbook: true,
                    ..converted(file)
                };
                let is_wanted = if names.iter().any(is_named) {
                    is_named(&name)
                } else {
                    names.len() == 1 || fits(&mut table)
                };
                is_wanted.then_some(table)
            });
            let only = fitting.next().filter(|_| fitting.next().is_none());
            return only.ok_or_else(|| {
                workbook::which_sheet("more than one sheet holds something", &names)
            });
        }
        decode::refuse_documents(&file)?;
        let (encoding, is_guessed) = decode::detect(&file, options.encoding.as_deref())?;
        let mut head = Vec::new();
        decode::text(&file, encoding)?.take(1_000).read_to_end(&mut head)?;
        let head = String::from_utf8_lossy(&head);
        decode::refuse_markup(&head)?;
        let is_json = json::starts(&head);
        let table = if is_json || vcard::starts(&head) || calendar::starts(&head) {
            let copy = Converted::of_named(|take| {
                let text = decode::text(&file, encoding)?;
                let take = &mut |line, values| progress.check().and_then(|()| take(line, values));
                match (is_json, vcard::starts(&head)) {
                    (true, _) => json::read(text, take),
                    (_, true) => vcard::read(text, take),
                    _ => calendar::read(text, take),
                }
            });
            converted(copy?)
        } else {
            let has_quoting = options.quotes != Some(Quotes::Text);
            Self { encoding, has_quoting, is_converted: false, ..converted(file) }
        };
        Ok(Self { guessed: is_guessed.then_some(encoding), is_json, ..table })
    }

    /// Whether it is records and nothing else, with no title above or total below.
    pub fn has_named_values(&self) -> bool {
        self.is_converted && !self.is_workbook
    }

    /// What was decided about the file, a sentence each.
    pub fn notes(&self) -> Vec<String> {
        let sheet = self.sheet.iter().map(|sheet| {
            format!("Of the sheets, only {} was read; --sheet names another.", quoted(sheet))
        });
        let encoding = self.guessed.map(|encoding| {
            format!("The file is not UTF-8 and was read as {}. If accents look wrong, name another with --encoding.", encoding.name())
        });
        sheet.chain(encoding).collect()
    }

    /// Refuses a value of several lines that are each a whole row, as between two stray quotation marks.
    pub fn check_quotes(&self, row: &Row, columns: usize) -> Result<(), ImportError> {
        if self.is_converted || columns < 2 || !row.cells.as_slice().contains('\n') {
            return Ok(());
        }
        let separator = char::from(self.separator);
        let text = row.cells.iter().collect::<Vec<_>>().join(&separator.to_string());
        // In prose, a space follows a comma.
        let is_whole = |line: &str| line.matches(separator).count() + 1 >= columns;
        let is_prose = |cell: &str| {
            cell.contains('\n') && separator != '\t' && cell.contains(&format!("{separator} "))
        };
        match text.lines().all(is_whole)
            && text.lines().nth(1).is_some()
            && !row.cells.iter().any(is_prose)
        {
            true => Err(ImportError::at(
                row.line,
                "a quotation mark here makes one value of what looks like the next row; --quotes text takes such marks for text, and --quotes marks leaves it one value",
            )),
            false => Ok(()),
        }
    }

    /// The separators worth trying: the one on a `sep=` line, or all the usual ones.
    pub fn candidates(&self) -> Result<Vec<u8>, ImportError> {
        let mut head = Vec::new();
        decode::text(&self.file, self.encoding)?.take(8).read_to_end(&mut head)?;
        let head = head.strip_prefix(b"\"").unwrap_or(&head).to_ascii_lowercase();
        Ok(match head[..] {
            _ if self.is_converted => vec![b','],
            [b's', b'e', b'p', b'=', separator, ..] if separator.is_ascii() => vec![separator],
            _ => SEPARATORS.to_vec(),
        })
    }

    /// The rows below the header on this line.
    pub fn rows_below(&self, line: u64) -> Result<Rows<'_>, ImportError> {
        Ok(Rows { after: Some(line), ..self.rows()? })
    }

    /// The rows from the top, without the blank ones.
    pub fn rows(&self) -> Result<Rows<'_>, ImportError> {
        let unread = Rc::new(Cell::new(0));
        let text =
            decode::text(&self.file, self.encoding)?.chain(io::Cursor::new(format!("\n{END}\n")));
        let source: Box<dyn Read> =
            Box::new(Metered { inner: unpadded(text, self.separator), unread: unread.clone() });
        let mut builder = csv::ReaderBuilder::new();
        builder
            .delimiter(self.separator)
            .has_headers(false)
            .flexible(true)
            .quoting(self.has_quoting)
            .buffer_capacity(1 << 16);
        Ok(Rows {
            reader: builder.from_reader(source),
            unread,
            after: None,
            row: Row {
                is_converted: self.is_converted,
                is_workbook: self.is_workbook,
                ..Row::default()
            },
        })
    }
}

pub struct Rows<'a> {
    reader: csv::Reader<Box<dyn Read + 'a>>,
    unread: Rc<Cell<usize>>,
    after: Option<u64>,
    row: Row,
}

impl Rows<'_> {
    pub fn next(&mut self) -> Result<Option<&Row>, ImportError> {
        const OPEN_QUOTE: &str = "a quotation mark opens a value here and is never closed; if it is text, use --quotes text";
        loop {
            let start = self.reader.position().line();
            self.unread.set(0);
            match self.reader.read_record(&mut self.row.cells) {
                Ok(true) => {}
                Ok(false) => return Ok(None),
                Err(_) if self.unread.get() > LONGEST_ROW => {
                    return Err(ImportError::at(
                        start,
                        format!("this row is over 4 MB; perhaps {OPEN_QUOTE}"),
                    ));
                }
                Err(error) => return Err(io::Error::from(error).into()),
            }
            let text = self.row.cells.as_slice();
            if text == END {
                return Ok(None);
            }
            let after = self.reader.position().line();
            let breaks = text.bytes().filter(|byte| *byte == b'\n').count() as u64;
            if text.strip_suffix('\n').is_some_and(|text| text.ends_with(END)) {
                return Err(ImportError::at(after - breaks, OPEN_QUOTE));
            }
            let stated = self
                .row
                .cells
                .get(0)
                .filter(|_| self.row.is_converted)
                .and_then(|line| line.split(' ').next()?.parse().ok());
            self.row.line = stated.unwrap_or(after.saturating_sub(breaks + 1));
            let is_filled = self.row.filled().next().is_some() || self.row.remark().is_some();
            if is_filled && Some(self.row.line) > self.after {
                return Ok(Some(&self.row));
            }
        }
    }
}

/// Fails once too much has been read for one row, so that memory stays bounded.
struct Metered<R> {
    inner: R,
    unread: Rc<Cell<usize>>,
}

impl<R: Read> Read for Metered<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let read = self.inner.read(buffer)?;
        self.unread.set(self.unread.get() + read);
        if self.unread.get() > LONGEST_ROW {
            Err(io::ErrorKind::FileTooLarge.into())
        } else {
            Ok(read)
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Place {
    CellStart,
    Plain,
    Quoted,
    AfterQuote,
}

/// Drops the spaces before a cell, because the CSV reader takes the quote of `a, "b"` for text.
fn unpadded(inner: impl Read, separator: u8) -> impl Read {
    let mut place = Place::CellStart;
    let keep = move |byte| {
        place = match (place, byte) {
            (Place::Quoted, b'"') => Place::AfterQuote,
            (Place::Quoted, _) | (Place::CellStart | Place::AfterQuote, b'"') => Place::Quoted,
            _ if byte == separator || byte == b'\n' => Place::CellStart,
            (Place::CellStart, b' ') => return None,
            _ => Place::Plain,
        };
        Some(byte)
    };
    Sieve { inner, keep }
}
