//! Reading a JSON array of objects, such as our own export, a record at a time.
//!
//! The array may be the whole file, or a value within an object.

use std::{
    cell::Cell,
    io::{self, BufReader, Bytes, Read},
};

use greenroom_model::{ImportFailure, text::quoted};
use serde::{
    Deserializer,
    de::{DeserializeSeed, Error, MapAccess, SeqAccess, Visitor},
};
use serde_json::{Map, Value};

use super::converted::{MAX_ROW_BYTES, NamedValues, RecordSink};

/// Whether a text that starts like this is JSON, and not a table with a header in brackets.
pub fn is_start(head: &str) -> bool {
    let mut marks = head.chars().filter(|c| !c.is_whitespace());
    matches!((marks.next(), marks.next()), (Some('['), Some('{' | ']')) | (Some('{'), Some('"')))
}

pub fn read(text: impl Read, sink: RecordSink<'_>) -> Result<(), ImportFailure> {
    let position = Position::default();
    let source = TrackingReader { bytes: BufReader::new(text).bytes(), position: &position };
    let mut json = serde_json::Deserializer::from_reader(source);
    let mut visitor =
        RecordVisitor { position: &position, sink, failure: None, is_in_object: false };
    let outcome = match json.deserialize_any(&mut visitor) {
        Ok(true) => json.end(),
        Ok(false) => Err(Error::custom("it has no array of records")),
        Err(error) => Err(error),
    };
    outcome
        .map_err(|error| visitor.failure.unwrap_or_else(|| ImportFailure::Json(error.to_string())))
}

/// How far the parser has read, which serde does not tell a visitor.
#[derive(Default)]
struct Position {
    line_breaks: Cell<u64>,
    /// The line of the brace that opened the record that is being read.
    record_line: Cell<Option<u64>>,
    record_bytes: Cell<usize>,
}

/// Hands the parser one byte at a time, so that `position` is exact, and limits a record's size.
struct TrackingReader<'a, R> {
    bytes: Bytes<BufReader<R>>,
    position: &'a Position,
}

impl<R: Read> Read for TrackingReader<'_, R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let Some(first) = buffer.first_mut() else { return Ok(0) };
        let Some(byte) = self.bytes.next().transpose()? else { return Ok(0) };
        let Position { line_breaks, record_line, record_bytes } = self.position;
        *first = byte;
        line_breaks.set(line_breaks.get() + u64::from(byte == b'\n'));
        if byte == b'{' && record_line.get().is_none() {
            record_line.set(Some(line_breaks.get() + 1));
        }
        let bytes_before = record_bytes.get();
        record_bytes.set(bytes_before + 1);
        if bytes_before > MAX_ROW_BYTES {
            return Err(io::Error::other("a record is over 4 MB"));
        }
        Ok(1)
    }
}

/// Looks for the array of records, and hands each to `sink`. Its value is whether it found them.
struct RecordVisitor<'a, 'b> {
    position: &'a Position,
    sink: RecordSink<'b>,
    /// Why `sink` stopped the reading, which serde's own error cannot carry.
    failure: Option<ImportFailure>,
    /// Whether the visitor is inside an object, where anything but records is passed over.
    is_in_object: bool,
}

impl<'de> DeserializeSeed<'de> for &mut RecordVisitor<'_, '_> {
    type Value = bool;

    fn deserialize<D: Deserializer<'de>>(self, value: D) -> Result<bool, D::Error> {
        value.deserialize_any(self)
    }
}

/// Defines visitor methods that ignore a value.
macro_rules! pass_over {
    ($($method:ident($($type:ty)?)),*) => {$(
        fn $method<E: Error>(self $(, _: $type)?) -> Result<bool, E> {
            Ok(false)
        }
    )*};
}

impl<'de> Visitor<'de> for &mut RecordVisitor<'_, '_> {
    type Value = bool;

    fn expecting(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str("an array of records")
    }

    pass_over!(
        visit_bool(bool),
        visit_i64(i64),
        visit_u64(u64),
        visit_f64(f64),
        visit_str(&str),
        visit_unit()
    );

    fn visit_map<A: MapAccess<'de>>(self, mut entries: A) -> Result<bool, A::Error> {
        let mut first: Option<String> = None;
        self.is_in_object = true;
        while let Some(name) = entries.next_key::<String>()? {
            if entries.next_value_seed(&mut *self)?
                && let Some(first) = first.replace(quoted(&name))
            {
                return Err(A::Error::custom(format!(
                    "both {first} and {} hold records",
                    quoted(&name)
                )));
            }
        }
        Ok(first.is_some())
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut records: A) -> Result<bool, A::Error> {
        let mut is_found = !self.is_in_object;
        self.position.record_line.set(None);
        while let Some(record) = records.next_element::<Value>()? {
            self.position.record_bytes.set(0);
            let mut values = Vec::new();
            match record {
                Value::Object(record) => flatten("", record, &mut values),
                _ if self.is_in_object && !is_found => continue,
                _ => return Err(A::Error::custom("each record must be an object")),
            }
            is_found = true;
            let line = self.position.record_line.take().unwrap_or(1);
            if let Err(failure) = (self.sink)(line, values) {
                self.failure = Some(failure);
                return Err(A::Error::custom("stopped"));
            }
        }
        Ok(is_found)
    }
}

/// Names each nested value by its path, such as "address city" and "phones 1 number".
fn flatten(path: &str, record: Map<String, Value>, values: &mut NamedValues) {
    for (name, value) in record {
        let name = format!("{path}{name}");
        match value {
            Value::Object(inner) => flatten(&format!("{name} "), inner, values),
            Value::Array(items) if items.iter().any(Value::is_object) => {
                let numbered =
                    (1..).zip(items).map(|(number, item): (u32, _)| (number.to_string(), item));
                flatten(&format!("{name} "), numbered.collect(), values);
            }
            other => values.push((name, as_text(other))),
        }
    }
}

fn as_text(value: Value) -> String {
    match value {
        Value::Null => String::new(),
        Value::String(text) => text,
        Value::Array(items) => items.into_iter().map(as_text).collect::<Vec<_>>().join("; "),
        other => other.to_string(),
    }
}
