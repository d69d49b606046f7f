//! The number formats of an xls file's cells, which calamine keeps to itself. The records are those of [MS-XLS].

use std::{
    collections::HashMap,
    io::{Read, Seek},
    rc::Rc,
};

use super::{Layout, shown::Look};

const FORMULA: u16 = 0x0006;
const SHEET: u16 = 0x0085;
const NUMBERS: u16 = 0x00bd;
const STYLE: u16 = 0x00e0;
const NUMBER: u16 = 0x0203;
const SHORT_NUMBER: u16 = 0x027e;
const FORMAT: u16 = 0x041e;

fn word(bytes: &[u8], at: usize) -> Option<u16> {
    Some(u16::from_le_bytes(bytes.get(at..at + 2)?.try_into().ok()?))
}

/// One for each sheet, in their order.
pub fn layouts(file: impl Read + Seek) -> Option<Vec<Layout>> {
    let mut stream = Vec::new();
    cfb::CompoundFile::open(file)
        .ok()?
        .open_stream("Workbook")
        .ok()?
        .read_to_end(&mut stream)
        .ok()?;
    let built_in = [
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
    let mut formats: HashMap<u16, Rc<Look>> =
        built_in.map(|(id, code)| (id, Rc::new(Look::of(code)))).into();
    let (mut styles, mut starts, mut layouts) = (Vec::new(), Vec::new(), Vec::<Layout>::new());
    let (mut at, mut sheet) = (0, None);
    while let (Some(kind), Some(length)) = (word(&stream, at), word(&stream, at + 2)) {
        let record = stream.get(at + 4..at + 4 + usize::from(length))?;
        sheet = starts.iter().position(|start| *start == at).or(sheet);
        at += 4 + record.len();
        let cells: Vec<u16> = match kind {
            NUMBER | SHORT_NUMBER | FORMULA => word(record, 4).into_iter().collect(),
            NUMBERS => record.get(4..)?.chunks_exact(6).filter_map(|cell| word(cell, 0)).collect(),
            _ => Vec::new(),
        };
        match kind {
            FORMAT => {
                drop(formats.insert(word(record, 0)?, Rc::new(Look::of(&text(record.get(4..)?)?))))
            }
            STYLE => styles.push(word(record, 2)?),
            SHEET => {
                starts.push(u32::from_le_bytes(record.get(..4)?.try_into().ok()?) as usize);
                layouts.push(Layout::default());
            }
            _ => {}
        }
        for (style, offset) in cells.into_iter().zip(0..) {
            let place = (u32::from(word(record, 0)?), u32::from(word(record, 2)?) + offset);
            let look = styles.get(usize::from(style)).and_then(|format| formats.get(format));
            layouts.get_mut(sheet?)?.looks.extend(look.map(|look| (place, look.clone())));
        }
    }
    Some(layouts)
}

/// A byte that says how wide the letters are, and then those.
fn text(bytes: &[u8]) -> Option<String> {
    let (flags, letters) = bytes.split_first()?;
    Some(match flags & 1 {
        0 => letters.iter().copied().map(char::from).collect(),
        _ => encoding_rs::UTF_16LE.decode_without_bom_handling(letters).0.into_owned(),
    })
}
