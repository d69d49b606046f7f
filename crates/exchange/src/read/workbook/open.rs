//! Recognising a workbook and opening it, within limits on its size.

use std::{
    fs::File,
    io::{self, BufReader, Read, Seek},
};

use calamine::{Ods, OdsError, Reader, Sheets, Xls, XlsError, Xlsx, XlsxError};
use greenroom_model::{ImportFailure, UnusableFile, WorkbookFault};

/// A workbook's texts are held in memory, and a zipped one can be far larger than its file.
const MAX_FILE_BYTES: u64 = 200_000_000;
const MAX_UNPACKED_BYTES: u64 = 1_000_000_000;
/// The start of an xlsx or ods file.
const ZIP_SIGNATURE: [u8; 4] = *b"PK\x03\x04";
/// The start of an xls file, or of a locked xlsx.
const COMPOUND_FILE_SIGNATURE: [u8; 4] = *b"\xd0\xcf\x11\xe0";
const LOCKED: ImportFailure = ImportFailure::Unusable(UnusableFile::LockedWorkbook);

pub type Workbook = Sheets<BufReader<File>>;

/// The failure for a parser's error.
pub fn malformed(error: impl std::fmt::Display) -> ImportFailure {
    WorkbookFault::Malformed(error.to_string()).into()
}

/// A reader at the file's start. All readers of one file share their position.
pub fn from_start(mut file: &File) -> io::Result<BufReader<File>> {
    file.rewind()?;
    Ok(BufReader::new(file.try_clone()?))
}

/// Opens a workbook, or gives `None` if the file is of another kind.
pub fn open(mut file: &File) -> Result<Option<Workbook>, ImportFailure> {
    let mut head = Vec::new();
    file.rewind()?;
    file.take(ZIP_SIGNATURE.len() as u64).read_to_end(&mut head)?;
    let is_zip = head == ZIP_SIGNATURE;
    if !is_zip && head != COMPOUND_FILE_SIGNATURE {
        return Ok(None);
    }
    if file.metadata()?.len() > MAX_FILE_BYTES {
        return Err(WorkbookFault::TooLarge.into());
    }
    let workbook = if is_zip { open_zip(file)? } else { open_xls(file)? };
    Ok(Some(workbook))
}

fn open_xls(file: &File) -> Result<Workbook, ImportFailure> {
    match Xls::new(from_start(file)?) {
        Err(XlsError::Password) => Err(LOCKED),
        // A locked xlsx is in the container of an xls.
        Err(_) if matches!(Xlsx::new(from_start(file)?), Err(XlsxError::Password)) => Err(LOCKED),
        other => other.map(Sheets::Xls).map_err(malformed),
    }
}

fn open_zip(file: &File) -> Result<Workbook, ImportFailure> {
    let mut archive = zip::ZipArchive::new(from_start(file)?).map_err(malformed)?;
    check_unpacked_size(&mut archive)?;
    let has = |part| archive.index_for_name(part).is_some();
    if has("Index/Document.iwa") {
        return Err(WorkbookFault::AppleNumbers.into());
    }
    if !has("content.xml") && !has("encrypted-package") {
        return match Xlsx::new(from_start(file)?) {
            Err(XlsxError::Password) => Err(LOCKED),
            other => other.map(Sheets::Xlsx).map_err(malformed),
        };
    }
    match Ods::new(from_start(file)?) {
        Err(OdsError::Password) => Err(LOCKED),
        Err(_) if has("encrypted-package") => Err(LOCKED),
        other => other.map(Sheets::Ods).map_err(malformed),
    }
}

/// Refuses an archive that unpacks to too much. The sizes that it states give a quick refusal, but
/// they may be false, so it is unpacked too.
fn check_unpacked_size(
    archive: &mut zip::ZipArchive<BufReader<File>>,
) -> Result<(), ImportFailure> {
    let mut room = MAX_UNPACKED_BYTES;
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(malformed)?;
        let size = match part.size() {
            stated if stated > room => stated,
            _ => io::copy(&mut part.take(room + 1), &mut io::sink()).map_err(malformed)?,
        };
        room = room.checked_sub(size).ok_or(WorkbookFault::TooLargeUnpacked)?;
    }
    Ok(())
}
