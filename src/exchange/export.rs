//! Writing records out, one at a time.

use std::io::{self, Write};

use super::{calendar, formula::guard};
use crate::model::{ExportFormat, Field, List, MOMENT, Record, Saved, Steps, Value};

/// Writes the records of one list. Nothing is complete until [`Exporter::finish`].
pub struct Exporter<W: Write> {
    fields: Vec<Field>,
    steps: Steps,
    /// What tells this book from any other.
    book: String,
    sink: Sink<W>,
    written: u64,
}

enum Sink<W: Write> {
    Csv(Box<csv::Writer<W>>),
    Json(io::BufWriter<W>),
    Ics(io::BufWriter<W>),
}

impl<W: Write> Exporter<W> {
    /// `for_spreadsheets` starts CSV with the byte-order mark that Excel needs to read it as UTF-8.
    pub fn new(
        list: List,
        format: ExportFormat,
        steps: Steps,
        book: String,
        mut out: W,
        for_spreadsheets: bool,
    ) -> io::Result<Self> {
        let fields: Vec<Field> = list
            .fields()
            .iter()
            .copied()
            .filter(|field| {
                !matches!(
                    field,
                    Field::OpeningBalance
                        | Field::Outstanding
                        | Field::ArtistId
                        | Field::CustomerId
                )
            })
            .collect();
        let sink = match format {
            ExportFormat::Csv => {
                if for_spreadsheets {
                    out.write_all("\u{feff}".as_bytes())?;
                }
                let mut writer = csv::Writer::from_writer(out);
                writer
                    .write_record(fields.iter().map(|field| field.name().into_owned()))
                    .map_err(unwrap_io)?;
                Sink::Csv(Box::new(writer))
            }
            ExportFormat::Json => Sink::Json(io::BufWriter::new(out)),
            ExportFormat::Ics if list != List::Bookings => {
                return Err(io::Error::other("only bookings can be exported as a calendar"));
            }
            ExportFormat::Ics => {
                out.write_all(calendar::START.as_bytes())?;
                Sink::Ics(io::BufWriter::new(out))
            }
        };
        Ok(Self { fields, steps, book, sink, written: 0 })
    }

    pub fn write(&mut self, saved: &Saved) -> io::Result<()> {
        let record = &saved.record;
        let ticked = ticked_steps(record, &self.steps);
        match &mut self.sink {
            Sink::Ics(out) => {
                let event = record
                    .booking()
                    .map(|booking| calendar::event(saved, booking, &self.steps, &self.book));
                out.write_all(event.unwrap_or_default().as_bytes())?;
            }
            Sink::Csv(writer) => {
                writer
                    .write_record(self.fields.iter().map(|field| {
                        csv_cell(if *field == Field::Steps {
                            Value::text(&ticked.join("; "))
                        } else {
                            record.get(*field)
                        })
                    }))
                    .map_err(unwrap_io)?;
            }
            Sink::Json(out) => {
                out.write_all(if self.written == 0 { b"[\n  " } else { b",\n  " })?;
                for (index, field) in self.fields.iter().enumerate() {
                    let value = if *field == Field::Steps {
                        ticked.clone().into()
                    } else {
                        json_value(record.get(*field))
                    };
                    let opening = if index == 0 { "{" } else { ", " };
                    write!(out, "{opening}\"{}\": {}", field.name(), value)?;
                }
                out.write_all(b"}")?;
            }
        }
        self.written += 1;
        Ok(())
    }

    /// Returns how many records were written.
    pub fn finish(self) -> io::Result<u64> {
        match self.sink {
            Sink::Csv(mut writer) => writer.flush()?,
            Sink::Ics(mut out) => {
                out.write_all(calendar::END.as_bytes())?;
                out.flush()?;
            }
            Sink::Json(mut out) => {
                out.write_all(if self.written == 0 { b"[]\n" } else { b"\n]\n" })?;
                out.flush()?;
            }
        }
        Ok(self.written)
    }
}

/// Keeps the kind of an I/O error, which the CSV crate's own conversion hides.
fn unwrap_io(error: csv::Error) -> io::Error {
    match error.kind() {
        csv::ErrorKind::Io(inner) => io::Error::new(inner.kind(), inner.to_string()),
        _ => error.into(),
    }
}

fn csv_cell(value: Value) -> String {
    match value {
        Value::Empty => String::new(),
        Value::Text(text) => guard(&text).into_owned(),
        Value::Money(amount) => amount.to_string(),
        Value::Flag(flag) => flag.to_string(),
        Value::Birthday(birthday) => guard(&birthday.to_string()).into_owned(),
        Value::Moment(moment) => moment.format("%Y-%m-%d %H:%M").to_string(),
        Value::Day(day) => day.to_string(),
        Value::Number(number) => number.to_string(),
    }
}

fn json_value(value: Value) -> serde_json::Value {
    match value {
        Value::Empty => serde_json::Value::Null,
        Value::Text(text) => text.into(),
        Value::Money(amount) => amount.to_string().into(),
        Value::Flag(flag) => flag.into(),
        Value::Birthday(birthday) => birthday.to_string().into(),
        Value::Moment(moment) => moment.format(MOMENT).to_string().into(),
        Value::Day(day) => day.to_string().into(),
        Value::Number(number) => number.into(),
    }
}

fn ticked_steps<'a>(record: &Record, steps: &'a Steps) -> Vec<&'a str> {
    let ticks = record.booking().map(|booking| booking.steps).unwrap_or_default();
    steps.0.iter().filter(|step| ticks.has(step.id)).map(|step| step.name.as_str()).collect()
}
