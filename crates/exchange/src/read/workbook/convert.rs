//! Writing each sheet as a converted table, so that it is read as any other table is.

use std::{
    collections::{BTreeMap, HashMap},
    fs::File,
};

use calamine::{Reader, Sheets};
use greenroom_model::{Excerpt, ImportFailure, ImportStage, WorkbookFault};

use super::{
    cells::for_each_cell,
    ods,
    open::{Workbook, from_start, open},
    sheet_styles::{CellPosition, SheetStyles},
    xls,
};
use crate::{
    progress::Progress,
    read::converted::{ANNOTATION, ConvertedTable, MERGED},
};

const MAX_COLUMNS: u32 = 16_384;

/// Converts the sheets that hold anything, or only the `wanted` one, and gives each with its name.
/// Gives `None` if the file is no workbook.
pub fn sheets(
    file: &File,
    wanted: Option<&str>,
    progress: &Progress,
) -> Result<Option<Vec<(String, File)>>, ImportFailure> {
    let Some(mut workbook) = open(file)? else { return Ok(None) };
    let styles = match workbook {
        Sheets::Xls(_) => xls::sheet_styles(from_start(file)?),
        Sheets::Ods(_) => ods::sheet_styles(from_start(file)?),
        _ => None,
    };
    // Styles only refine the values, so a workbook is read without any that cannot be read.
    let mut styles = styles.unwrap_or_default();
    let names = workbook.sheet_names();
    styles.resize_with(names.len(), SheetStyles::default);
    let mut sheets = Vec::new();
    for (name, styles) in names.iter().zip(styles) {
        let is_wanted =
            wanted.is_none_or(|wanted| wanted.trim().to_lowercase() == name.trim().to_lowercase());
        if is_wanted && let Some(table) = convert_sheet(&mut workbook, name, styles, progress)? {
            sheets.push((name.clone(), table));
        }
    }
    if sheets.is_empty() {
        return Err(ImportFailure::NoSuchSheet(
            names.iter().map(|name| Excerpt::of(name)).collect(),
        ));
    }
    Ok(Some(sheets))
}

/// The sheet as a converted table, or `None` if it is empty. A cell that is merged over several
/// rows is copied into each.
fn convert_sheet(
    workbook: &mut Workbook,
    name: &str,
    styles: SheetStyles,
    progress: &Progress,
) -> Result<Option<File>, ImportFailure> {
    let merged = match workbook {
        Sheets::Xlsx(xlsx) => xlsx.merge_cells_by_sheet_name(name).unwrap_or_default(),
        Sheets::Xls(xls) => xls.merge_cells_by_sheet_name(name).unwrap_or_default(),
        _ => styles.merged,
    };
    let last_merged_rows: HashMap<CellPosition, u32> =
        merged.iter().map(|area| (area.start, area.end.0)).collect();
    // By column: the copy of a merged cell above, and the last row that it covers.
    let mut merged_above = BTreeMap::<usize, (String, u32)>::new();
    let mut table = ConvertedTable::new()?;
    let mut current_row = None;
    let mut cells = Vec::<String>::new();
    for_each_cell(workbook, name, &styles.formats, |(row, column), text| {
        if column >= MAX_COLUMNS {
            return Err(WorkbookFault::TooManyColumns.into());
        }
        if let Some(previous) = current_row.replace(row)
            && previous != row
        {
            progress.report(ImportStage::Reading, previous.into(), None)?;
            table.write_row(u64::from(previous) + 1, cells.drain(..))?;
            merged_above.retain(|_, (_, last)| *last >= row);
            for (column, (copy, _)) in &merged_above {
                set_cell(&mut cells, *column, copy.clone());
            }
        }
        if let Some(last) = last_merged_rows.get(&(row, column)) {
            let shown = text.split(ANNOTATION).next().unwrap_or_default();
            merged_above.insert(column as usize, (format!("{shown}{ANNOTATION}{MERGED}"), *last));
        }
        set_cell(&mut cells, column as usize, text);
        Ok(())
    })?;
    let Some(last_row) = current_row else { return Ok(None) };
    table.write_row(u64::from(last_row) + 1, cells)?;
    Ok(Some(table.finish()?))
}

fn set_cell(cells: &mut Vec<String>, column: usize, text: String) {
    cells.resize(cells.len().max(column + 1), String::new());
    cells[column] = text;
}
