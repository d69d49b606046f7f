//! Writing rows of values as CSV, JSON or a workbook.

use std::io::{self, Write};

use greenroom_model::{DATE_TIME_FORMAT, ExportFormat, Heading, Value};

use super::xlsx::{RowStyle, SheetWriter};
use crate::formula_guard::guard;

pub enum ExportCell<'a> {
    One(Value),
    /// Several texts, which are an array in JSON and are joined in the other formats.
    Many(Vec<&'a str>),
}

impl ExportCell<'_> {
    fn joined(self) -> Value {
        match self {
            Self::One(value) => value,
            Self::Many(texts) => Value::text(&texts.join("; ")),
        }
    }
}

/// Writes rows in one format. The file is not complete until [`RowWriter::finish`].
pub enum RowWriter<W: Write> {
    Csv(Box<csv::Writer<W>>),
    Json { out: io::BufWriter<W>, names: Vec<String>, has_rows: bool },
    Xlsx(Box<SheetWriter>, W),
}

impl<W: Write + Send> RowWriter<W> {
    /// `for_spreadsheets` starts CSV with the byte-order mark that Excel needs to read it as UTF-8.
    pub fn new(
        title: &str,
        headings: &[Heading],
        count: u64,
        format: ExportFormat,
        mut out: W,
        for_spreadsheets: bool,
    ) -> io::Result<Self> {
        let names = headings.iter().map(|heading| heading.name.clone());
        Ok(match format {
            ExportFormat::Csv => {
                if for_spreadsheets {
                    out.write_all("\u{feff}".as_bytes())?;
                }
                let mut writer = csv::Writer::from_writer(out);
                writer.write_record(names).map_err(to_io_error)?;
                Self::Csv(Box::new(writer))
            }
            ExportFormat::Json => {
                Self::Json { out: io::BufWriter::new(out), names: names.collect(), has_rows: false }
            }
            ExportFormat::Xlsx => {
                Self::Xlsx(Box::new(SheetWriter::new(title, headings, count)?), out)
            }
            ExportFormat::Ics => {
                return Err(io::Error::other("only bookings can be exported as a calendar"));
            }
            other => {
                return Err(io::Error::other(format!(
                    "this cannot be written as {}",
                    other.extension()
                )));
            }
        })
    }

    /// Writes one row. Only a workbook calls `style`.
    pub fn write<'a>(
        &mut self,
        cells: impl Iterator<Item = ExportCell<'a>>,
        style: impl FnOnce() -> RowStyle,
    ) -> io::Result<()> {
        match self {
            Self::Csv(writer) => writer
                .write_record(cells.map(ExportCell::joined).map(csv_cell))
                .map_err(to_io_error),
            Self::Xlsx(sheet, _) => sheet.write(cells.map(ExportCell::joined), style()),
            Self::Json { out, names, has_rows } => {
                out.write_all(if *has_rows { b",\n  " } else { b"[\n  " })?;
                *has_rows = true;
                for (index, (name, cell)) in names.iter().zip(cells).enumerate() {
                    let value = match cell {
                        ExportCell::One(value) => json_value(value),
                        ExportCell::Many(texts) => texts.into(),
                    };
                    let before = if index == 0 { "{" } else { ", " };
                    write!(out, "{before}\"{name}\": {value}")?;
                }
                out.write_all(b"}")
            }
        }
    }

    pub fn finish(self) -> io::Result<()> {
        match self {
            Self::Csv(mut writer) => writer.flush(),
            Self::Xlsx(sheet, out) => sheet.finish(out),
            Self::Json { mut out, has_rows, .. } => {
                out.write_all(if has_rows { b"\n]\n" } else { b"[]\n" })?;
                out.flush()
            }
        }
    }
}

/// Keeps the kind of an I/O error, which the CSV crate's own conversion hides.
fn to_io_error(error: csv::Error) -> io::Error {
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
        Value::Moment(moment) => moment.format(DATE_TIME_FORMAT).to_string().into(),
        Value::Day(day) => day.to_string().into(),
        Value::Number(number) => number.into(),
        Value::Percent(percent) => percent.to_string().into(),
        Value::TaxRate(rate) => rate.to_string().into(),
    }
}
