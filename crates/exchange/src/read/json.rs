//! A JSON array of objects, such as our own export, a record at a time. It may be within an object.

use std::{
    cell::Cell,
    io::{
        BufReader, Bytes, Read, {self},
    },
};

use greenroom_model::text::quoted;
use serde::{
    Deserializer,
    de::{DeserializeSeed, Error, MapAccess, SeqAccess, Visitor},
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
    let outcome = json.deserialize_any(&mut Records {
        place: &place,
        take,
        failure: &mut failure,
        is_within: false,
    });
    let found = outcome.and_then(|is_found| {
        is_found.then_some(()).ok_or_else(|| Error::custom("it has no array of records"))
    });
    found.and_then(|()| json.end()).map_err(|error| {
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
    /// Whether it is inside an object, where anything else is passed over.
    is_within: bool,
}

impl<'de> DeserializeSeed<'de> for &mut Records<'_, '_> {
    type Value = bool;

    fn deserialize<D: Deserializer<'de>>(self, value: D) -> Result<bool, D::Error> {
        value.deserialize_any(self)
    }
}

macro_rules! pass_over {
    ($($method:ident($($type:ty)?)),*) => {$(
        fn $method<E: Error>(self $(, _: $type)?) -> Result<bool, E> {
            Ok(false)
        }
    )*};
}

/// It answers whether it has found records.
impl<'de> Visitor<'de> for &mut Records<'_, '_> {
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

    fn visit_map<A: MapAccess<'de>>(self, mut parts: A) -> Result<bool, A::Error> {
        let mut first: Option<String> = None;
        self.is_within = true;
        while let Some(name) = parts.next_key::<String>()? {
            if parts.next_value_seed(&mut *self)?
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
        let mut is_found = !self.is_within;
        self.place.record.take();
        while let Some(record) = records.next_element::<Value>()? {
            self.place.record_length.set(0);
            let mut values = Vec::new();
            match record {
                Value::Object(record) => flatten("", record, &mut values),
                _ if self.is_within && !is_found => continue,
                _ => return Err(A::Error::custom("each record must be an object")),
            }
            is_found = true;
            if let Err(error) = (self.take)(self.place.record.take().unwrap_or(1), values) {
                *self.failure = Some(error);
                return Err(A::Error::custom("stopped"));
            }
        }
        Ok(is_found)
    }
}

/// Names what is nested by its path, such as "address city" and "phones 1 number".
fn flatten(path: &str, record: Map<String, Value>, values: &mut Vec<(String, String)>) {
    for (name, value) in record {
        let name = format!("{path}{name}");
        match value {
            Value::Object(inner) => flatten(&format!("{name} "), inner, values),
            Value::Array(items) if items.iter().any(Value::is_object) => {
                let numbered =
                    (1..).zip(items).map(|(number, item): (u32, _)| (number.to_string(), item));
                flatten(&format!("{name} "), numbered.collect(), values);
            }
            other => values.push((name, written(other))),
        }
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
