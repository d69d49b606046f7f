//! A workbook's sheet as delimited text, so that it is read as any other table is.

use std::{
    collections::HashSet,
    fs::File,
    io::{self, BufReader, Read, Seek},
};

use calamine::{Data, DataRef, Ods, Reader, Sheets, Xls, Xlsx};

use chrono::{NaiveDate, NaiveDateTime, TimeDelta};

use super::{ImportError, Progress, converted::Converted};
use crate::model::{ImportStage, text::quoted};

/// A workbook's texts are held in memory, and a packed one can be far larger than its file.
const LARGEST: u64 = 200_000_000;
const LARGEST_UNPACKED: u64 = 1_000_000_000;
const MOST_COLUMNS: u32 = 16_384;

type Workbook = Sheets<BufReader<File>>;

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
    let mut workbook = if is_packed {
        let mut packed = zip::ZipArchive::new(reader(file)?).map_err(refused)?;
        check_unpacked_size(&mut packed)?;
        match packed.index_for_name("content.xml") {
            Some(_) => Sheets::Ods(Ods::new(reader(file)?).map_err(refused)?),
            None => Sheets::Xlsx(Xlsx::new(reader(file)?).map_err(refused)?),
        }
    } else {
        Sheets::Xls(Xls::new(reader(file)?).map_err(refused)?)
    };
    let all = workbook.sheet_names();
    let mut filled = Vec::new();
    for name in all.iter().filter(|name| {
        sheet.is_none_or(|sheet| sheet.trim().to_lowercase() == name.trim().to_lowercase())
    }) {
        filled.extend(converted(&mut workbook, name, progress)?.map(|text| (name.clone(), text)));
    }
    if filled.is_empty() {
        return Err(which_sheet("no such sheet holds anything", &all));
    }
    Ok(Some(filled))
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
    progress: &Progress,
) -> Result<Option<File>, ImportError> {
    let (mut table, mut current, mut cells) = (Converted::new()?, None, Vec::new());
    each_cell(workbook, name, |(row, column), text| {
        if column >= MOST_COLUMNS {
            return Err(refused("it has over 16,384 columns"));
        }
        if let Some(done) = current.replace(row).filter(|last| *last != row) {
            progress.reach(ImportStage::Reading, done.into(), None)?;
            table.row(u64::from(done) + 1, cells.drain(..))?;
        }
        cells.resize(cells.len().max(column as usize + 1), String::new());
        cells[column as usize] = text;
        Ok(())
    })?;
    let Some(last) = current else { return Ok(None) };
    table.row(u64::from(last) + 1, cells)?;
    Ok(Some(table.finish()?))
}

/// The cells that hold something, row by row.
fn each_cell(
    workbook: &mut Workbook,
    name: &str,
    mut take: impl FnMut((u32, u32), String) -> Result<(), ImportError>,
) -> Result<(), ImportError> {
    let Sheets::Xlsx(xlsx) = workbook else {
        let range = workbook.worksheet_range(name).map_err(refused)?;
        let (top, left) = range.start().unwrap_or_default();
        return range.used_cells().try_for_each(|(row, column, cell)| {
            take((top + row as u32, left + column as u32), written(cell))
        });
    };
    // Cell by cell, since a range would take memory for all the space up to one stray cell.
    let (mut cells, mut empty) = match xlsx.worksheet_cells_reader(name) {
        Err(calamine::XlsxError::NotAWorksheet(_)) => return Ok(()),
        cells => (cells.map_err(refused)?, HashSet::new()),
    };
    while let Some(cell) = cells.next_cell().map_err(refused)? {
        match cell.get_value() {
            DataRef::Empty => drop(empty.insert(cell.get_position())),
            DataRef::String(text) if text.is_empty() => drop(empty.insert(cell.get_position())),
            value => take(cell.get_position(), written(&value.clone().into()))?,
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

fn written(cell: &Data) -> String {
    match cell {
        // A spreadsheet keeps fifteen figures; beyond them is the noise of binary fractions.
        Data::Float(number) => {
            let text = format!("{number:.14e}").parse().unwrap_or(*number).to_string();
            // Three decimals could be taken for thousands.
            if text.rsplit_once('.').is_some_and(|(_, decimals)| decimals.len() == 3) {
                text + "0"
            } else {
                text
            }
        }
        Data::DateTime(moment) if moment.is_datetime() || (0.0..1.0).contains(&moment.as_f64()) => {
            let (year, month, day, ..) = moment.to_ymd_hms_milli();
            let date = NaiveDate::from_ymd_opt(year.into(), month.into(), day.into());
            // To the nearest second: as a fraction of a day, 20:30 falls just short of it.
            let seconds = (moment.as_f64().fract() * 86_400.0).round() as i64;
            let pattern = match moment.as_f64() {
                0.0..1.0 => "%H:%M:%S",
                _ if seconds % 86_400 == 0 => "%Y-%m-%d",
                _ => "%Y-%m-%d %H:%M:%S",
            };
            let exact = date.and_then(|date| {
                NaiveDateTime::from(date).checked_add_signed(TimeDelta::try_seconds(seconds)?)
            });
            exact.map_or_else(
                || format!("{year:04}-{month:02}-{day:02}"),
                |exact| exact.format(pattern).to_string(),
            )
        }
        // An ods file's time of day, as PT20H30M00S.
        Data::DurationIso(span) => {
            span.trim_start_matches("PT").trim_end_matches('S').replace(['H', 'M'], ":")
        }
        other => other.to_string(),
    }
}
