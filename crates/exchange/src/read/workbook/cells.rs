//! Going through a sheet's cells, each as the text that it shows.

use std::{collections::HashSet, fs::File, io::BufReader};

use calamine::{DataRef, Reader, Sheets, Xlsx, XlsxError};
use greenroom_model::{ImportFailure, SyntaxFault};

use super::{
    number_format::NumberFormat,
    open::{Workbook, malformed},
    sheet_styles::{CellFormats, CellPosition},
};

/// Hands `take` each cell that holds something, row by row. An xlsx file needs no `formats`.
pub fn for_each_cell(
    workbook: &mut Workbook,
    sheet: &str,
    formats: &CellFormats,
    mut take: impl FnMut(CellPosition, String) -> Result<(), ImportFailure>,
) -> Result<(), ImportFailure> {
    if let Sheets::Xlsx(xlsx) = workbook {
        return for_each_xlsx_cell(xlsx, sheet, take);
    }
    let general = NumberFormat::default();
    let range = workbook.worksheet_range(sheet).map_err(malformed)?;
    let (top, left) = range.start().unwrap_or_default();
    for (row, column, cell) in range.used_cells() {
        let position = (top + row as u32, left + column as u32);
        let format = formats.get(&position).map_or(&general, |format| format);
        take(position, format.show(cell))?;
    }
    Ok(())
}

/// Reads cell by cell, since a range would take memory for all the space up to one stray cell.
fn for_each_xlsx_cell(
    xlsx: &mut Xlsx<BufReader<File>>,
    sheet: &str,
    mut take: impl FnMut(CellPosition, String) -> Result<(), ImportFailure>,
) -> Result<(), ImportFailure> {
    let mut cells = match xlsx.worksheet_cells_reader(sheet) {
        Err(XlsxError::NotAWorksheet(_)) => return Ok(()),
        cells => cells.map_err(malformed)?,
    };
    let general = NumberFormat::default();
    let mut formats = Vec::new();
    for style in cells.styles().iter() {
        formats.push(match &style.number_format {
            Some(format) => NumberFormat::parse(&format.format_code),
            None => NumberFormat::default(),
        });
    }
    let mut empty = HashSet::new();
    while let Some((cell, style)) = cells.next_cell_with_style_id().map_err(malformed)? {
        let value = cell.get_value();
        let is_empty = match value {
            DataRef::Empty => true,
            DataRef::String(text) => text.is_empty(),
            _ => false,
        };
        if is_empty {
            empty.insert(cell.get_position());
        } else {
            let format = formats.get(style).unwrap_or(&general);
            take(cell.get_position(), format.show(&value.clone().into()))?;
        }
    }
    drop(cells);
    check_formula_results(xlsx, sheet, &empty)
}

/// Refuses a sheet whose formulas are all in `empty` cells. Some programs store no results, and
/// leave the calculating to the next program. One formula may give a blank, but hardly all.
fn check_formula_results(
    xlsx: &mut Xlsx<BufReader<File>>,
    sheet: &str,
    empty: &HashSet<CellPosition>,
) -> Result<(), ImportFailure> {
    if empty.is_empty() {
        return Ok(());
    }
    let mut formulas = xlsx.worksheet_cells_reader(sheet).map_err(malformed)?;
    let mut first_row = None;
    while let Some(cell) = formulas.next_formula().map_err(malformed)? {
        if cell.get_value().is_empty() {
            continue;
        }
        let position = cell.get_position();
        if !empty.contains(&position) {
            return Ok(());
        }
        first_row.get_or_insert(position.0);
    }
    match first_row {
        Some(row) => {
            Err(ImportFailure::at(u64::from(row) + 1, SyntaxFault::FormulasWithoutResults))
        }
        None => Ok(()),
    }
}
