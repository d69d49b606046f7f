//! The events of an iCalendar file, one at a time.

use std::io::Read;

use chrono::{NaiveDate, NaiveDateTime, TimeDelta};
use jiff::{Timestamp, tz::TimeZone};

use super::{
    ImportError,
    content_lines::{decoded, parameter, parts, split_property, unfolded},
    converted::{NOTE, SKIP, Take},
};

/// They describe the entry and not the show.
const BOOKKEEPING: &str =
    "DTSTAMP CREATED LAST-MODIFIED SEQUENCE TRANSP CLASS PRIORITY RECURRENCE-ID EXDATE ATTACH";
const MOST_PROPERTIES: usize = 1_000;

pub fn starts(head: &str) -> bool {
    head.trim_start().to_ascii_uppercase().starts_with("BEGIN:VCALENDAR")
}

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

pub fn read(text: impl Read, take: Take<'_>) -> Result<(), ImportError> {
    let (mut within, mut event, mut zone) = (Vec::<String>::new(), None::<Event>, None::<String>);
    unfolded(text, |line, content| {
        let (head, value) = split_property(content)
            .ok_or_else(|| ImportError::at(line, "this is not a line of a calendar"))?;
        let (head, kind) = (head.to_owned(), value.trim().to_ascii_uppercase());
        let name = head.split(';').next().unwrap_or_default().trim().to_ascii_uppercase();
        match (name.as_str(), within.last().map(String::as_str)) {
            ("BEGIN", _) if within.len() > 8 => return Err(unended(line)),
            ("BEGIN", _) => {
                match kind.as_str() {
                    "VEVENT" if event.is_some() => {
                        return Err(unended(event.take().map_or(line, |open| open.line)));
                    }
                    "VEVENT" => event = Some(Event { line, properties: Vec::new() }),
                    "VTODO" | "VJOURNAL" => {
                        take(line, vec![(SKIP.to_owned(), "a task or a note".to_owned())])?
                    }
                    _ => {}
                }
                within.push(kind);
            }
            ("END", _) => {
                if within.pop().as_deref() == Some("VEVENT")
                    && let Some(event) = event.take()
                {
                    take(event.line, event.values(zone.as_deref()))?;
                }
            }
            ("X-WR-TIMEZONE", _) => zone = Some(value.trim().to_owned()),
            (_, Some("VEVENT")) => {
                let value = parts(&decoded(&head.to_ascii_uppercase(), value)).join(";");
                let open = event.as_mut().filter(|open| open.properties.len() < MOST_PROPERTIES);
                open.into_iter().for_each(|open| {
                    open.properties.push(Property {
                        name: name.clone(),
                        head: head.clone(),
                        value: value.clone(),
                    })
                });
            }
            _ => {}
        }
        Ok(())
    })?;
    event.map_or(Ok(()), |open| Err(unended(open.line)))
}

fn unended(line: u64) -> ImportError {
    ImportError::at(line, "this event has no END:VEVENT; the file may be cut short")
}

#[derive(Clone, Copy)]
enum Moment {
    Day(NaiveDate),
    Time(NaiveDateTime),
}

impl Event {
    fn get(&self, name: &str) -> Option<&Property> {
        self.properties.iter().find(|property| property.name == name)
    }

    fn text(&self, name: &str) -> &str {
        self.get(name).map_or("", |property| property.value.trim())
    }

    /// Under the headers that a table would have.
    fn values(&self, zone: Option<&str>) -> Vec<(String, String)> {
        let mut values: Vec<(String, String)> = Vec::new();
        let mut add = |header: &str, value: &str| match values
            .iter_mut()
            .find(|(other, _)| other == header)
        {
            Some((_, earlier)) => *earlier += &format!("; {value}"),
            None => values.push((header.to_owned(), value.to_owned())),
        };
        self.add_times(zone, &mut add);
        let is_own = self.text("UID").ends_with("@greenroom") && self.add_own(&mut add).is_some();
        for Property { name, value, .. } in &self.properties {
            match name.as_str() {
                "SUMMARY" | "LOCATION" | "DESCRIPTION" if is_own => {}
                "SUMMARY" => add("Title", value),
                "LOCATION" => add("Venue", &value.replace('\n', ", ")),
                "DESCRIPTION" => add("Notes", value),
                // Calendars call every event confirmed, whatever has been agreed.
                "STATUS" if value.eq_ignore_ascii_case("cancelled") => add("Cancelled", "yes"),
                "ORGANIZER" => add("Calendar’s owner", value),
                "RRULE" | "RDATE" => {
                    add(NOTE, "An event that repeats comes in once, on its first day")
                }
                "DTSTART" | "DTEND" | "DURATION" | "UID" | "STATUS" => {}
                other
                    if other.starts_with("X-")
                        || BOOKKEEPING.split(' ').any(|own| own == other) => {}
                other => add(other, value),
            }
        }
        values
    }

