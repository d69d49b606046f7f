//! Finding a table's header row and its separator.

use greenroom_model::{ImportFailure, ImportOptions, UnusableFile};

use super::{mapping::Columns, match_by_header::match_by_header};
use crate::{import::context::ImportContext, read::TextTable};

/// How far down a report's title lines may push the header.
const MAX_TITLE_ROWS: usize = 30;

struct Candidate {
    columns: Columns,
    title_rows: u64,
    separator: u8,
}

/// Finds the row near the top that names the most fields, under any separator, and sets the
/// table's separator. It gives the row's columns, and the number of title rows above it.
pub fn find_header(
    table: &mut TextTable,
    context: &ImportContext,
    options: &ImportOptions,
) -> Result<(Columns, u64), ImportFailure> {
    let rows_to_try = if table.has_only_records() { 1 } else { MAX_TITLE_ROWS };
    let mut best: Option<Candidate> = None;
    let mut failure = ImportFailure::from(UnusableFile::Empty);
    for separator in table.possible_separators()? {
        table.separator = separator;
        let mut rows = table.rows()?;
        let mut title_rows = 0;
        for _ in 0..rows_to_try {
            let row = match rows.next() {
                Ok(Some(row)) => row,
                Ok(None) => break,
                Err(unreadable) => {
                    failure = unreadable;
                    break;
                }
            };
            let columns = match_by_header(row, context, options);
            if best.as_ref().is_none_or(|best| score(&columns) > score(&best.columns)) {
                best = Some(Candidate { columns, title_rows, separator });
            }
            if !row.cell(0).to_ascii_lowercase().starts_with("sep=") {
                title_rows += 1;
            }
        }
    }
    let best = best.ok_or(failure)?;
    table.separator = best.separator;
    Ok((best.columns, best.title_rows))
}

/// The row that names more fields is the better header. Of rows that name none, the wider is.
fn score(columns: &Columns) -> (usize, usize) {
    match columns.in_file().count() {
        0 => (0, columns.headers.len()),
        fields => (fields, 0),
    }
}
