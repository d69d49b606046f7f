//! Reading contacts in vCard 2.1, 3.0 and 4.0, a card at a time.

use std::io::Read;

use greenroom_model::{ImportFailure, SyntaxFault};

use super::{
    content_lines::{decoded, for_each_property, parameter, parts, split_property},
    converted::{NamedValues, RecordSink},
    remarks::{CONTACT_GROUP, EMPTY_CARD, SKIP},
};

/// The properties that describe the card and not the person. They are dropped without a note.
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
/// The headers for the parts of an address, in the order that a card has them.
const ADDRESS: [&str; 7] =
    ["PO box", "Building", "Street", "City", "Region", "Postcode", "Country"];
const OTHER_PHONE: &str = "Other phone";
/// A card with more values is taken to lack its end.
const MAX_VALUES: usize = 1_000;

/// Whether a text that starts like this is a vCard file.
pub fn is_start(head: &str) -> bool {
    head.trim_start().to_ascii_uppercase().starts_with("BEGIN:VCARD")
}

pub fn read(text: impl Read, sink: RecordSink<'_>) -> Result<(), ImportFailure> {
    // The card that is being read: its first line, and its values so far.
    let mut card: Option<(u64, NamedValues)> = None;
    for_each_property(text, |line, content| {
        let Some((head, value)) = split_property(content) else {
            return Err(ImportFailure::at(line, SyntaxFault::NotVcard));
        };
        let head = head.to_ascii_uppercase();
        // A name may follow that of a group, as in "item1.TEL".
        let name =
            head.split(';').next().and_then(|name| name.rsplit('.').next()).unwrap_or_default();
        match (name.trim(), &mut card) {
            ("BEGIN", None) => card = Some((line, Vec::new())),
            ("BEGIN", Some((start, _))) => return Err(unended(*start)),
            (_, None) => return Err(ImportFailure::at(line, SyntaxFault::OutsideCard)),
            ("END", Some((start, values))) => {
                sink(*start, finish_card(std::mem::take(values)))?;
                card = None;
            }
            (name, Some(_)) if BOOKKEEPING.contains(&name) => {}
            (_, Some((start, values))) if values.len() > MAX_VALUES => return Err(unended(*start)),
            (name, Some((_, values))) => add_property(values, name, &head, &decoded(&head, value)),
        }
        Ok(())
    })?;
    match card {
        Some((start, _)) => Err(unended(start)),
        None => Ok(()),
    }
}

/// Names a card that has no other name by its nickname, and marks an empty card to be skipped.
fn finish_card(mut values: NamedValues) -> NamedValues {
    let has_name =
        values.iter().any(|(header, _)| header.ends_with(" name") || header == "Company");
    if !has_name
        && let Some((header, _)) = values.iter_mut().find(|(header, _)| header == "NICKNAME")
    {
        *header = "Full name".to_owned();
    }
    if values.is_empty() {
        values.push((SKIP.to_owned(), EMPTY_CARD.to_owned()));
    }
    values
}

fn unended(line: u64) -> ImportFailure {
    ImportFailure::at(line, SyntaxFault::UnendedCard)
}

/// Adds a property to a card's values, under the headers that a table would have.
fn add_property(values: &mut NamedValues, name: &str, head: &str, value: &str) {
    let parts = parts(value);
    let is_preferred =
        head.contains("PREF") && parameter(head, "PREF").is_none_or(|rank| rank == "1");
    let is_address = |header: &str| ADDRESS.contains(&header);
    let whole = |header| vec![(header, parts.join(";"))];
    let split = |headers: &[&'static str]| -> Vec<_> {
        headers.iter().copied().zip(parts.iter().cloned()).collect()
    };
    let found: Vec<(&str, String)> = match name {
        "FN" => whole("Full name"),
        "N" => split(&["Last name", "First name", "Middle name", "Prefix", "Suffix"]),
        "ORG" => split(&["Company", "Department"]),
        "ADR" if !values.iter().any(|(header, _)| is_address(header)) => split(&ADDRESS),
        // Two addresses are never mixed: the preferred one takes the place of the first.
        "ADR" if is_preferred => {
            let first = values.extract_if(.., |(header, _)| is_address(header));
            let first: Vec<String> = first.map(|(_, part)| part).collect();
            let mut found = vec![("Further address", joined(&first))];
            found.extend(split(&ADDRESS));
            found
        }
        "ADR" => vec![("Further address", joined(&parts))],
        "URL" => whole("Website"),
        "EMAIL" => whole("Email"),
        "TEL" if head.contains("FAX") && !head.contains("VOICE") => whole("Fax"),
        "TEL" if head.contains("PAGER") => whole("Pager"),
        "TEL" => vec![("Phone", parts.join(";").trim_start_matches("tel:").to_owned())],
        "KIND" | "X-ADDRESSBOOKSERVER-KIND" if value.trim().eq_ignore_ascii_case("group") => {
            vec![(SKIP, CONTACT_GROUP.to_owned())]
        }
        "KIND" => Vec::new(),
        "NOTE" => whole("Notes"),
        "BDAY" => {
            // Apple writes a birthday that has no year with a dummy one, which it names.
            match parameter(head, "X-APPLE-OMIT-YEAR").and_then(|year| value.strip_prefix(year)) {
                Some(day) => vec![("Birthday", format!("-{day}"))],
                None => whole("Birthday"),
            }
        }
        "PHOTO" | "LOGO" | "SOUND" | "KEY" => vec![(name, "…".to_owned())],
        other => vec![(other, joined(&parts))],
    };
    for (header, value) in found {
        if !value.trim().is_empty() {
            add_value(values, header, value, is_preferred);
        }
    }
}

/// Adds a value under its header. If that is taken, the preferred value has it, and the other goes
/// under a header such as "Further email".
fn add_value(values: &mut NamedValues, header: &str, mut value: String, is_preferred: bool) {
    let Some((_, first)) = values.iter_mut().find(|(other, _)| other == header) else {
        values.push((header.to_owned(), value));
        return;
    };
    if is_preferred {
        std::mem::swap(first, &mut value);
    }
    let further = if header == "Phone" && values.iter().all(|(other, _)| other != OTHER_PHONE) {
        OTHER_PHONE.to_owned()
    } else {
        format!("Further {}", header.trim_start_matches("Further ").to_lowercase())
    };
    match values.iter_mut().find(|(other, _)| *other == further) {
        Some((_, earlier)) => *earlier += &format!("; {value}"),
        None => values.push((further, value)),
    }
}

/// The parts that are not blank, with commas between them.
fn joined(parts: &[String]) -> String {
    parts
        .iter()
        .map(|part| part.trim())
        .filter(|part| !part.is_empty())
        .collect::<Vec<_>>()
        .join(", ")
}