    /// Takes apart what our own export joins.
    fn add_own(&self, add: &mut impl FnMut(&str, &str)) -> Option<()> {
        let (summary, place) = (self.text("SUMMARY"), self.text("LOCATION"));
        let customer = self.text("DESCRIPTION").strip_prefix("Customer: ")?;
        let (split, whole) = (place.rsplit_once(", "), (place, ""));
        let at =
            |(venue, city)| Some((summary.strip_suffix(&format!(" at {venue}"))?, "", venue, city));
        let titled = || {
            summary.split_once(": ").map(|(artist, title)| {
                (artist, title, split.unwrap_or(whole).0, split.unwrap_or(whole).1)
            })
        };
        let plain = || {
            summary.strip_suffix(&format!(" for {customer}")).map(|artist| (artist, "", "", place))
        };
        let (artist, title, venue, city) =
            at(whole).or_else(|| at(split?)).or_else(plain).or_else(titled)?;
        let named = [
            ("Artist", artist),
            ("Customer", customer),
            ("Title", title),
            ("Venue", venue),
            ("City", city),
        ];
        named.into_iter().for_each(|(header, value)| add(header, value));
        Some(())
    }

    fn add_times(&self, zone: Option<&str>, add: &mut impl FnMut(&str, &str)) {
        let named = zone.and_then(|name| TimeZone::get(name).ok());
        let moment = |name| self.get(name).and_then(|property| moment(property, named.as_ref()));
        let Some(start) = moment("DTSTART") else { return add("Start", self.text("DTSTART")) };
        if self.text("DTSTART").ends_with('Z') {
            add(
                NOTE,
                &match zone.filter(|_| named.is_some()) {
                    Some(zone) => {
                        format!("Times in UTC were put on the calendar’s clock, that of {zone}")
                    }
                    None => "Times in UTC were put on this computer’s clock".to_owned(),
                },
            );
        }
        let after = |length| match start {
            Moment::Day(day) => day.checked_add_signed(length).map(Moment::Day),
            Moment::Time(time) => time.checked_add_signed(length).map(Moment::Time),
        };
        let written = |moment| match moment {
            Moment::Day(day) => day.to_string(),
            Moment::Time(time) => time.format("%Y-%m-%d %H:%M:%S").to_string(),
        };
        let end = match (start, moment("DTEND").or_else(|| after(duration(self.text("DURATION"))?)))
        {
            // The standard's last day is the first that the event no longer takes.
            (Moment::Day(first), Some(Moment::Day(after))) => {
                after.pred_opt().map(|last| Moment::Day(last.max(first)))
            }
            (_, end) => end,
        };
        add("Start", &written(start));
        add("End", &end.map_or_else(|| self.text("DTEND").to_owned(), written));
    }
}

/// A time with a zone of its own is on the venue's clock already. One in UTC is put on that of `zone`.
fn moment(property: &Property, zone: Option<&TimeZone>) -> Option<Moment> {
    let value = property.value.trim();
    if let Ok(day) = NaiveDate::parse_from_str(value, "%Y%m%d") {
        return Some(Moment::Day(day));
    }
    let time = NaiveDateTime::parse_from_str(value.trim_end_matches('Z'), "%Y%m%dT%H%M%S").ok()?;
    if !value.ends_with('Z') && parameter(&property.head, "TZID") != Some("UTC") {
        return Some(Moment::Time(time));
    }
    let instant = Timestamp::from_second(time.and_utc().timestamp()).ok()?;
    let offset = zone.cloned().unwrap_or_else(TimeZone::system).to_offset(instant);
    time.checked_add_signed(TimeDelta::seconds(offset.seconds().into())).map(Moment::Time)
}

/// Such as `PT2H30M` and `P2D`.
fn duration(text: &str) -> Option<TimeDelta> {
    let rest = text.trim_start_matches('+').strip_prefix('P')?.replace('T', "");
    rest.split_inclusive(['W', 'D', 'H', 'M', 'S']).try_fold(TimeDelta::zero(), |sum, part| {
        let units = [('W', 604_800), ('D', 86_400), ('H', 3_600), ('M', 60), ('S', 1)];
        let (count, unit) =
            units.iter().find_map(|(letter, unit)| Some((part.strip_suffix(*letter)?, *unit)))?;
        sum.checked_add(&TimeDelta::try_seconds(i64::from(count.parse::<u32>().ok()?) * unit)?)
    })
}
