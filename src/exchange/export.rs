//! Writing records out, one at a time.

use std::io::{self, Write};

use super::{booking_event, formula::guard, xlsx};
use crate::model::{
    self, ExportFormat, Field, HighlightRule, List, MOMENT, Record, Saved, Step, Steps, Value,
};

/// What an export needs to know of the book besides its records.
pub struct ExportContext {
    pub list: List,
    pub count: u64,
    pub steps: Steps,
    pub rules: Vec<HighlightRule>,
    /// What tells this book from any other.
    pub book: String,
}

/// Writes the records of one list. Nothing is complete until [`Exporter::finish`].
pub struct Exporter<W: Write> {
    context: ExportContext,
    fields: Vec<Field>,
    today: chrono::NaiveDate,
    sink: Sink<W>,
    written: u64,
}

enum Sink<W: Write> {
    Csv(Box<csv::Writer<W>>),
    Json(io::BufWriter<W>),
    Xlsx(Box<xlsx::Sheet>, W),
    Ics(io::BufWriter<W>),
}

impl<W: Write + Send> Exporter<W> {
    /// `for_spreadsheets` starts CSV with the byte-order mark that Excel needs to read it as UTF-8.
    pub fn new(
        context: ExportContext,
        format: ExportFormat,
        mut out: W,
        for_spreadsheets: bool,
    ) -> io::Result<Self> {
        let (list, fields) = (context.list, context.list.exported());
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
            ExportFormat::Xlsx => Sink::Xlsx(Box::new(xlsx::Sheet::new(list, context.count)?), out),
            ExportFormat::Ics if !list.described().formats.contains(&format) => {
                return Err(io::Error::other("only bookings can be exported as a calendar"));
            }
            ExportFormat::Ics => {
                out.write_all(booking_event::START.as_bytes())?;
                Sink::Ics(io::BufWriter::new(out))
            }
        };
        Ok(Self { context, fields, today: model::today(), sink, written: 0 })
    }

    /// `codes` are those of the records that it names, which tell namesakes apart.
    pub fn write(&mut self, saved: &Saved, codes: &[Option<String>]) -> io::Result<()> {
        let (record, ExportContext { list, steps, rules, book, .. }) =
            (&saved.record, &self.context);
        let (ticked, references) = (ticked_steps(record, steps), list.described().references);
        let code = |field| references.iter().zip(codes).find(|(named, _)| named.code == field);
        let value = |&field: &Field| match (field, code(field)) {
            (Field::STEPS, _) => Value::text(&ticked.join("; ")),
            (_, Some((_, code))) => Value::text(code.as_deref().unwrap_or_default()),
            _ => record.get(field),
        };
        let values = self.fields.iter().map(value);
        match &mut self.sink {
            Sink::Ics(out) => out.write_all(booking_event::event(saved, steps, book).as_bytes())?,
            Sink::Csv(writer) => writer.write_record(values.map(csv_cell)).map_err(unwrap_io)?,
            Sink::Xlsx(sheet, _) => {
                let colour =
                    HighlightRule::first_match(rules, record, self.today).map(|rule| rule.colour);
                sheet.write(values, colour, record)?;
            }
            Sink::Json(out) => {
                out.write_all(if self.written == 0 { b"[\n  " } else { b",\n  " })?;
                for (index, (field, value)) in self.fields.iter().zip(values).enumerate() {
                    let value = if *field == Field::STEPS {
                        ticked.clone().into()
                    } else {
                        json_value(value)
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
            Sink::Xlsx(sheet, out) => sheet.finish(out)?,
            Sink::Ics(mut out) => {
                out.write_all(booking_event::END.as_bytes())?;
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
        Value::Text(_) | Value::Birthday(_) => guard(&value.plain()).into_owned(),
        _ => value.plain(),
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
    let is_ticked = |step: &&Step| record.get(Field::Step(step.id)) == Value::Flag(true);
    steps.0.iter().filter(is_ticked).map(|step| step.name.as_str()).collect()
}
