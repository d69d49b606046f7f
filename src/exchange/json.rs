//! A JSON array of objects, such as our own export, a record at a time.

use std::{
    cell::Cell,
    io::{self, BufReader, Bytes, Read},
};

use serde::{
    Deserializer,
    de::{Error, SeqAccess, Visitor},
};
use serde_json::{Map, Value};

use super::{
    ImportError,
    converted::{LONGEST_ROW, Take},
};

/// Whether a text that starts like this is JSON, and not a table with a header in brackets.
pub fn starts(head: &str) -> bool {
    let mut marks = head.chars().filter(|c| !c.is_whitespace());
    matches!((marks.next(), marks.next()), (Some('['), Some('{' | ']')) | (Some('{'), Some('"')))
}

pub fn read(text: impl Read, take: Take<'_>) -> Result<(), ImportError> {
    let (place, mut failure) = (Place::default(), None);
    let source = Counting { bytes: BufReader::new(text).bytes(), place: &place };
    let mut json = serde_json::Deserializer::from_reader(source);
    let outcome = json.deserialize_seq(Records { place: &place, take, failure: &mut failure });
    outcome.and_then(|()| json.end()).map_err(|error| {
        failure
            .unwrap_or_else(|| ImportError::Refused(format!("this JSON cannot be read: {error}")))
    })
}

#[derive(Default)]
struct Place {
    line_breaks: Cell<u64>,
    /// The line of the brace that opened the record that is being read.
    record: Cell<Option<u64>>,
    record_length: Cell<usize>,
}

struct Counting<'a, R> {
    bytes: Bytes<BufReader<R>>,
    place: &'a Place,
}

impl<R: Read> Read for Counting<'_, R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let Some(slot) = buffer.first_mut() else { return Ok(0) };
        let Some(byte) = self.bytes.next().transpose()? else { return Ok(0) };
        let Place { line_breaks, record, record_length } = self.place;
        *slot = byte;
        line_breaks.set(line_breaks.get() + u64::from(byte == b'\n'));
        record.set(record.get().or((byte == b'{').then(|| line_breaks.get() + 1)));
        if record_length.replace(record_length.get() + 1) > LONGEST_ROW {
            return Err(io::Error::other("a record is over 4 MB"));
        }
        Ok(1)
    }
}

struct Records<'a, 'b> {
    place: &'a Place,
    take: Take<'b>,
    failure: &'a mut Option<ImportError>,
}

impl<'de> Visitor<'de> for Records<'_, '_> {
    type Value = ();

    fn expecting(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str("an array of records")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut records: A) -> Result<(), A::Error> {
        while let Some(record) = records.next_element::<Map<String, Value>>()? {
            self.place.record_length.set(0);
            let values = record.into_iter().map(|(name, value)| (name, written(value))).collect();
            if let Err(error) = (self.take)(self.place.record.take().unwrap_or(1), values) {
                *self.failure = Some(error);
                return Err(A::Error::custom("stopped"));
            }
        }
        Ok(())
    }
}

fn written(value: Value) -> String {
    match value {
        Value::Null => String::new(),
        Value::String(text) => text,
        Value::Array(items) => items.into_iter().map(written).collect::<Vec<_>>().join("; "),
        other => other.to_string(),
    }
}
