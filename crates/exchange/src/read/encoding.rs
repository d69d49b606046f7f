//! From the bytes of a text file to UTF-8 with one kind of line end.

use std::{
    fs::File,
    io::{
        BufRead, BufReader, Read, Seek, {self},
    },
};

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};
use encoding_rs_io::DecodeReaderBytesBuilder;

use super::{ImportError, sieve::Sieve};

/// The most text with accents that a guess at a code page is based on.
const EVIDENCE: usize = 1 << 20;

/// A file's encoding, and whether that is only a guess.
pub fn detect(
    mut file: &File,
    stated: Option<&str>,
) -> Result<(&'static Encoding, bool), ImportError> {
    let mut head = Vec::new();
    file.rewind()?;
    file.take(4096).read_to_end(&mut head)?;
    let zeros = |offset| head.iter().skip(offset).step_by(2).filter(|byte| **byte == 0).count();
    let marked = Encoding::for_bom(&head).map(|(encoding, _)| encoding);
    let known = match stated {
        _ if marked.is_some() && marked != Some(UTF_8) => marked,
        Some(label) if marked.is_none() => {
            Some(Encoding::for_label_no_replacement(label.as_bytes()).ok_or_else(|| {
                ImportError::Refused(format!(
                    "there is no encoding {label:?}; try utf-8 or windows-1252"
                ))
            })?)
        }

        _ if zeros(1) > head.len() / 8 && zeros(0) < zeros(1) / 4 => Some(UTF_16LE),
        _ if zeros(0) > head.len() / 8 && zeros(1) < zeros(0) / 4 => Some(UTF_16BE),
        _ if zeros(0) + zeros(1) > 8 => {
            return Err(ImportError::Refused("this is not a text file".into()));
        }
        _ => None,
    };
    match known {
        Some(encoding) if encoding != UTF_8 => Ok((encoding, false)),
        _ => utf8_or_code_page(file, marked.or(known).is_some()),
    }
}

fn utf8_or_code_page(
    mut file: &File,
    must_be_utf8: bool,
) -> Result<(&'static Encoding, bool), ImportError> {
    file.rewind()?;
    let mut reader = BufReader::with_capacity(1 << 16, file);
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    let (mut line, mut number, mut fed) = (Vec::new(), 1, 0);
    let (mut valid, mut invalid, mut first_invalid) = (0_u64, 0_u64, None);
    // Within the lines that are not UTF-8: the letters that are, and the bytes that are not.
    let (mut letters, mut strays) = (0, 0);
    while reader.by_ref().take(1 << 16).read_until(b'\n', &mut line)? > 0 {
        if !line.is_ascii() {
            // A very long line is taken in pieces, which must not part a character.
            while reader.fill_buf()?.first().is_some_and(|byte| byte & 0xc0 == 0x80)
                && line.len() >> 2 == 1 << 14
            {
                reader.by_ref().take(1).read_to_end(&mut line)?;
            }
            if std::str::from_utf8(&line).is_ok() {
                valid += 1;
            } else {
                invalid += 1;
                for chunk in line.utf8_chunks() {
                    letters += chunk.valid().chars().filter(|letter| !letter.is_ascii()).count();
                    strays += chunk.invalid().len();
                }
                first_invalid.get_or_insert(number);
                if fed < EVIDENCE {
                    fed += line.len();
                    detector.feed(&line, false);
                }
            }
        }
        number += u64::from(line.ends_with(b"\n"));
        line.clear();
    }
    match first_invalid {
        None => Ok((UTF_8, false)),
        // Double-byte code pages give the odd valid line by chance; more than that is a mixture.
        Some(line) if must_be_utf8 || valid * 20 > invalid || letters > 2 * strays => {
            Err(ImportError::at(
                line,
                "this line is not UTF-8 although the file otherwise is; save the file again as CSV UTF-8",
            ))
        }
        Some(_) => Ok((detector.guess(None, Utf8Detection::Deny), true)),
    }
}

/// The file from its start, as UTF-8 in which every line ends in a line feed.
pub fn text<'a>(mut file: &'a File, encoding: &'static Encoding) -> io::Result<impl Read + 'a> {
    file.rewind()?;
    let decoder = DecodeReaderBytesBuilder::new()
        .encoding(Some(encoding))
        .bom_override(true)
        .strip_bom(true)
        .build(file);
    let mut after_return = false;
    let keep = move |byte| match (std::mem::replace(&mut after_return, byte == b'\r'), byte) {
        (true, b'\n') => None,
        (_, b'\r') => Some(b'\n'),
        _ => Some(byte),
    };
    Ok(Sieve { inner: decoder, keep })
}

/// Names the kinds of file that people try, and that hold no table which can be read.
pub fn refuse_documents(mut file: &File) -> Result<(), ImportError> {
    let mut head = Vec::new();
    file.rewind()?;
    file.take(16).read_to_end(&mut head)?;
    let kinds: [(&[u8], &str); 3] = [
        (b"%PDF", "a PDF; have the program that made it export CSV or a workbook"),
        (b"{\\rtf", "a formatted text; paste its table into a spreadsheet, and import that"),
        (b"SQLite format 3", "a database; if it is a Greenroom book, open or restore it"),
    ];
    let kind = kinds.iter().find(|(start, _)| head.starts_with(start));
    kind.map_or(Ok(()), |(_, kind)| Err(ImportError::Refused(format!("this is {kind}"))))
}

/// Many programs save these under a workbook's extension.
pub fn refuse_markup(head: &str) -> Result<(), ImportError> {
    let head = head.trim_start().to_ascii_lowercase();
    let starts = |tags: &[&str]| tags.iter().any(|tag| head.starts_with(tag));
    let kind = match starts(&["<?xml", "<workbook"]) {
        true if !head.contains("<html") => "XML",
        is_xml
            if is_xml
                || starts(&[
                    "<html",
                    "<!doctype",
                    "<table",
                    "<head",
                    "<meta",
                    "<style",
                    "<div",
                    "mime-version:",
                ]) =>
        {
            "a web page"
        }
        _ => return Ok(()),
    };
    Err(ImportError::Refused(format!(
        "whatever its name, this is {kind}; open it in a spreadsheet, and save it as xlsx or CSV"
    )))
}
