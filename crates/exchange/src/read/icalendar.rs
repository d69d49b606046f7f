//! Reading the events of an iCalendar file, one at a time.

use std::io::Read;

use chrono::{NaiveDate, NaiveDateTime, TimeDelta};
use greenroom_model::{ImportFailure, SyntaxFault};
use jiff::{Timestamp, tz::TimeZone};

use super::{
    content_lines::{decoded, for_each_property, parameter, parts, split_property},
    converted::{NamedValues, RecordSink},
    remarks::{DECIDED, JOINER, REPEATING_EVENT, SKIP, TASK_OR_NOTE, UTC_CONVERTED},
};

/// The properties that describe the entry and not the show. They are dropped without a note.
const BOOKKEEPING: &str =
    "DTSTAMP CREATED LAST-MODIFIED SEQUENCE TRANSP CLASS PRIORITY RECURRENCE-ID EXDATE ATTACH";
/// The most properties of one event that are read. Any more are dropped.
const MAX_PROPERTIES: usize = 1_000;
/// Components that are nested more deeply are taken to lack their ends.
const MAX_DEPTH: usize = 8;
/// Each letter of a duration, with its seconds.
const DURATION_UNITS: [(char, i64); 5] =
    [('W', 604_800), ('D', 86_400), ('H', 3_600), ('M', 60), ('S', 1)];

struct Property {
    name: String,
    /// The name with its parameters.
    head: String,
    value: String,
}

struct Event {
    line: u64,
    properties: Vec<Property>,
}

#[derive(Clone, Copy)]
enum EventTime {
    Day(NaiveDate),
    Time(NaiveDateTime),
}

/// Whether a text that starts like this is an iCalendar file.
pub fn is_start(head: &str) -> bool {
    head.trim_start().to_ascii_uppercase().starts_with("BEGIN:VCALENDAR")
}

pub fn read(text: impl Read, sink: RecordSink<'_>) -> Result<(), ImportFailure> {
    let mut open_components = Vec::<String>::new();
    let mut event = None::<Event>;
    let mut zone = None::<String>;
    for_each_property(text, |line, content| {
        let Some((head, value)) = split_property(content) else {
            return Err(ImportFailure::at(line, SyntaxFault::NotCalendar));
        };
        let name = head.split(';').next().unwrap_or_default().trim().to_ascii_uppercase();
        match name.as_str() {
            "BEGIN" if open_components.len() > MAX_DEPTH => return Err(unended(line)),
            "BEGIN" => {
                let component = value.trim().to_ascii_uppercase();
                match (component.as_str(), &event) {
                    ("VEVENT", Some(open)) => return Err(unended(open.line)),
                    ("VEVENT", None) => event = Some(Event { line, properties: Vec::new() }),
                    ("VTODO" | "VJOURNAL", _) => {
                        sink(line, vec![(SKIP.to_owned(), TASK_OR_NOTE.to_owned())])?;
                    }
                    _ => {}
                }
                open_components.push(component);
            }
            "END" => {
                if open_components.pop().as_deref() == Some("VEVENT")
                    && let Some(event) = event.take()
                {
                    sink(event.line, event.values(zone.as_deref()))?;
                }
            }
            "X-WR-TIMEZONE" => zone = Some(value.trim().to_owned()),
            _ => {
                if open_components.last().is_some_and(|component| component == "VEVENT")
                    && let Some(event) = &mut event
                    && event.properties.len() < MAX_PROPERTIES
                {
                    let value = parts(&decoded(&head.to_ascii_uppercase(), value)).join(";");
                    event.properties.push(Property { name, head: head.to_owned(), value });
                }
            }
        }
        Ok(())
    })?;
    match event {
        Some(open) => Err(unended(open.line)),
        None => Ok(()),
    }
}

fn unended(line: u64) -> ImportFailure {
    ImportFailure::at(line, SyntaxFault::UnendedEvent)
}

/// Adds a value under its header, or joins it to the value that is there.
fn add(values: &mut NamedValues, header: &str, value: &str) {
    match values.iter_mut().find(|(other, _)| other == header) {
        Some((_, earlier)) => earlier.extend([JOINER, value]),
        None => values.push((header.to_owned(), value.to_owned())),
    }
}

impl Event {
    fn get(&self, name: &str) -> Option<&Property> {
        self.properties.iter().find(|property| property.name == name)
    }

    fn text(&self, name: &str) -> &str {
        self.get(name).map_or("", |property| property.value.trim())
    }

    /// The event's values, under the headers that a table would have. `zone` is the calendar's.
    fn values(&self, zone: Option<&str>) -> NamedValues {
        let mut values = Vec::new();
        self.add_times(zone, &mut values);
        let own_export = self.own_export_values();
        for (header, value) in own_export.iter().flatten() {
            add(&mut values, header, value);
        }
        for Property { name, value, .. } in &self.properties {
            match name.as_str() {
                "SUMMARY" | "LOCATION" | "DESCRIPTION" if own_export.is_some() => {}
                "SUMMARY" => add(&mut values, "Title", value),
                "LOCATION" => add(&mut values, "Venue", &value.replace('\n', ", ")),
                "DESCRIPTION" => add(&mut values, "Notes", value),
                // Calendars call every event confirmed, whatever has been agreed.
                "STATUS" if value.eq_ignore_ascii_case("cancelled") => {
                    add(&mut values, "Cancelled", "yes")
                }
                "ORGANIZER" => add(&mut values, "Calendar’s owner", value),
                "RRULE" | "RDATE" => add(&mut values, DECIDED, REPEATING_EVENT),
                "DTSTART" | "DTEND" | "DURATION" | "UID" | "STATUS" => {}
                other if other.starts_with("X-") => {}
                other if BOOKKEEPING.split(' ').any(|dropped| dropped == other) => {}
                other => add(&mut values, other, value),
            }
        }
        values
    }

