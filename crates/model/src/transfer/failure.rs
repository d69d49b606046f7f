//! Why a file was not imported.

use std::{fmt, io};

use serde::{Deserialize, Serialize};

use super::{
    advice::{ImportOption, OptionNames},
    fault::{ImportFault, LineFault},
};
use crate::{
    Excerpt, Field, List,
    errors::BookError,
    text::{counted, grouped},
};

/// Why a file was not imported.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum ImportFailure {
    Cancelled,
    /// The file cannot be read, for the operating system's reason.
    Unreadable(String),
    Unusable(UnusableFile),
    /// The JSON cannot be read, for the parser's reason.
    Json(String),
    Workbook(WorkbookFault),
    /// The label that the user gave is that of no encoding.
    UnknownEncoding(String),
    /// The sheet that was asked for is missing or empty. These are the workbook's sheets.
    NoSuchSheet(Vec<Excerpt>),
    /// More than one of these sheets could be meant.
    SeveralSheets(Vec<Excerpt>),
    /// The list, or this field of it, takes no imports.
    NotImportable(List, Option<Field>),
    /// History was asked for, in a list that has none.
    NoHistory(List),
    /// The first of the file's faults, and the number of all.
    Faults(Vec<LineFault>, u64),
    /// The first of the rows that may or may not be records in the book, and the number of all.
    Conflicts(Vec<LineFault>, u64),
    /// The book failed during a preview's dry run.
    Book(BookError),
}

/// What a file is, when it holds no table that can be read.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum UnusableFile {
    Empty,
    Binary,
    Pdf,
    RichText,
    Database,
    Xml,
    WebPage,
    LockedWorkbook,
}

/// Why a workbook cannot be read.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum WorkbookFault {
    /// The reason that the parser gives.
    Malformed(String),
    TooLarge,
    TooLargeUnpacked,
    TooManyColumns,
    AppleNumbers,
}

impl ImportFailure {
    /// A failure for one fault, on this line of the file.
    pub fn at(line: u64, fault: impl Into<ImportFault>) -> Self {
        LineFault { line, column: None, fault: fault.into() }.into()
    }

    /// The failure in words, with each option that would help named by `name`.
    pub fn message(&self, name: OptionNames) -> String {
        let which_sheet = |trouble: &str, sheets: &[Excerpt]| {
            let sheets = Excerpt::list(sheets);
            let option = name(ImportOption::Sheet);
            format!("{trouble}; the sheets are {sheets}, and {option} names one")
        };
        let lines = |faults: &[LineFault]| {
            faults.iter().map(|fault| fault.message(name)).collect::<Vec<_>>().join("\n")
        };
        match self {
            Self::Cancelled => "the import was cancelled".to_owned(),
            Self::Unreadable(reason) => format!("the file cannot be read: {reason}"),
            Self::Unusable(file) => file.message().to_owned(),
            Self::Json(reason) => format!("this JSON cannot be read: {reason}"),
            Self::Workbook(fault) => format!(
                "this workbook cannot be read ({}); save the sheet as CSV and import that",
                fault.message()
            ),
            Self::UnknownEncoding(label) => {
                format!("there is no encoding {label:?}; try utf-8 or windows-1252")
            }
            Self::NoSuchSheet(sheets) => which_sheet("no such sheet holds anything", sheets),
            Self::SeveralSheets(sheets) => {
                which_sheet("more than one sheet holds something", sheets)
            }
            Self::NotImportable(list, None) => format!("{} cannot be imported", list.name()),
            Self::NotImportable(list, Some(field)) => {
                format!("{} cannot be imported into {}", field.name(), list.name())
            }
            Self::NoHistory(list) => format!(
                "{} cannot be history, so leave out {}",
                list.name(),
                name(ImportOption::History)
            ),
            Self::Faults(first, 1) => lines(first),
            Self::Faults(first, count) => {
                let listed = format!("{}:\n{}", counted(*count, "problem"), lines(first));
                match count.saturating_sub(first.len() as u64) {
                    0 => listed,
                    more => format!("{listed}\nand {} more", grouped(more)),
                }
            }
            Self::Conflicts(first, count) => format!(
                "{} with the book{}:\n{}\nSay whether they are the same with {}",
                counted(*count, "conflict"),
                if *count > first.len() as u64 { ", such as" } else { "" },
                lines(first),
                name(ImportOption::OnMatch(None))
            ),
            Self::Book(error) => error.to_string(),
        }
    }
}

impl UnusableFile {
    fn message(self) -> &'static str {
        match self {
            Self::Empty => "the file is empty",
            Self::Binary => "this is not a text file",
            Self::Pdf => "this is a PDF; have the program that made it export CSV or a workbook",
            Self::RichText => {
                "this is a formatted text; paste its table into a spreadsheet, and import that"
            }
            Self::Database => "this is a database; if it is a Greenroom book, open or restore it",
            Self::Xml => {
                "whatever its name, this is XML; \
                 open it in a spreadsheet, and save it as xlsx or CSV"
            }
            Self::WebPage => {
                "whatever its name, this is a web page; \
                 open it in a spreadsheet, and save it as xlsx or CSV"
            }
            Self::LockedWorkbook => {
                "this workbook is locked with a password; \
                 open it in a spreadsheet, and save a copy without one"
            }
        }
    }
}

impl WorkbookFault {
    fn message(&self) -> &str {
        match self {
            Self::Malformed(reason) => reason,
            Self::TooLarge => "it is over 200 MB",
            Self::TooLargeUnpacked => "unpacked, it is over 1 GB",
            Self::TooManyColumns => "it has over 16,384 columns",
            Self::AppleNumbers => "it is a file of Apple’s Numbers",
        }
    }
}

/// Names no flag and no control. The command line and the dialog use [`ImportFailure::message`].
impl fmt::Display for ImportFailure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message(&|option| option.neutral_name()))
    }
}

impl std::error::Error for ImportFailure {}

impl From<io::Error> for ImportFailure {
    fn from(error: io::Error) -> Self {
        Self::Unreadable(error.to_string())
    }
}

impl From<UnusableFile> for ImportFailure {
    fn from(file: UnusableFile) -> Self {
        Self::Unusable(file)
    }
}

impl From<WorkbookFault> for ImportFailure {
    fn from(fault: WorkbookFault) -> Self {
        Self::Workbook(fault)
    }
}

impl From<LineFault> for ImportFailure {
    fn from(fault: LineFault) -> Self {
        Self::Faults(vec![fault], 1)
    }
}
