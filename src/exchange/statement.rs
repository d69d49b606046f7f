//! A customer's ledger as CSV.

use std::io::{self, Write};

use super::formula::guard;
use crate::model::{HistoryLine, Money};

/// Writes the opening balance and then the entries, which are given newest first.
pub fn write_statement(
    mut out: impl Write,
    opening: Money,
    entries: &[HistoryLine],
) -> io::Result<()> {
    // Excel needs the mark to read it as UTF-8.
    out.write_all("\u{feff}".as_bytes())?;
    let mut csv = csv::Writer::from_writer(out);
    csv.write_record(["date", "kind", "memo", "amount", "balance"])?;
    csv.write_record(["", "opening balance", "", "", &opening.to_string()])?;
    for HistoryLine { date, kind, memo, change, balance, .. } in entries.iter().rev() {
        csv.write_record([
            &date.to_string(),
            kind.name(),
            &guard(memo),
            &change.to_string(),
            &balance.to_string(),
        ])?;
    }
    csv.flush()
}
