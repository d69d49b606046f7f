//! A workbook's sheet as delimited text, so that it is read as any other table is.

use std::{
    fs::File,
    io::{BufReader, Read, Seek},
};

use calamine::{Data, Ods, Reader, Sheets, Xls, Xlsx};

use super::ImportError;
use crate::model::text::quoted;

/// A sheet is read whole, and a packed one can be far larger than its file.
const LARGEST: u64 = 50_000_000;
const LARGEST_UNPACKED: u64 = 500_000_000;

fn refused(reason: impl std::fmt::Display) -> ImportError {
    ImportError::Refused(format!(
        "this workbook cannot be read ({reason}); save the sheet as CSV and import that"
    ))
}

/// The sheet with this name, or the only one that holds anything; `None` if the file is no workbook.
pub fn as_text(mut file: &File, sheet: Option<&str>) -> Result<Option<File>, ImportError> {
    let mut head = Vec::new();
    file.rewind()?;
    file.take(4).read_to_end(&mut head)?;
    let is_packed = head == b"PK\x03\x04";
    if !is_packed && head != b"\xd0\xcf\x11\xe0" {
        return Ok(None);
    }
    if file.metadata()?.len() > LARGEST {
        return Err(refused("it is over 50 MB"));
    }
    let reader =
        |mut file: &File| file.rewind().and_then(|()| file.try_clone()).map(BufReader::new);
    let mut workbook = if is_packed {
        let packed = zip::ZipArchive::new(reader(file)?).map_err(refused)?;
        if packed.decompressed_size().is_none_or(|size| size > LARGEST_UNPACKED.into()) {
            return Err(refused("unpacked, it is over 500 MB"));
        }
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
        filled.extend(
            Some(workbook.worksheet_range(name).map_err(refused)?)
                .filter(|cells| !cells.is_empty()),
        );
        if filled.len() > 1 {
            break;
        }
    }
    let [cells] = filled.as_slice() else {
        let names = all.iter().map(|name| quoted(name)).collect::<Vec<_>>().join(", ");
        let trouble = if filled.is_empty() {
            "no such sheet holds anything"
        } else {
            "more than one sheet holds something"
        };
        return Err(ImportError::Refused(format!(
            "{trouble}; the sheets are {names}, and --sheet names one"
        )));
    };
    let mut text = csv::WriterBuilder::new()
        .quote_style(csv::QuoteStyle::Always)
        .flexible(true)
        .from_writer(tempfile::tempfile()?);
    // Blank rows above are kept, so that a line's number is its row's.
    for _ in 0..cells.start().map_or(0, |(row, _)| row) {
        text.write_record([""]).map_err(refused)?;
    }
    cells.rows().try_for_each(|row| text.write_record(row.iter().map(written))).map_err(refused)?;
    Ok(Some(text.into_inner().map_err(|failure| failure.into_error())?))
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
        Data::DateTime(moment) if moment.is_datetime() => {
            let (year, month, day, hour, minute, ..) = moment.to_ymd_hms_milli();
            format!("{year:04}-{month:02}-{day:02} {hour:02}:{minute:02}")
        }
        other => other.to_string(),
    }
}
