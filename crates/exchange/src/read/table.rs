//! A file of any kind as a table of text, which can be read through more than once.

use std::{
    fs::File,
    io::{self, Read},
};

use encoding_rs::{Encoding, UTF_8};
use greenroom_model::{
    Excerpt, ImportFailure, ImportNote, ImportOptions, List, Quotes, SyntaxFault,
};

use super::{
    converted::ConvertedTable,
    encoding::{self, DetectedEncoding},
    icalendar, json,
    row::{FileFormat, Row},
    row_reader::RowReader,
    unusable, vcard, workbook,
};
use crate::progress::Progress;

const SEPARATORS: [u8; 4] = *b",;\t|";
/// The text at a file's start that its kind is recognised by.
const HEAD_BYTES: u64 = 1_000;
/// Enough for Excel's `sep=;` line, in quotation marks or not.
const SEPARATOR_LINE_BYTES: u64 = 8;

pub struct TextTable {
    file: File,
    format: FileFormat,
    encoding: &'static Encoding,
    /// The encoding of the user's file, if that is only a guess.
    guessed_encoding: Option<&'static Encoding>,
    pub separator: u8,
    has_quoting: bool,
    /// The name of the sheet that is read, if the workbook has others.
    sheet: Option<String>,
}

impl TextTable {
    /// Opens a file. Of several sheets it takes the one named after `list`, or else the only one
    /// that `fits`.
    pub fn open(
        mut file: File,
        options: &ImportOptions,
        progress: &Progress,
        list: List,
        fits: impl Fn(&mut Self) -> bool,
    ) -> Result<Self, ImportFailure> {
        if !file.metadata()?.is_file() {
            // A pipe can be read only once.
            let mut copy = tempfile::tempfile()?;
            io::copy(&mut file, &mut copy)?;
            file = copy;
        }
        match workbook::sheets(&file, options.sheet.as_deref(), progress)? {
            Some(sheets) => Self::choose_sheet(sheets, list, fits),
            None => Self::open_text(file, options, progress),
        }
    }

    /// A table of UTF-8 with commas and quoting, as converted tables are.
    fn new(file: File, format: FileFormat) -> Self {
        Self {
            file,
            format,
            encoding: UTF_8,
            guessed_encoding: None,
            separator: b',',
            has_quoting: true,
            sheet: None,
        }
    }

    fn choose_sheet(
        sheets: Vec<(String, File)>,
        list: List,
        fits: impl Fn(&mut Self) -> bool,
    ) -> Result<Self, ImportFailure> {
        let names: Vec<Excerpt> = sheets.iter().map(|(name, _)| Excerpt::of(name)).collect();
        let is_named_after_list = |name: &str| name.trim().eq_ignore_ascii_case(list.name());
        let has_named_sheet = sheets.iter().any(|(name, _)| is_named_after_list(name));
        let has_several = sheets.len() > 1;
        let mut chosen = None;
        for (name, file) in sheets {
            let mut table = Self::new(file, FileFormat::Workbook);
            let is_wanted = if has_named_sheet {
                is_named_after_list(&name)
            } else {
                !has_several || fits(&mut table)
            };
            if !is_wanted {
                continue;
            }
            if chosen.is_some() {
                return Err(ImportFailure::SeveralSheets(names));
            }
            table.sheet = has_several.then_some(name);
            chosen = Some(table);
        }
        chosen.ok_or(ImportFailure::SeveralSheets(names))
    }

