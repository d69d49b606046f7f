//! Writing a workbook, a row at a time.

use std::{
    io::{self, Write},
    panic::{AssertUnwindSafe, catch_unwind},
};

use chrono::{Datelike, NaiveDateTime, Timelike};
use greenroom_model::{
    Birthday, Colour, FieldKind, Heading, Value,
    text::{grouped, quoted},
};
use rust_xlsxwriter::{ExcelDateTime, Format, Workbook, XlsxError};

/// The rows that a sheet can hold below its header.
const MAX_ROWS: u64 = 1_048_575;

/// A sheet with more rows is written through a temporary file.
const MAX_ROWS_IN_MEMORY: u64 = 50_000;

// The widths of columns, in characters.
const WIDE_COLUMN: u8 = 26;
const NARROW_COLUMN: u8 = 17;

/// The year and the month from which all spreadsheets agree on their dates.
const FIRST_DATED_MONTH: (u16, u32) = (1900, 3);

pub struct SheetWriter {
    workbook: Workbook,
    rows: u32,
    columns: u16,
    /// Whether the last row holds totals, which stay out of the filter.
    has_totals: bool,
}

/// How a row is formatted.
#[derive(Default)]
pub struct RowStyle {
    pub colour: Option<Colour>,
    pub is_void: bool,
    pub is_total: bool,
    /// The name by which an error refers to the row.
    pub record_name: String,
}

fn check_fits(rows: u64) -> io::Result<()> {
    if rows <= MAX_ROWS {
        return Ok(());
    }
    Err(io::Error::other(format!(
        "a sheet holds up to {} rows, and these are {}; export as CSV, or filter the list first",
        grouped(MAX_ROWS),
        grouped(rows)
    )))
}

fn to_io_error(error: XlsxError) -> io::Error {
    match error {
        XlsxError::IoError(error) => error,
        other => io::Error::other(other),
    }
}

/// Turns the panic of `rust_xlsxwriter` when it cannot write its temporary file into an error.
/// The sheet must not be used after that.
fn catch_panic(work: impl FnOnce() -> io::Result<()>) -> io::Result<()> {
    catch_unwind(AssertUnwindSafe(work))
        .unwrap_or_else(|_| Err(io::Error::other("the disk for temporary files may be full")))
}

impl SheetWriter {
    pub fn new(title: &str, headings: &[Heading], rows: u64) -> io::Result<Self> {
        check_fits(rows)?;
        let mut workbook = Workbook::new();
        let mut start = || {
            workbook.set_tempdir(tempfile::env::temp_dir())?;
            let sheet = if rows > MAX_ROWS_IN_MEMORY {
                workbook.add_worksheet_with_constant_memory()?
            } else {
                workbook.add_worksheet()
            };
            sheet.set_name(title)?.set_freeze_panes(1, 0)?;
            for (column, heading) in (0..).zip(headings) {
                let is_wide = matches!(heading.kind, FieldKind::Text | FieldKind::Number)
                    && heading.name != "code";
                sheet
                    .set_column_width(column, if is_wide { WIDE_COLUMN } else { NARROW_COLUMN })?;
                sheet.write_string_with_format(
                    0,
                    column,
                    &heading.label,
                    &Format::new().set_bold(),
                )?;
            }
            Ok(())
        };
        start().map_err(to_io_error)?;
        Ok(Self { workbook, rows: 0, columns: headings.len() as u16, has_totals: false })
    }

    pub fn write(
        &mut self,
        values: impl Iterator<Item = Value>,
        style: RowStyle,
    ) -> io::Result<()> {
        catch_panic(|| self.write_row(values, style))
    }

    fn write_row(
        &mut self,
        values: impl Iterator<Item = Value>,
        RowStyle { colour, is_void, is_total, record_name }: RowStyle,
    ) -> io::Result<()> {
        self.has_totals = is_total;
        self.rows += 1;
        check_fits(self.rows.into())?;
        let row = self.rows;
        let sheet = self.workbook.worksheet_from_index(0).map_err(to_io_error)?;
        let mut plain = Format::new();
        if let Some(colour) = colour {
            plain = plain.set_background_color(tint(colour));
        }
        if is_void {
            plain = plain.set_font_strikethrough();
        }
        if is_total {
            plain = plain.set_bold();
        }
        let with_pattern = |pattern| plain.clone().set_num_format(pattern);
        for (column, value) in (0..).zip(values) {
            let (moment, pattern) = match value {
                Value::Moment(moment) => (excel_date(moment), "yyyy-mm-dd hh:mm"),
                Value::Birthday(Birthday::Date(day)) | Value::Day(day) => {
                    (excel_date(day.into()), "yyyy-mm-dd")
                }
                _ => (None, ""),
            };
            let written = match (value, moment) {
                (_, Some(moment)) => {
                    sheet.write_datetime_with_format(row, column, moment, &with_pattern(pattern))
                }
                // An amount has at most fourteen figures, and a spreadsheet keeps fifteen.
                (Value::Money(amount), _) => sheet.write_number_with_format(
                    row,
                    column,
                    amount.minor() as f64 / 100.0,
                    &with_pattern("#,##0.00"),
                ),
                (Value::Number(number), _) => {
                    sheet.write_number_with_format(row, column, number as f64, &plain)
                }
                (Value::Percent(percent), _) => {
                    sheet.write_number_with_format(row, column, percent.0 as f64 / 100.0, &plain)
                }
                (Value::TaxRate(rate), _) => {
                    sheet.write_number_with_format(row, column, rate.0 as f64 / 1_000.0, &plain)
                }
                (Value::Flag(flag), _) => {
                    sheet.write_boolean_with_format(row, column, flag, &plain)
                }
                (other, _) => sheet.write_string_with_format(row, column, other.plain(), &plain),
            };
            written.map_err(|error| match error {
                XlsxError::MaxStringLengthExceeded => io::Error::other(format!(
                    "the notes of {} are over the 32,767 characters that a cell holds; \
                     export as CSV",
                    quoted(&record_name)
                )),
                other => to_io_error(other),
            })?;
        }
        Ok(())
    }

    pub fn finish(mut self, mut out: impl Write + Send) -> io::Result<()> {
        let sheet = self.workbook.worksheet_from_index(0).map_err(to_io_error)?;
        sheet
            .autofilter(0, 0, self.rows - u32::from(self.has_totals), self.columns - 1)
            .map_err(to_io_error)?;
        catch_panic(|| self.workbook.save_to_writer(&mut out).map_err(to_io_error))?;
        out.flush()
    }
}

/// A spreadsheet's form of a time. Before March 1900 there is none, and text is written instead.
fn excel_date(moment: NaiveDateTime) -> Option<ExcelDateTime> {
    let year = u16::try_from(moment.year())
        .ok()
        .filter(|year| (*year, moment.month()) >= FIRST_DATED_MONTH)?;
    let day = ExcelDateTime::from_ymd(year, moment.month() as u8, moment.day() as u8).ok()?;
    day.and_hms(moment.hour() as u16, moment.minute() as u8, 0).ok()
}

/// The pale background for a highlight colour.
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
