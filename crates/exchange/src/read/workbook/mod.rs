//! A workbook's sheet as delimited text, so that it is read as any other table is.

mod ods;
mod shown;
mod xls;

use std::{
    collections::{BTreeMap, HashMap, HashSet},
    fs::File,
    io::{
        BufReader, Read, Seek, {self},
    },
};

use calamine::{
    DataRef, Dimensions, Ods, OdsError, Reader, Sheets, Xls, XlsError, Xlsx, XlsxError,
};
use greenroom_model::{ImportStage, text::quoted};
use shown::Look;

use super::{
    ImportError, Progress,
    converted::{ASIDE, Converted, MERGED},
};

/// A workbook's texts are held in memory, and a packed one can be far larger than its file.
const LARGEST: u64 = 200_000_000;
const LARGEST_UNPACKED: u64 = 1_000_000_000;
const MOST_COLUMNS: u32 = 16_384;

type Workbook = Sheets<BufReader<File>>;
/// A row and a column, from 0.
type Place = (u32, u32);

/// How one sheet's cells are shown, where calamine does not say.
#[derive(Default)]
struct Layout {
    looks: HashMap<Place, std::rc::Rc<Look>>,
    merged: Vec<Dimensions>,
}

fn locked() -> ImportError {
    ImportError::Refused("this workbook is locked with a password; open it in a spreadsheet, and save a copy without one".into())
}

fn refused(reason: impl std::fmt::Display) -> ImportError {
    ImportError::Refused(format!(
        "this workbook cannot be read ({reason}); save the sheet as CSV and import that"
    ))
}

/// The sheets that hold anything, or only the one with this name; `None` if the file is no workbook.
pub fn sheets(
    mut file: &File,
    sheet: Option<&str>,
    progress: &Progress,
) -> Result<Option<Vec<(String, File)>>, ImportError> {
    let mut head = Vec::new();
    file.rewind()?;
    file.take(4).read_to_end(&mut head)?;
    let is_packed = head == b"PK\x03\x04";
    if !is_packed && head != b"\xd0\xcf\x11\xe0" {
        return Ok(None);
    }
    if file.metadata()?.len() > LARGEST {
        return Err(refused("it is over 200 MB"));
    }
    let reader =
        |mut file: &File| file.rewind().and_then(|()| file.try_clone()).map(BufReader::new);
    let mut workbook = open(|| reader(file), is_packed)?;
    // It is only for looks, so a workbook is read without if this fails.
    let mut layouts = match workbook {
        Sheets::Xls(_) => xls::layouts(reader(file)?),
        Sheets::Ods(_) => ods::layouts(reader(file)?),
        _ => None,
    }
    .unwrap_or_default();
    let all = workbook.sheet_names();
    layouts.resize_with(all.len(), Layout::default);
    let mut filled = Vec::new();
    for (name, layout) in all.iter().zip(layouts).filter(|(name, _)| {
        sheet.is_none_or(|sheet| sheet.trim().to_lowercase() == name.trim().to_lowercase())
    }) {
        filled.extend(
            converted(&mut workbook, name, layout, progress)?.map(|text| (name.clone(), text)),
        );
    }
    if filled.is_empty() {
        return Err(which_sheet("no such sheet holds anything", &all));
    }
    Ok(Some(filled))
}

fn open(
    reader: impl Fn() -> io::Result<BufReader<File>>,
    is_packed: bool,
) -> Result<Workbook, ImportError> {
    let xlsx = || match Xlsx::new(reader()?) {
        Err(XlsxError::Password) => Err(locked()),
        other => other.map(Sheets::Xlsx).map_err(refused),
    };
    if !is_packed {
        return match Xls::new(reader()?) {
            Err(XlsError::Password) => Err(locked()),
            // A locked xlsx is in the container of an xls.
            Err(_) if matches!(Xlsx::new(reader()?), Err(XlsxError::Password)) => Err(locked()),
            other => other.map(Sheets::Xls).map_err(refused),
        };
    }
    let mut packed = zip::ZipArchive::new(reader()?).map_err(refused)?;
    check_unpacked_size(&mut packed)?;
    let has = |part| packed.index_for_name(part).is_some();
    if has("Index/Document.iwa") {
        return Err(refused("it is a file of Apple’s Numbers"));
    } else if !has("content.xml") && !has("encrypted-package") {
        return xlsx();
    }
    match Ods::new(reader()?) {
        Err(OdsError::Password) => Err(locked()),
        Err(_) if has("encrypted-package") => Err(locked()),
        other => other.map(Sheets::Ods).map_err(refused),
    }
}

pub fn which_sheet(trouble: &str, names: &[String]) -> ImportError {
    let names = names.iter().map(|name| quoted(name)).collect::<Vec<_>>().join(", ");
    ImportError::Refused(format!("{trouble}; the sheets are {names}, and --sheet names one"))
}