    fn open_text(
        file: File,
        options: &ImportOptions,
        progress: &Progress,
    ) -> Result<Self, ImportFailure> {
        unusable::refuse_documents(&file)?;
        let DetectedEncoding { encoding, is_guess } =
            encoding::detect(&file, options.encoding.as_deref())?;
        let guessed_encoding = is_guess.then_some(encoding);
        let mut head = Vec::new();
        encoding::decode(&file, encoding)?.take(HEAD_BYTES).read_to_end(&mut head)?;
        let head = String::from_utf8_lossy(&head);
        unusable::refuse_markup(&head)?;
        let is_json = json::is_start(&head);
        let is_vcard = vcard::is_start(&head);
        if !is_json && !is_vcard && !icalendar::is_start(&head) {
            let has_quoting = options.quotes != Some(Quotes::Text);
            let table = Self::new(file, FileFormat::Delimited);
            return Ok(Self { encoding, guessed_encoding, has_quoting, ..table });
        }
        let converted = ConvertedTable::from_records(|sink| {
            let text = encoding::decode(&file, encoding)?;
            let sink = &mut |line, values| {
                progress.check()?;
                sink(line, values)
            };
            if is_json {
                json::read(text, sink)
            } else if is_vcard {
                vcard::read(text, sink)
            } else {
                icalendar::read(text, sink)
            }
        })?;
        let format = if is_json { FileFormat::Json } else { FileFormat::VcardOrCalendar };
        Ok(Self { guessed_encoding, ..Self::new(converted, format) })
    }

    pub fn is_workbook(&self) -> bool {
        self.format == FileFormat::Workbook
    }

    pub fn is_json(&self) -> bool {
        self.format == FileFormat::Json
    }

    /// Whether the file holds records and nothing else, so that it has no title and no total.
    pub fn has_only_records(&self) -> bool {
        matches!(self.format, FileFormat::Json | FileFormat::VcardOrCalendar)
    }

    /// The notes on which sheet and which encoding were chosen.
    pub fn notes(&self) -> Vec<ImportNote> {
        let mut notes = Vec::new();
        if let Some(sheet) = &self.sheet {
            notes.push(ImportNote::SheetChosen(Excerpt::of(sheet)));
        }
        if let Some(encoding) = self.guessed_encoding {
            notes.push(ImportNote::EncodingGuessed(encoding.name().to_owned()));
        }
        notes
    }

    /// Refuses a value of several lines that each look like a whole row, as happens between two
    /// stray quotation marks.
    pub fn check_quotes(&self, row: &Row, columns: usize) -> Result<(), ImportFailure> {
        if self.format.is_converted() || columns < 2 || !row.raw.as_slice().contains('\n') {
            return Ok(());
        }
        let separator = char::from(self.separator);
        let text = row.raw.iter().collect::<Vec<_>>().join(&separator.to_string());
        let is_whole_row = |line: &str| line.matches(separator).count() + 1 >= columns;
        // In prose, a space follows a comma.
        let is_prose = |cell: &str| {
            cell.contains('\n') && separator != '\t' && cell.contains(&format!("{separator} "))
        };
        let has_several_lines = text.lines().nth(1).is_some();
        if has_several_lines && text.lines().all(is_whole_row) && !row.raw.iter().any(is_prose) {
            return Err(ImportFailure::at(row.line, SyntaxFault::QuoteSwallowsRow));
        }
        Ok(())
    }

    /// The separators worth trying: the one on a `sep=` line, or all the usual ones.
    pub fn possible_separators(&self) -> Result<Vec<u8>, ImportFailure> {
        if self.format.is_converted() {
            return Ok(vec![b',']);
        }
        let mut head = Vec::new();
        let text = encoding::decode(&self.file, self.encoding)?;
        text.take(SEPARATOR_LINE_BYTES).read_to_end(&mut head)?;
        let head = head.strip_prefix(b"\"").unwrap_or(&head).to_ascii_lowercase();
        Ok(match head[..] {
            [b's', b'e', b'p', b'=', separator, ..] if separator.is_ascii() => vec![separator],
            _ => SEPARATORS.to_vec(),
        })
    }

    /// The rows from the top, without the blank ones.
    pub fn rows(&self) -> Result<RowReader<'_>, ImportFailure> {
        let text = encoding::decode(&self.file, self.encoding)?;
        Ok(RowReader::new(text, self.separator, self.has_quoting, self.format))
    }

    /// The rows below the header on this line.
    pub fn rows_below(&self, line: u64) -> Result<RowReader<'_>, ImportFailure> {
        Ok(self.rows()?.below(line))
    }
}
