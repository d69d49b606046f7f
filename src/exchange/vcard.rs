//! Contacts in vCard 2.1, 3.0 and 4.0, a card at a time.
//!
//! The vCard crates hold a whole file in memory or lack 2.1's quoted-printable, which Outlook and
//! Android still write.

use std::io::{BufRead, BufReader, Read};

use encoding_rs::{Encoding, UTF_8, WINDOWS_1252};

use super::{
    ImportError,
    converted::{LONGEST_ROW, Take},
};

/// They describe the card and not the person, so they are not worth reporting as left out.
const BOOKKEEPING: [&str; 6] = ["VERSION", "PRODID", "REV", "UID", "X-ABUID", "X-ABLABEL"];
const ADDRESS: [&str; 7] =
    ["PO box", "Building", "Street", "City", "Region", "Postcode", "Country"];
const OTHER_PHONE: &str = "Other phone";
const MOST_VALUES: usize = 1_000;

pub fn starts(head: &str) -> bool {
    head.trim_start().to_ascii_uppercase().starts_with("BEGIN:VCARD")
}

pub fn read(text: impl Read, take: Take<'_>) -> Result<(), ImportError> {
    let mut card: Option<(u64, Vec<(String, String)>)> = None;
    unfolded(text, |line, content| {
        let Some((head, value)) = split_property(content) else {
            return Err(ImportError::at(line, "this is not a line of a vCard"));
        };
        let head = head.to_ascii_uppercase();
        let name =
            head.split(';').next().and_then(|name| name.rsplit('.').next()).unwrap_or_default();
        match (name.trim(), &mut card) {
            ("BEGIN", None) => card = Some((line, Vec::new())),
            ("BEGIN", Some((start, _))) => return Err(unended(*start)),
            (_, None) => return Err(ImportError::at(line, "this is outside any card")),
            ("END", Some(_)) => {
                card.take().map_or(Ok(()), |(start, values)| take(start, values))?
            }
            (name, Some(_)) if BOOKKEEPING.contains(&name) => {}
            (_, Some((start, values))) if values.len() > MOST_VALUES => {
                return Err(unended(*start));
            }
            (name, Some((_, values))) => add(values, name, &head, &decoded(&head, value)),
        }
        Ok(())
    })?;
    card.map_or(Ok(()), |(start, _)| Err(unended(start)))
}

fn unended(line: u64) -> ImportError {
    ImportError::at(line, "this card has no END:VCARD; the file may be cut short")
}

/// Hands over each property whole, with the line that it starts on.
fn unfolded(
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
fn split_property(content: &str) -> Option<(&str, &str)> {
    let mut is_quoted = false;
    content.split_once(|c| {
        is_quoted ^= c == '"';
        c == ':' && !is_quoted
    })
}

fn parameter<'a>(head: &'a str, name: &str) -> Option<&'a str> {
    head.split(';').find_map(|part| part.strip_prefix(name)?.strip_prefix('='))
}

fn decoded(head: &str, value: &str) -> String {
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
fn parts(value: &str) -> Vec<String> {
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

/// Files a property under the headers that a table would have. The preferred one of a kind comes first.
fn add(values: &mut Vec<(String, String)>, name: &str, head: &str, value: &str) {
    let parts = parts(value);
    let is_preferred =
        head.contains("PREF") && parameter(head, "PREF").is_none_or(|rank| rank == "1");
    let whole = |header| vec![(header, parts.join(";"))];
    let split =
        |headers: &[&'static str]| headers.iter().copied().zip(parts.iter().cloned()).collect();
    let found: Vec<(&str, String)> = match name {
        "FN" => whole("Full name"),
        "N" => split(&["Last name", "First name", "Middle name", "Prefix", "Suffix"]),
        "ORG" => split(&["Company", "Department"]),
        // Two addresses are never mixed.
        "ADR" if values.iter().any(|(header, _)| ADDRESS.contains(&header.as_str())) => {
            let mut found = vec![("Further address", "…".to_owned())];
            if is_preferred {
                values.retain(|(header, _)| !ADDRESS.contains(&header.as_str()));
                found.append(&mut split(&ADDRESS));
            }
            found
        }
        "ADR" => split(&ADDRESS),
        "URL" => whole("Website"),
        "EMAIL" => whole("Email"),
        "TEL" => vec![("Phone", parts.join(";").trim_start_matches("tel:").to_owned())],
        "NOTE" => whole("Notes"),
        // Apple's way of leaving the year out.
        "BDAY" => {
            match parameter(head, "X-APPLE-OMIT-YEAR").and_then(|year| value.strip_prefix(year)) {
                Some(day) => vec![("Birthday", format!("-{day}"))],
                None => whole("Birthday"),
            }
        }
        other => vec![(other, "…".to_owned())],
    };
    for (header, mut value) in found.into_iter().filter(|(_, value)| !value.trim().is_empty()) {
        match values.iter_mut().find(|(other, _)| other == header) {
            None => values.push((header.to_owned(), value)),
            Some((_, first)) => {
                if is_preferred {
                    std::mem::swap(first, &mut value);
                }
                let has_other = values.iter().any(|(other, _)| other == OTHER_PHONE);
                let further = match header {
                    "Phone" if !has_other => OTHER_PHONE.to_owned(),
                    _ => {
                        format!("Further {}", header.trim_start_matches("Further ").to_lowercase())
                    }
                };
                values.push((further, value));
            }
        }
    }
}
