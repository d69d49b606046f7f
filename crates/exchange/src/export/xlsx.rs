//! Writing a workbook, a row at a time.

use std::{
    io::{
        Write, {self},
    },
    panic::{AssertUnwindSafe, catch_unwind},
};

use chrono::{Datelike, NaiveDateTime, Timelike};
use greenroom_model::{
    Birthday, Colour, FieldKind, Heading, Value,
    text::{grouped, quoted},
};
use rust_xlsxwriter::{ExcelDateTime, Format, Workbook, XlsxError};

/// A sheet's rows, less the header.
const MOST_ROWS: u64 = 1_048_575;

/// More rows go through a temporary file.
const MOST_IN_MEMORY: u64 = 50_000;

pub struct Sheet {
    workbook: Workbook,
    rows: u32,
    columns: u16,
    /// A row of totals stays out of the filter.
    has_totals: bool,
}

/// How a row is set.
#[derive(Default)]
pub struct Look {
    pub colour: Option<Colour>,
    pub is_void: bool,
    pub is_total: bool,
    /// What a message calls it.
    pub name: String,
}

fn check_fits(rows: u64) -> io::Result<()> {
    if rows <= MOST_ROWS {
        return Ok(());
    }
    Err(io::Error::other(format!(
        "a sheet holds up to {} rows, and these are {}; export as CSV, or filter the list first",
        grouped(MOST_ROWS),
        grouped(rows)
    )))
}

fn failed(error: XlsxError) -> io::Error {
    match error {
        XlsxError::IoError(error) => error,
        other => io::Error::other(other),
    }
}

/// The crate panics when its temporary file cannot be written. The sheet is given up then.
fn guarded(work: impl FnOnce() -> io::Result<()>) -> io::Result<()> {
    catch_unwind(AssertUnwindSafe(work))
        .unwrap_or_else(|_| Err(io::Error::other("the disk for temporary files may be full")))
}

impl Sheet {
    pub fn new(title: &str, headings: &[Heading], rows: u64) -> io::Result<Self> {
        check_fits(rows)?;
        let mut workbook = Workbook::new();
        let mut start = || {
            workbook.set_tempdir(tempfile::env::temp_dir())?;
            let sheet = if rows > MOST_IN_MEMORY {
                workbook.add_worksheet_with_constant_memory()?
            } else {
                workbook.add_worksheet()
            };
            sheet.set_name(title)?.set_freeze_panes(1, 0)?;
            for (column, heading) in (0..).zip(headings) {
                let is_wide = matches!(heading.kind, FieldKind::Text | FieldKind::Number)
                    && heading.name != "code";
                sheet.set_column_width(column, if is_wide { 26 } else { 17 })?;
                sheet.write_string_with_format(
                    0,
                    column,
                    &heading.label,
                    &Format::new().set_bold(),
                )?;
            }
            Ok(())
        };
        start().map_err(failed)?;
        Ok(Self { workbook, rows: 0, columns: headings.len() as u16, has_totals: false })
    }

    pub fn write(&mut self, values: impl Iterator<Item = Value>, look: Look) -> io::Result<()> {
        guarded(|| self.write_row(values, look))
    }

    fn write_row(
        &mut self,
        values: impl Iterator<Item = Value>,
        Look { colour, is_void, is_total, name }: Look,
    ) -> io::Result<()> {
        self.has_totals = is_total;
        self.rows += 1;
        check_fits(self.rows.into())?;
        let (row, sheet) = (self.rows, self.workbook.worksheet_from_index(0).map_err(failed)?);
        let plain = colour
            .map_or_else(Format::new, |colour| Format::new().set_background_color(tint(colour)));
        let plain = if is_void { plain.set_font_strikethrough() } else { plain };
        let plain = if is_total { plain.set_bold() } else { plain };
        let shown = |pattern| plain.clone().set_num_format(pattern);
        for (column, value) in (0..).zip(values) {
            let (moment, pattern) = match value {
                Value::Moment(moment) => (serial(moment), "yyyy-mm-dd hh:mm"),
                Value::Birthday(Birthday::Date(day)) | Value::Day(day) => {
                    (serial(day.into()), "yyyy-mm-dd")
                }
                _ => (None, ""),
            };
            let written = match (value, moment) {
                (_, Some(moment)) => {
                    sheet.write_datetime_with_format(row, column, moment, &shown(pattern))
                }
                // An amount has at most fourteen figures, and a spreadsheet keeps fifteen.
                (Value::Money(amount), _) => sheet.write_number_with_format(
                    row,
                    column,
                    amount.minor() as f64 / 100.0,
                    &shown("#,##0.00"),
                ),
                (Value::Number(number), _) => {
                    sheet.write_number_with_format(row, column, number as f64, &plain)
                }
                (Value::Percent(percent), _) => {
                    sheet.write_number_with_format(row, column, percent.0 as f64 / 100.0, &plain)
                }
                (Value::Flag(flag), _) => {
                    sheet.write_boolean_with_format(row, column, flag, &plain)
                }
                (other, _) => sheet.write_string_with_format(row, column, other.plain(), &plain),
            };
            written.map_err(|error| match error {
                XlsxError::MaxStringLengthExceeded => io::Error::other(format!(
                    "the notes of {} are over the 32,767 characters that a cell holds; export as CSV",
                    quoted(&name)
                )),
                other => failed(other),
            })?;
        }
        Ok(())
    }

    pub fn finish(mut self, mut out: impl Write + Send) -> io::Result<()> {
        let sheet = self.workbook.worksheet_from_index(0).map_err(failed)?;
        sheet
            .autofilter(0, 0, self.rows - u32::from(self.has_totals), self.columns - 1)
            .map_err(failed)?;
        guarded(|| self.workbook.save_to_writer(&mut out).map_err(failed))?;
        out.flush()
    }
}

/// `None` before March 1900, where spreadsheets disagree or have no dates; those go as text.
fn serial(moment: NaiveDateTime) -> Option<ExcelDateTime> {
    let year =
        u16::try_from(moment.year()).ok().filter(|year| (*year, moment.month()) >= (1900, 3))?;
    let day = ExcelDateTime::from_ymd(year, moment.month() as u8, moment.day() as u8).ok()?;
    day.and_hms(moment.hour() as u16, moment.minute() as u8, 0).ok()
}

fn tint(colour: Colour) -> u32 {
    match colour {
        Colour::Green => 0xD9_F2E0,
        Colour::Red => 0xFB_DEDE,
        Colour::Amber => 0xFD_EFCB,
        Colour::Blue => 0xDC_E9FB,
        Colour::Purple => 0xEB_E0FA,
        Colour::Teal => 0xD3_F1F0,
        Colour::Grey => 0xE6_E8EB,
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn one_row_more_than_a_sheet_holds_is_refused_with_both_numbers() {
        assert!(super::check_fits(1_048_575).is_ok());
        let refusal = super::check_fits(1_048_576).unwrap_err().to_string();
        assert!(refusal.contains("up to 1,048,575 rows, and these are 1,048,576"));
    }
}
