//! How an ods file shows its numbers, and which cells it merges.
//!
//! Each cell has its shown text beside its value, and its format is worked out from the two.

use std::{
    io::{BufReader, Read, Seek},
    rc::Rc,
};

use calamine::Dimensions;
use quick_xml::events::{BytesStart, Event};

use super::{
    number_format::{NumberFormat, REQUIRED_DIGIT},
    sheet_styles::{CellFormats, CellPosition, SheetStyles},
};

/// The most cells of a sheet whose format is kept. A cell may be repeated to the sheet's edge.
const MAX_FORMATTED_CELLS: usize = 5_000_000;

fn attribute(tag: &BytesStart, name: &str) -> Option<String> {
    Some(tag.try_get_attribute(name).ok()??.value.into_owned())
}

/// An attribute that counts repeated or spanned cells, and so is at least one.
fn count(tag: &BytesStart, name: &str) -> u32 {
    attribute(tag, name).and_then(|text| text.parse().ok()).unwrap_or(1).max(1)
}

/// A cell with a number, while its text is read.
struct NumberCell {
    position: CellPosition,
    repeated_rows: u32,
    repeated_columns: u32,
    value: String,
    currency: Option<String>,
    text: String,
}

impl NumberCell {
    /// Gives the cell's format to each position that it is repeated in.
    fn add_to(self, formats: &mut CellFormats) {
        let format = Rc::new(infer_format(&self.value, self.text.trim(), self.currency));
        let (top, left) = self.position;
        let positions = (0..self.repeated_rows).flat_map(|down| {
            (0..self.repeated_columns).map(move |across| (top.saturating_add(down), left + across))
        });
        for position in positions.take(MAX_FORMATTED_CELLS.saturating_sub(formats.len())) {
            formats.insert(position, format.clone());
        }
    }
}

/// The styles of each sheet, in the order of the sheets.
pub fn sheet_styles(file: impl Read + Seek) -> Option<Vec<SheetStyles>> {
    let mut archive = zip::ZipArchive::new(file).ok()?;
    let mut xml =
        quick_xml::Reader::from_reader(BufReader::new(archive.by_name("content.xml").ok()?));
    xml.config_mut().expand_empty_elements = true;
    let mut sheets = Vec::<SheetStyles>::new();
    let mut buffer = Vec::new();
    let mut open_cell = None::<NumberCell>;
    let mut row = 0_u32;
    let mut repeated_rows = 0;
    let mut column = 0_u32;
    loop {
        buffer.clear();
        match xml.read_event_into(&mut buffer).ok()? {
            Event::Eof => return Some(sheets),
            Event::Start(tag) if tag.name().0 == "table:table" => {
                sheets.push(SheetStyles::default());
                row = 0;
                repeated_rows = 0;
            }
            Event::Start(tag) if tag.name().0 == "table:table-row" => {
                row = row.checked_add(repeated_rows)?;
                repeated_rows = count(&tag, "table:number-rows-repeated");
                column = 0;
            }
            Event::Start(tag) if tag.name().0.ends_with("table-cell") => {
                let position = (row, column);
                let repeated_columns = count(&tag, "table:number-columns-repeated");
                let last_row = row.checked_add(count(&tag, "table:number-rows-spanned") - 1)?;
                let sheet = sheets.last_mut()?;
                if last_row > row {
                    sheet.merged.push(Dimensions::new(position, (last_row, column)));
                }
                open_cell = attribute(&tag, "office:value").map(|value| NumberCell {
                    position,
                    repeated_rows,
                    repeated_columns,
                    value,
                    currency: attribute(&tag, "office:currency"),
                    text: String::new(),
                });
                column = column.checked_add(repeated_columns)?;
            }
            Event::Text(text) => {
                if let Some(cell) = &mut open_cell {
                    cell.text += &text;
                }
            }
            // A comment's text comes before the cell's own.
            Event::End(tag) if tag.name().0 == "office:annotation" => {
                if let Some(cell) = &mut open_cell {
                    cell.text.clear();
                }
            }
            Event::End(tag) if tag.name().0.ends_with("table-cell") => {
                if let Some(cell) = open_cell.take() {
                    cell.add_to(&mut sheets.last_mut()?.formats);
                }
            }
            _ => {}
        }
    }
}

/// The format by which `value` is shown as `text`.
fn infer_format(value: &str, text: &str, currency: Option<String>) -> NumberFormat {
    let digits = text.replace(|c: char| !c.is_ascii_digit(), "");
    let has_leading_zeros = !value.contains(['.', '-'])
        && digits.starts_with('0')
        && digits.trim_start_matches('0') == value;
    if has_leading_zeros {
        let mask = text.chars().map(|c| if c.is_ascii_digit() { REQUIRED_DIGIT } else { c });
        return NumberFormat { mask: Some(mask.collect()), ..NumberFormat::default() };
    }
    let digits_after_mark = text
        .rsplit_once(['.', ','])
        .map_or(0, |(_, rest)| rest.bytes().take_while(u8::is_ascii_digit).count());
    let whole_digits = value.trim_start_matches('-').split('.').next().unwrap_or_default().len();
    let decimals = if digits.is_empty() || text.contains(['%', 'E']) {
        None
    } else if digits_after_mark == 3 && digits.len() <= whole_digits + 1 {
        // The text has no more digits than the rounded whole part, so those three are thousands.
        Some(0)
    } else {
        Some(digits_after_mark)
    };
    NumberFormat { decimals, currency, ..NumberFormat::default() }
}