    /// The values that our own export joins into its summary and location, if the event is ours.
    fn own_export_values(&self) -> Option<[(&str, &str); 5]> {
        if !self.text("UID").ends_with("@greenroom") {
            return None;
        }
        let summary = self.text("SUMMARY");
        let location = self.text("LOCATION");
        let customer = self.text("DESCRIPTION").strip_prefix("Customer: ")?;
        let venue_and_city = location.rsplit_once(", ");
        let artist_at = |venue: &str| summary.strip_suffix(&format!(" at {venue}"));
        // The summary is "Artist at Venue", "Artist for Customer" or "Artist: Title".
        let (artist, title, venue, city) = if let Some(artist) = artist_at(location) {
            (artist, "", location, "")
        } else if let Some((venue, city)) = venue_and_city
            && let Some(artist) = artist_at(venue)
        {
            (artist, "", venue, city)
        } else if let Some(artist) = summary.strip_suffix(&format!(" for {customer}")) {
            (artist, "", "", location)
        } else {
            let (artist, title) = summary.split_once(": ")?;
            let (venue, city) = venue_and_city.unwrap_or((location, ""));
            (artist, title, venue, city)
        };
        Some([
            ("Artist", artist),
            ("Customer", customer),
            ("Title", title),
            ("Venue", venue),
            ("City", city),
        ])
    }

    /// Adds the start and the end. A time that cannot be read is added as written, to fail later.
    fn add_times(&self, zone_name: Option<&str>, values: &mut NamedValues) {
        let zone = zone_name.and_then(|name| TimeZone::get(name).ok());
        let time = |name| EventTime::parse(self.get(name)?, zone.as_ref());
        let Some(start) = time("DTSTART") else {
            add(values, "Start", self.text("DTSTART"));
            return;
        };
        if self.text("DTSTART").ends_with('Z') {
            let known_zone = if zone.is_some() { zone_name } else { None };
            add(values, DECIDED, &format!("{UTC_CONVERTED}{}", known_zone.unwrap_or_default()));
        }
        let end = time("DTEND").or_else(|| start.plus(duration(self.text("DURATION"))?));
        let end = match (start, end) {
            // In the standard, an event of whole days ends on the day after its last.
            (EventTime::Day(first), Some(EventTime::Day(after))) => {
                after.pred_opt().map(|last| EventTime::Day(last.max(first)))
            }
            _ => end,
        };
        add(values, "Start", &start.to_text());
        match end {
            Some(end) => add(values, "End", &end.to_text()),
            None => add(values, "End", self.text("DTEND")),
        }
    }
}

impl EventTime {
    /// Reads a day or a time. A time with a zone of its own is on the venue's clock already, and
    /// one in UTC is converted to `zone`, or else to this computer's.
    fn parse(property: &Property, zone: Option<&TimeZone>) -> Option<Self> {
        let value = property.value.trim();
        if let Ok(day) = NaiveDate::parse_from_str(value, "%Y%m%d") {
            return Some(Self::Day(day));
        }
        let time =
            NaiveDateTime::parse_from_str(value.trim_end_matches('Z'), "%Y%m%dT%H%M%S").ok()?;
        if !value.ends_with('Z') && parameter(&property.head, "TZID") != Some("UTC") {
            return Some(Self::Time(time));
        }
        let instant = Timestamp::from_second(time.and_utc().timestamp()).ok()?;
        let offset = zone.cloned().unwrap_or_else(TimeZone::system).to_offset(instant);
        Self::Time(time).plus(TimeDelta::seconds(offset.seconds().into()))
    }

    fn plus(self, length: TimeDelta) -> Option<Self> {
        match self {
            Self::Day(day) => day.checked_add_signed(length).map(Self::Day),
            Self::Time(time) => time.checked_add_signed(length).map(Self::Time),
        }
    }

    fn to_text(self) -> String {
        match self {
            Self::Day(day) => day.to_string(),
            Self::Time(time) => time.format("%Y-%m-%d %H:%M:%S").to_string(),
        }
    }
}

/// Reads a duration such as `PT2H30M` or `P2D`.
fn duration(text: &str) -> Option<TimeDelta> {
    let amounts = text.trim_start_matches('+').strip_prefix('P')?.replace('T', "");
    let mut sum = TimeDelta::zero();
    for part in amounts.split_inclusive(DURATION_UNITS.map(|(letter, _)| letter)) {
        let (letter, seconds) =
            DURATION_UNITS.into_iter().find(|(letter, _)| part.ends_with(*letter))?;
        let count: u32 = part.strip_suffix(letter)?.parse().ok()?;
        sum = sum.checked_add(&TimeDelta::try_seconds(i64::from(count) * seconds)?)?;
    }
    Some(sum)
}
