//! Collecting what an import passes over or decides in each row, for its report.

use std::collections::BTreeMap;

use greenroom_model::{Excerpt, Field, ImportDecision, ImportNote, List, SkipReason, Unused};

use crate::{
    import::columns::Columns,
    read::{Row, decisions_in},
};

/// The most skipped rows that get a note each. Any more are only counted.
const SKIPPED_ROWS_LISTED: usize = 100;
/// The number of a skipped row's values that its note quotes.
const VALUES_QUOTED: usize = 4;

/// What was decided about a row: one thing here, or what the file's reader gives as codes.
#[derive(PartialEq)]
enum Decided {
    Here(ImportDecision),
    ByReader(String),
}

/// The rows about which the same was decided.
struct DecidedRows {
    what: Decided,
    count: u64,
    first_lines: Vec<u64>,
    example: Option<Excerpt>,
}

impl DecidedRows {
    fn new(what: Decided, line: u64, example: &str) -> Self {
        Self { what, count: 1, first_lines: vec![line], example: excerpt_unless_empty(example) }
    }

    fn add(&mut self, line: u64) {
        self.count += 1;
        if self.first_lines.len() < ImportNote::MAX_LINES && self.first_lines.last() != Some(&line)
        {
            self.first_lines.push(line);
        }
    }

    fn into_note(self) -> ImportNote {
        let decisions = match self.what {
            Decided::Here(decision) => vec![decision],
            Decided::ByReader(codes) => decisions_in(&codes),
        };
        ImportNote::Decided {
            decisions,
            lines: self.first_lines,
            rows: self.count,
            example: self.example,
        }
    }
}

/// The notes on a file's rows. They take little memory, however many rows there are.
#[derive(Default)]
pub struct RowNotes {
    decided: Vec<DecidedRows>,
    skipped: Vec<ImportNote>,
    /// The number of skipped rows beyond those that are listed, by their reason.
    more_skipped: BTreeMap<SkipReason, u64>,
    /// The number of values that no field took, by the index of their column.
    unused: BTreeMap<usize, u64>,
}

impl RowNotes {
    /// Notes a decision about a line. `example` is the value that it concerns, and may be empty.
    pub fn decide(&mut self, decision: ImportDecision, line: u64, example: &str) {
        let what = Decided::Here(decision);
        match self.decided.iter_mut().find(|rows| rows.what == what) {
            Some(rows) => rows.add(line),
            None => self.decided.push(DecidedRows::new(what, line, example)),
        }
    }

    /// Notes the decisions that the file's reader has made about a line.
    pub fn add_reader_decisions(&mut self, codes: &str, line: u64) {
        let is_same = |rows: &&mut DecidedRows| match &rows.what {
            Decided::ByReader(other) => other == codes,
            Decided::Here(_) => false,
        };
        match self.decided.iter_mut().find(is_same) {
            Some(rows) => rows.add(line),
            None => self.decided.push(DecidedRows::new(Decided::ByReader(codes.into()), line, "")),
        }
    }

    pub fn skip(&mut self, row: &Row, reason: SkipReason) {
        if self.skipped.len() < SKIPPED_ROWS_LISTED {
            let values = row.filled().take(VALUES_QUOTED).collect::<Vec<_>>().join(", ");
            self.skipped.push(ImportNote::Skipped(row.line, reason, excerpt_unless_empty(&values)));
        } else {
            *self.more_skipped.entry(reason).or_default() += 1;
        }
    }

    /// Counts a value in this column that no field took.
    pub fn count_unused(&mut self, index: usize) {
        *self.unused.entry(index).or_default() += 1;
    }

    pub fn finish(self, columns: &Columns, list: List, unused: Unused) -> Vec<ImportNote> {
        let mut notes = self.column_notes(columns, unused);
        if unused == Unused::Ignore && !self.unused.is_empty() && list.has(Field::NOTES) {
            notes.push(ImportNote::CouldKeepUnused);
        }
        notes.extend(self.skipped);
        for (reason, count) in self.more_skipped {
            notes.push(ImportNote::MoreSkipped(count, reason));
        }
        notes.extend(self.decided.into_iter().map(DecidedRows::into_note));
        notes
    }

    /// The notes on the values and the columns that no field took.
    fn column_notes(&self, columns: &Columns, unused: Unused) -> Vec<ImportNote> {
        let mut notes = Vec::new();
        for is_partly_read in [false, true] {
            let counts: Vec<_> = self
                .unused
                .iter()
                .filter(|(index, _)| columns.is_used(**index) == is_partly_read)
                .map(|(index, count)| (columns.name(*index), *count))
                .collect();
            if !counts.is_empty() {
                notes.push(ImportNote::UnusedValues { columns: counts, is_partly_read, unused });
            }
        }
        let is_empty = |index: &usize| {
            !columns.header(*index).is_empty()
                && !columns.is_used(*index)
                && !self.unused.contains_key(index)
        };
        let empty: Vec<_> =
            (0..columns.headers.len()).filter(is_empty).map(|index| columns.name(index)).collect();
        if !empty.is_empty() {
            notes.push(ImportNote::EmptyColumns(empty));
        }
        notes
    }
}

fn excerpt_unless_empty(text: &str) -> Option<Excerpt> {
    if text.is_empty() { None } else { Some(Excerpt::of(text)) }
}
