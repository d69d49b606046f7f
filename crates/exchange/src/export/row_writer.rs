//! Writing rows of values as CSV, JSON or a workbook.

use std::io::{
    Write, {self},
};

use greenroom_model::{ExportFormat, Heading, MOMENT, Table, Value};

use super::{
    formula::guard,
    xlsx::{Look, Sheet},
};

pub enum Cell<'a> {
    One(Value),
    /// An array in JSON, and joined elsewhere.
    Many(Vec<&'a str>),
}

impl Cell<'_> {
    fn joined(self) -> Value {
        match self {
            Self::One(value) => value,
            Self::Many(texts) => Value::text(&texts.join("; ")),
        }
    }
}

/// Nothing is complete until [`Rows::finish`].
pub enum Rows<W: Write> {
    Csv(Box<csv::Writer<W>>),
    /// With the names of the columns, and whether a row has been written.
    Json(io::BufWriter<W>, Vec<String>, bool),
    Xlsx(Box<Sheet>, W),
}

impl<W: Write + Send> Rows<W> {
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
                writer.write_record(names).map_err(unwrap_io)?;
                Self::Csv(Box::new(writer))
            }
            ExportFormat::Json => Self::Json(io::BufWriter::new(out), names.collect(), false),
            ExportFormat::Xlsx => Self::Xlsx(Box::new(Sheet::new(title, headings, count)?), out),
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

    /// Only a workbook asks for the `look`.
    pub fn write<'a>(
        &mut self,
        cells: impl Iterator<Item = Cell<'a>>,
        look: impl FnOnce() -> Look,
    ) -> io::Result<()> {
        match self {
            Self::Csv(writer) => {
                writer.write_record(cells.map(Cell::joined).map(csv_cell)).map_err(unwrap_io)
            }
            Self::Xlsx(sheet, _) => sheet.write(cells.map(Cell::joined), look()),
            Self::Json(out, names, has_rows) => {
                out.write_all(if std::mem::replace(has_rows, true) { b",\n  " } else { b"[\n  " })?;
                for (index, (name, cell)) in names.iter().zip(cells).enumerate() {
                    let value = match cell {
                        Cell::One(value) => json_value(value),
                        Cell::Many(texts) => texts.into(),
                    };
                    write!(out, "{}\"{name}\": {value}", if index == 0 { "{" } else { ", " })?;
                }
                out.write_all(b"}")
            }
        }
    }

    pub fn finish(self) -> io::Result<()> {
        match self {
            Self::Csv(mut writer) => writer.flush(),
            Self::Xlsx(sheet, out) => sheet.finish(out),
            Self::Json(mut out, _, has_rows) => {
                out.write_all(if has_rows { b"\n]\n" } else { b"[]\n" })?;
                out.flush()
            }
        }
    }
}

/// Only a workbook has the totals, since programs read the other formats.
pub fn write_table(
    table: &Table,
    name: &str,
    format: ExportFormat,
    out: impl Write + Send,
    for_spreadsheets: bool,
) -> io::Result<()> {
    let mut rows = Rows::new(
        name,
        &table.headings,
        table.rows.len() as u64 + 1,
        format,
        out,
        for_spreadsheets,
    )?;
    for row in &table.rows {
        rows.write(row.iter().cloned().map(Cell::One), Look::default)?;
    }
    if format == ExportFormat::Xlsx {
        rows.write(table.totals.iter().cloned().map(Cell::One), || Look {
            is_total: true,
            ..Look::default()
        })?;
    }
    rows.finish()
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
        Value::Percent(percent) => percent.to_string().into(),
    }
}