/// The sizes that the file states give a quick refusal. They may be false, so it is unpacked too.
fn check_unpacked_size(packed: &mut zip::ZipArchive<BufReader<File>>) -> Result<(), ImportError> {
    let mut room = LARGEST_UNPACKED;
    for index in 0..packed.len() {
        let part = packed.by_index(index).map_err(refused)?;
        let size = match part.size() {
            stated if stated > room => stated,
            _ => io::copy(&mut part.take(room + 1), &mut io::sink()).map_err(refused)?,
        };
        room = room.checked_sub(size).ok_or_else(|| refused("unpacked, it is over 1 GB"))?;
    }
    Ok(())
}

/// `None` if the sheet is empty.
fn converted(
    workbook: &mut Workbook,
    name: &str,
    layout: Layout,
    progress: &Progress,
) -> Result<Option<File>, ImportError> {
    let merged = match workbook {
        Sheets::Xlsx(xlsx) => xlsx.merge_cells_by_sheet_name(name).unwrap_or_default(),
        Sheets::Xls(xls) => xls.merge_cells_by_sheet_name(name).unwrap_or_default(),
        _ => layout.merged,
    };
    let last_rows: HashMap<Place, u32> =
        merged.iter().map(|area| (area.start, area.end.0)).collect();
    // By column, what is merged down from above, and to which row.
    let mut hanging = BTreeMap::<usize, (String, u32)>::new();
    let (mut table, mut current, mut cells) = (Converted::new()?, None, Vec::<String>::new());
    each_cell(workbook, name, &layout.looks, |(row, column), text| {
        if column >= MOST_COLUMNS {
            return Err(refused("it has over 16,384 columns"));
        }
        if let Some(done) = current.replace(row).filter(|last| *last != row) {
            progress.reach(ImportStage::Reading, done.into(), None)?;
            table.row(u64::from(done) + 1, cells.drain(..))?;
            hanging.retain(|_, (_, last)| *last >= row);
            hanging.iter().for_each(|(column, (copy, _))| put(&mut cells, *column, copy.clone()));
        }
        if let Some(last) = last_rows.get(&(row, column)) {
            let shown = text.split(ASIDE).next().unwrap_or_default();
            hanging.insert(column as usize, (format!("{shown}{ASIDE}{MERGED}"), *last));
        }
        put(&mut cells, column as usize, text);
        Ok(())
    })?;
    let Some(last) = current else { return Ok(None) };
    table.row(u64::from(last) + 1, cells)?;
    Ok(Some(table.finish()?))
}

fn put(cells: &mut Vec<String>, column: usize, text: String) {
    cells.resize(cells.len().max(column + 1), String::new());
    cells[column] = text;
}

/// The cells that hold something, row by row.
fn each_cell(
    workbook: &mut Workbook,
    name: &str,
    looks: &HashMap<Place, std::rc::Rc<Look>>,
    mut take: impl FnMut(Place, String) -> Result<(), ImportError>,
) -> Result<(), ImportError> {
    let plain = Look::default();
    let Sheets::Xlsx(xlsx) = workbook else {
        let range = workbook.worksheet_range(name).map_err(refused)?;
        let (top, left) = range.start().unwrap_or_default();
        return range.used_cells().try_for_each(|(row, column, cell)| {
            let place = (top + row as u32, left + column as u32);
            take(place, looks.get(&place).map_or(&plain, |look| look).show(cell))
        });
    };
    // Cell by cell, since a range would take memory for all the space up to one stray cell.
    let (mut cells, mut empty) = match xlsx.worksheet_cells_reader(name) {
        Err(XlsxError::NotAWorksheet(_)) => return Ok(()),
        cells => (cells.map_err(refused)?, HashSet::new()),
    };
    let formats = cells.styles().iter().map(|style| style.number_format.as_ref());
    let styles: Vec<Look> = formats
        .map(|format| format.map(|format| Look::of(&format.format_code)).unwrap_or_default())
        .collect();
    while let Some((cell, style)) = cells.next_cell_with_style_id().map_err(refused)? {
        match cell.get_value() {
            DataRef::Empty => drop(empty.insert(cell.get_position())),
            DataRef::String(text) if text.is_empty() => drop(empty.insert(cell.get_position())),
            value => take(
                cell.get_position(),
                styles.get(style).unwrap_or(&plain).show(&value.clone().into()),
            )?,
        }
    }
    drop(cells);
    if empty.is_empty() {
        return Ok(());
    }
    // Some programs leave working formulas out to the next. One may give a blank, but hardly all.
    let (mut formulas, mut first) = (xlsx.worksheet_cells_reader(name).map_err(refused)?, None);
    while let Some(cell) = formulas.next_formula().map_err(refused)? {
        match (cell.get_value().is_empty(), cell.get_position()) {
            (true, _) => {}
            (false, place) if empty.contains(&place) => first = first.or(Some(place.0)),
            (false, _) => return Ok(()),
        }
    }
    let reason = "the formulas have no stored results; open the workbook in a spreadsheet and save it, if need be as CSV";
    first.map_or(Ok(()), |row| Err(ImportError::at(u64::from(row) + 1, reason)))
}
