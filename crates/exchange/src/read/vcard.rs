//! Contacts in vCard 2.1, 3.0 and 4.0, a card at a time.

use std::io::Read;

use super::{
    ImportError,
    content_lines::{decoded, parameter, parts, split_property, unfolded},
    converted::{SKIP, Take},
};

/// They describe the card and not the person, so they are not worth reporting as left out.
const BOOKKEEPING: [&str; 10] = [
    "VERSION",
    "PRODID",
    "REV",
    "UID",
    "NAME",
    "PROFILE",
    "SOURCE",
    "X-ABUID",
    "X-ABLABEL",
    "X-ABSHOWAS",
];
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
                card.take().map_or(Ok(()), |(start, values)| take(start, named(values)))?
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

/// A card with a nickname and no other name goes by that.
fn named(mut values: Vec<(String, String)>) -> Vec<(String, String)> {
    let has_name =
        values.iter().any(|(header, _)| header.ends_with(" name") || header == "Company");
    let nickname = values.iter_mut().find(|(header, _)| header == "NICKNAME" && !has_name);
    nickname.into_iter().for_each(|(header, _)| *header = "Full name".to_owned());
    if values.is_empty() {
        values.push((SKIP.to_owned(), "an empty card".to_owned()));
    }
    values
}

fn unended(line: u64) -> ImportError {
    ImportError::at(line, "this card has no END:VCARD; the file may be cut short")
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
            let mut found = vec![("Further address", joined(&parts))];
            if is_preferred {
                let first = values.iter().filter(|(header, _)| ADDRESS.contains(&header.as_str()));
                found[0].1 = joined(&first.map(|(_, part)| part.clone()).collect::<Vec<_>>());
                values.retain(|(header, _)| !ADDRESS.contains(&header.as_str()));
                found.append(&mut split(&ADDRESS));
            }
            found
        }
        "ADR" => split(&ADDRESS),
        "URL" => whole("Website"),
        "EMAIL" => whole("Email"),
        "TEL" if head.contains("FAX") && !head.contains("VOICE") => whole("Fax"),
        "TEL" if head.contains("PAGER") => whole("Pager"),
        "KIND" | "X-ADDRESSBOOKSERVER-KIND" if value.trim().eq_ignore_ascii_case("group") => {
            vec![(SKIP, "a group of contacts".to_owned())]
        }
        "KIND" => Vec::new(),
        "TEL" => vec![("Phone", parts.join(";").trim_start_matches("tel:").to_owned())],
        "NOTE" => whole("Notes"),
        // Apple's way of leaving the year out.
        "BDAY" => {
            match parameter(head, "X-APPLE-OMIT-YEAR").and_then(|year| value.strip_prefix(year)) {
                Some(day) => vec![("Birthday", format!("-{day}"))],
                None => whole("Birthday"),
            }
        }
        "PHOTO" | "LOGO" | "SOUND" | "KEY" => vec![(name, "…".to_owned())],
        other => vec![(other, joined(&parts))],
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
                match values.iter_mut().find(|(other, _)| *other == further) {
                    Some((_, earlier)) => *earlier += &format!("; {value}"),
                    None => values.push((further, value)),
                }
            }
        }
    }
}

fn joined(parts: &[String]) -> String {
    parts
        .iter()
        .map(|part| part.trim())
        .filter(|part| !part.is_empty())
        .collect::<Vec<_>>()
        .join(", ")
}
