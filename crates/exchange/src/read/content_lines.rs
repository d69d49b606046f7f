//! The lines that vCard and iCalendar files are both made of.
//!
//! The crates for those formats hold a whole file in memory, or lack the quoted-printable of
//! vCard 2.1, which Outlook and Android still write.

use std::io::{BufRead, BufReader, Read};

use encoding_rs::{Encoding, UTF_8, WINDOWS_1252};
use greenroom_model::{ImportFailure, SyntaxFault};

use super::converted::MAX_ROW_BYTES;

/// Joins folded lines, and hands each whole property to `take` with the line that it starts on.
/// Of a picture or other binary value, only the first line is kept.
pub fn for_each_property(
    text: impl Read,
    mut take: impl FnMut(u64, &str) -> Result<(), ImportFailure>,
) -> Result<(), ImportFailure> {
    let mut reader = BufReader::new(text);
    let mut property = String::new();
    let mut start_line = 0;
    let mut is_quoted_printable = false;
    let mut is_binary = false;
    for line_number in 1.. {
        let mut bytes = Vec::new();
        let is_end = reader.by_ref().take(MAX_ROW_BYTES as u64).read_until(b'\n', &mut bytes)? == 0;
        let line = String::from_utf8_lossy(&bytes);
        let line = line.trim_end_matches('\n');
        if is_binary && !is_end && (line.starts_with([' ', '\t']) || !line.contains(':')) {
            continue;
        }
        if is_quoted_printable && !is_end && property.ends_with('=') {
            property.pop();
            property += line;
        } else if let Some(rest) = line.strip_prefix([' ', '\t']) {
            property += rest;
        } else {
            if !property.trim().is_empty() {
                take(start_line, &property)?;
            }
            let head = line.split(':').next().unwrap_or_default().to_ascii_uppercase();
            is_quoted_printable = head.contains("QUOTED-PRINTABLE");
            is_binary = head.starts_with("PHOTO") || head.contains("BASE64");
            property = line.to_owned();
            start_line = line_number;
        }
        if property.len() >= MAX_ROW_BYTES {
            return Err(ImportFailure::at(start_line, SyntaxFault::ValueTooLong));
        }
        if is_end {
            break;
        }
    }
    Ok(())
}

/// Splits a property into its head, which is the name with its parameters, and its value. A colon
/// within a quoted parameter does not count.
pub fn split_property(content: &str) -> Option<(&str, &str)> {
    let mut is_quoted = false;
    content.split_once(|c| {
        is_quoted ^= c == '"';
        c == ':' && !is_quoted
    })
}

/// The value of the parameter with this name in a property's head.
pub fn parameter<'a>(head: &'a str, name: &str) -> Option<&'a str> {
    head.split(';').find_map(|part| part.strip_prefix(name)?.strip_prefix('='))
}

/// A property's value, decoded if its head says that it is quoted-printable.
pub fn decoded(head: &str, value: &str) -> String {
    if !head.contains("QUOTED-PRINTABLE") {
        return value.to_owned();
    }
    // Quoted-printable is percent-encoding with another sign.
    let escaped = value.replace('%', "%25").replace('=', "%");
    let bytes: Vec<u8> = percent_encoding::percent_decode_str(&escaped).collect();
    let stated = parameter(head, "CHARSET").and_then(|label| Encoding::for_label(label.as_bytes()));
    let encoding =
        stated.unwrap_or(if str::from_utf8(&bytes).is_ok() { UTF_8 } else { WINDOWS_1252 });
    encoding.decode(&bytes).0.into_owned()
}

/// A value's parts between semicolons, without their escapes.
pub fn parts(value: &str) -> Vec<String> {
    let mut parts = Vec::new();
    let mut part = String::new();
    let mut letters = value.chars().peekable();
    while let Some(letter) = letters.next() {
        match letter {
            '\\' => match letters.next_if(|next| "nN,;:\\".contains(*next)) {
                Some('n' | 'N') => part.push('\n'),
                Some(escaped) => part.push(escaped),
                None => part.push(letter),
            },
            ';' => parts.push(std::mem::take(&mut part)),
            _ => part.push(letter),
        }
    }
    parts.push(part);
    parts
}
