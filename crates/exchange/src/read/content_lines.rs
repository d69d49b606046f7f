//! The lines that vCard and iCalendar files are both made of.
//!
//! Their crates hold a whole file in memory or lack vCard 2.1's quoted-printable, which Outlook and
//! Android still write.

use std::io::{BufRead, BufReader, Read};

use encoding_rs::{Encoding, UTF_8, WINDOWS_1252};

use super::{ImportError, converted::LONGEST_ROW};

/// Hands over each property whole, with the line that it starts on.
pub fn unfolded(
    text: impl Read,
    mut take: impl FnMut(u64, &str) -> Result<(), ImportError>,
) -> Result<(), ImportError> {
    let (mut reader, mut property, mut start) = (BufReader::new(text), String::new(), 0);
    let (mut is_quoted, mut is_binary) = (false, false);
    for number in 1.. {
        let mut bytes = Vec::new();
        let is_end = reader.by_ref().take(LONGEST_ROW as u64).read_until(b'\n', &mut bytes)? == 0;
        let line = String::from_utf8_lossy(&bytes);
        let line = line.trim_end_matches('\n');
        if is_binary && !is_end && (line.starts_with([' ', '\t']) || !line.contains(':')) {
            continue;
        } else if is_quoted && !is_end && property.ends_with('=') {
            property.pop();
            property += line;
        } else if let Some(rest) = line.strip_prefix([' ', '\t']) {
            property += rest;
        } else {
            if !property.trim().is_empty() {
                take(start, &property)?;
            }
            let head = line.split(':').next().unwrap_or_default().to_ascii_uppercase();
            (is_quoted, is_binary) = (
                head.contains("QUOTED-PRINTABLE"),
                head.starts_with("PHOTO") || head.contains("BASE64"),
            );
            (property, start) = (line.to_owned(), number);
        }
        if property.len() >= LONGEST_ROW {
            return Err(ImportError::at(start, "this value is over 4 MB"));
        } else if is_end {
            break;
        }
    }
    Ok(())
}

/// At the first colon that is not in a quoted parameter.
pub fn split_property(content: &str) -> Option<(&str, &str)> {
    let mut is_quoted = false;
    content.split_once(|c| {
        is_quoted ^= c == '"';
        c == ':' && !is_quoted
    })
}

pub fn parameter<'a>(head: &'a str, name: &str) -> Option<&'a str> {
    head.split(';').find_map(|part| part.strip_prefix(name)?.strip_prefix('='))
}

pub fn decoded(head: &str, value: &str) -> String {
    if !head.contains("QUOTED-PRINTABLE") {
        return value.to_owned();
    }
    let escaped = value.replace('%', "%25").replace('=', "%");
    let bytes: Vec<u8> = percent_encoding::percent_decode_str(&escaped).collect();
    let stated = parameter(head, "CHARSET").and_then(|label| Encoding::for_label(label.as_bytes()));
    let encoding =
        stated.unwrap_or(if str::from_utf8(&bytes).is_ok() { UTF_8 } else { WINDOWS_1252 });
    encoding.decode(&bytes).0.into_owned()
}

/// A value's parts between semicolons, without their escapes.
pub fn parts(value: &str) -> Vec<String> {
    let (mut parts, mut part, mut letters) = (Vec::new(), String::new(), value.chars().peekable());
    while let Some(letter) = letters.next() {
        match (letter, letters.next_if(|next| letter == '\\' && "nN,;:\\".contains(*next))) {
            (_, Some('n' | 'N')) => part.push('\n'),
            (_, Some(escaped)) => part.push(escaped),
            (';', None) => parts.push(std::mem::take(&mut part)),
            (plain, None) => part.push(plain),
        }
    }
    parts.push(part);
    parts
}
