//! Writing a report's table as CSV, JSON or a workbook.

use std::io::{self, Write};

use greenroom_model::{ExportFormat, Table};

use super::{
    row_writer::{ExportCell, RowWriter},
    xlsx::RowStyle,
};

/// Writes a table. Only a workbook has the totals, since programs read the other formats.
pub fn write_table(
    table: &Table,
    name: &str,
    format: ExportFormat,
    out: impl Write + Send,
    for_spreadsheets: bool,
) -> io::Result<()> {
    let rows_with_totals = table.rows.len() as u64 + 1;
    let mut writer =
        RowWriter::new(name, &table.headings, rows_with_totals, format, out, for_spreadsheets)?;
    for row in &table.rows {
        writer.write(row.iter().cloned().map(ExportCell::One), RowStyle::default)?;
    }
    if format == ExportFormat::Xlsx {
        let style = || RowStyle { is_total: true, ..RowStyle::default() };
        writer.write(table.totals.iter().cloned().map(ExportCell::One), style)?;
    }
    writer.finish()
}
