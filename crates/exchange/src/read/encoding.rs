//! From the bytes of a text file to UTF-8 with one kind of line end.

use std::{
    fs::File,
    io::{self, BufRead, BufReader, Read, Seek},
};

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};
use encoding_rs_io::DecodeReaderBytesBuilder;
use greenroom_model::{ImportFailure, SyntaxFault, UnusableFile};

use super::byte_filter::ByteFilter;

/// The bytes at a file's start in which a byte-order mark and zero bytes are looked for.
const HEAD_BYTES: u64 = 4096;
/// A file with more zero bytes at its start is UTF-16, or no text.
const MAX_ZERO_BYTES: usize = 8;
/// The most text with accents that a guess at a code page is based on.
const MAX_EVIDENCE_BYTES: usize = 1 << 20;
/// A longer line is checked in pieces of this size.
const PIECE_BYTES: usize = 1 << 16;
const MAX_UTF8_CHAR_BYTES: usize = 4;
/// In a double-byte code page, a line may be valid UTF-8 by chance. A file with more than one valid
/// line for this many invalid ones is taken for a mixture of encodings.
const INVALID_LINES_PER_VALID: u64 = 20;

pub struct DetectedEncoding {
    pub encoding: &'static Encoding,
    pub is_guess: bool,
}

/// Finds a file's encoding. A byte-order mark overrides the label that the user has `stated`.
pub fn detect(mut file: &File, stated: Option<&str>) -> Result<DetectedEncoding, ImportFailure> {
    let mut head = Vec::new();
    file.rewind()?;
    file.take(HEAD_BYTES).read_to_end(&mut head)?;
    let marked = Encoding::for_bom(&head).map(|(encoding, _)| encoding);
    let known = match (marked, stated) {
        (Some(marked), _) if marked != UTF_8 => Some(marked),
        (None, Some(label)) => {
            let encoding = Encoding::for_label_no_replacement(label.as_bytes());
            Some(encoding.ok_or_else(|| ImportFailure::UnknownEncoding(label.to_owned()))?)
        }
        _ => utf16_by_zero_bytes(&head)?,
    };
    match known {
        Some(encoding) if encoding != UTF_8 => Ok(DetectedEncoding { encoding, is_guess: false }),
        _ => utf8_or_code_page(file, marked.or(known).is_some()),
    }
}

/// Recognises UTF-16 by a zero in every other byte, and refuses any other file with many zeros.
fn utf16_by_zero_bytes(head: &[u8]) -> Result<Option<&'static Encoding>, ImportFailure> {
    let zeros = |offset| head.iter().skip(offset).step_by(2).filter(|byte| **byte == 0).count();
    let at_even = zeros(0);
    let at_odd = zeros(1);
    let dominates = |most: usize, other: usize| most > head.len() / 8 && other < most / 4;
    if dominates(at_odd, at_even) {
        Ok(Some(UTF_16LE))
    } else if dominates(at_even, at_odd) {
        Ok(Some(UTF_16BE))
    } else if at_even + at_odd > MAX_ZERO_BYTES {
        Err(UnusableFile::Binary.into())
    } else {
        Ok(None)
    }
}

/// Checks the whole file for UTF-8, and otherwise guesses a code page. A mixture is refused.
fn utf8_or_code_page(
    mut file: &File,
    must_be_utf8: bool,
) -> Result<DetectedEncoding, ImportFailure> {
    file.rewind()?;
    let mut reader = BufReader::with_capacity(PIECE_BYTES, file);
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    let mut evidence_bytes = 0;
    let mut line = Vec::new();
    let mut line_number = 1;
    // Only the lines that are not plain ASCII are counted.
    let mut valid_lines = 0_u64;
    let mut invalid_lines = 0_u64;
    let mut first_invalid = None;
    // Within the invalid lines: the letters that are UTF-8, and the bytes that are not.
    let mut valid_letters = 0;
    let mut invalid_bytes = 0;
    while reader.by_ref().take(PIECE_BYTES as u64).read_until(b'\n', &mut line)? > 0 {
        if !line.is_ascii() {
            // A piece of a very long line must not end within a character.
            while reader.fill_buf()?.first().is_some_and(|byte| is_continuation(*byte))
                && (PIECE_BYTES..PIECE_BYTES + MAX_UTF8_CHAR_BYTES).contains(&line.len())
            {
                reader.by_ref().take(1).read_to_end(&mut line)?;
            }
            if std::str::from_utf8(&line).is_ok() {
                valid_lines += 1;
            } else {
                invalid_lines += 1;
                for chunk in line.utf8_chunks() {
                    valid_letters += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
                    invalid_bytes += chunk.invalid().len();
                }
                first_invalid.get_or_insert(line_number);
                if evidence_bytes < MAX_EVIDENCE_BYTES {
                    evidence_bytes += line.len();
                    detector.feed(&line, false);
                }
            }
        }
        line_number += u64::from(line.ends_with(b"\n"));
        line.clear();
    }
    let Some(first_invalid) = first_invalid else {
        return Ok(DetectedEncoding { encoding: UTF_8, is_guess: false });
    };
    let is_mixture =
        valid_lines * INVALID_LINES_PER_VALID > invalid_lines || valid_letters > 2 * invalid_bytes;
    if must_be_utf8 || is_mixture {
        return Err(ImportFailure::at(first_invalid, SyntaxFault::NotUtf8));
    }
    Ok(DetectedEncoding { encoding: detector.guess(None, Utf8Detection::Deny), is_guess: true })
}

/// Whether a byte of UTF-8 continues a character.
fn is_continuation(byte: u8) -> bool {
    byte & 0b1100_0000 == 0b1000_0000
}

/// The file from its start, as UTF-8 in which every line ends in a line feed.
pub fn decode<'a>(mut file: &'a File, encoding: &'static Encoding) -> io::Result<impl Read + 'a> {
    file.rewind()?;
    let decoder = DecodeReaderBytesBuilder::new()
        .encoding(Some(encoding))
        .bom_override(true)
        .strip_bom(true)
        .build(file);
    let mut after_return = false;
    let filter = move |byte| {
        let follows_return = std::mem::replace(&mut after_return, byte == b'\r');
        match byte {
            b'\n' if follows_return => None,
            b'\r' => Some(b'\n'),
            _ => Some(byte),
        }
    };
    Ok(ByteFilter { inner: decoder, filter })
}
