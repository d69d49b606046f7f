//! The number formats of an xls file's cells, which calamine does not expose.
//!
//! The records and their offsets are those of Microsoft's specification, MS-XLS.

use std::{
    collections::HashMap,
    io::{Read, Seek},
    rc::Rc,
};

use super::{number_format::NumberFormat, sheet_styles::SheetStyles};

// The types of record, each with its name in the specification where that differs.
const FORMULA: u16 = 0x0006;
const SHEET: u16 = 0x0085; // BoundSheet8
const SEVERAL_NUMBERS: u16 = 0x00bd; // MulRk
const STYLE: u16 = 0x00e0; // XF
const NUMBER: u16 = 0x0203;
const SHORT_NUMBER: u16 = 0x027e; // RK
const FORMAT: u16 = 0x041e;

/// A record starts with its type and its length.
const HEADER_BYTES: usize = 4;
/// A cell's record starts with its row and its column, and its style follows.
const STYLE_OFFSET: usize = 4;
/// Each of several numbers has its style and its value.
const NUMBER_BYTES: usize = 6;

/// The formats that a file may use without defining them, as far as they matter here.
const BUILT_IN_FORMATS: [(u16, &str); 9] = [
    (1, "0"),
    (2, "0.00"),
    (3, "#,##0"),
    (4, "#,##0.00"),
    (22, "h"),
    (37, "#,##0"),
    (38, "#,##0"),
    (39, "#,##0.00"),
    (40, "#,##0.00"),
];

fn u16_at(bytes: &[u8], at: usize) -> Option<u16> {
    Some(u16::from_le_bytes(bytes.get(at..at + 2)?.try_into().ok()?))
}

/// The styles of each sheet, in the order of the sheets.
pub fn sheet_styles(file: impl Read + Seek) -> Option<Vec<SheetStyles>> {
    let mut stream = Vec::new();
    let mut container = cfb::CompoundFile::open(file).ok()?;
    container.open_stream("Workbook").ok()?.read_to_end(&mut stream).ok()?;
    let mut formats: HashMap<u16, Rc<NumberFormat>> =
        BUILT_IN_FORMATS.map(|(id, code)| (id, Rc::new(NumberFormat::parse(code)))).into();
    let mut format_ids_by_style = Vec::new();
    let mut sheet_offsets = Vec::new();
    let mut sheets = Vec::<SheetStyles>::new();
    let mut current_sheet = None;
    let mut at = 0;
    while let (Some(kind), Some(length)) = (u16_at(&stream, at), u16_at(&stream, at + 2)) {
        current_sheet = sheet_offsets.iter().position(|offset| *offset == at).or(current_sheet);
        at += HEADER_BYTES;
        let record = stream.get(at..at + usize::from(length))?;
        at += record.len();
        let mut cell_styles = Vec::new();
        match kind {
            NUMBER | SHORT_NUMBER | FORMULA => cell_styles.extend(u16_at(record, STYLE_OFFSET)),
            SEVERAL_NUMBERS => {
                let numbers = record.get(STYLE_OFFSET..)?.chunks_exact(NUMBER_BYTES);
                cell_styles.extend(numbers.filter_map(|number| u16_at(number, 0)));
            }
            FORMAT => {
                // The format's id and the length of its code come before the code.
                let code = text(record.get(4..)?)?;
                formats.insert(u16_at(record, 0)?, Rc::new(NumberFormat::parse(&code)));
            }
            STYLE => format_ids_by_style.push(u16_at(record, 2)?),
            SHEET => {
                sheet_offsets.push(u32::from_le_bytes(*record.first_chunk()?) as usize);
                sheets.push(SheetStyles::default());
            }
            _ => {}
        }
        for (style, offset) in cell_styles.into_iter().zip(0..) {
            let row = u32::from(u16_at(record, 0)?);
            let column = u32::from(u16_at(record, 2)?) + offset;
            let sheet = sheets.get_mut(current_sheet?)?;
            let format_id = format_ids_by_style.get(usize::from(style));
            if let Some(format) = format_id.and_then(|id| formats.get(id)) {
                sheet.formats.insert((row, column), format.clone());
            }
        }
    }
    Some(sheets)
}

/// Reads a string, whose first byte says whether its characters take one byte or two.
fn text(bytes: &[u8]) -> Option<String> {
    let (flags, letters) = bytes.split_first()?;
    Some(match flags & 1 {
        0 => letters.iter().copied().map(char::from).collect(),
        _ => encoding_rs::UTF_16LE.decode_without_bom_handling(letters).0.into_owned(),
    })
}
