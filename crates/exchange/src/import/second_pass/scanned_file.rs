//! The second pass over a file: which rows are records, a batch at a time.

use std::{
    cell::Cell,
    collections::{HashMap, hash_map::Entry},
    fs::File,
};

use greenroom_model::{
    Field, ImportOptions, Layout, Money, Repeats,
    text::{counted, quoted},
};

use super::{
    ImportError, Incoming, Progress,
    cells::{Cells, State},
    columns::{Book, Columns},
    error::Faults,
    guess::Guess,
    record_row::RecordRows,
    repeats::Key,
    side_rows::{
        Label, Running, {self},
    },
    survey::{Survey, find_header},
    tally::Tally,
    text_table::{Remark, Row, TextTable},
};

const BATCH: usize = 1_000;
/// So many rows show what the columns hold.
const SAMPLE: usize = 200;

/// A file whose header has been found, whether or not that is enough to import it.
pub struct Headed {
    table: TextTable,
    columns: Columns,
    book: Book,
    options: ImportOptions,
    /// What has been decided about the file as a whole.
    notes: Vec<String>,
    progress: Progress,
}

/// A file that has been surveyed and is ready to be read.
pub struct Import {
    table: TextTable,
    survey: Survey,
    book: Book,
    options: ImportOptions,
    notes: Vec<String>,
    /// For each repeated customer whose rows are added up: the first line, and the sum.
    sums: HashMap<Key, (u64, Money)>,
    progress: Progress,
}

impl Headed {
    pub fn open(
        file: File,
        book: Book,
        options: ImportOptions,
        progress: Progress,
    ) -> Result<Self, ImportError> {
        let mut table = TextTable::open(file, &options, &progress, book.list, |sheet| {
            find_header(sheet, &book, &options)
                .is_ok_and(|(columns, _)| columns.check(&book, &options).is_ok())
        })?;
        let (mut columns, title_rows) = find_header(&mut table, &book, &options)?;
        let (mut rows, mut sample) = (table.rows_below(columns.line)?, Vec::new());
        // A fault is reported when the rows are read.
        while let Some(row) = rows.next().ok().flatten().filter(|_| sample.len() < SAMPLE) {
            sample.push(row.clone());
        }
        drop(rows);
        let mut notes = table.notes();
        if title_rows > 0 {
            notes.push(format!(
                "Skipped {} above the header on line {}.",
                counted(title_rows as u64, "title row"),
                columns.line
            ));
        }
        if columns.is_remembered {
            notes.push("The columns are read as was chosen for an earlier file with these headers; --forget-map drops that.".to_owned());
        }
        let notes = Guess { columns: &mut columns, book: &book, sample: &sample, notes }.run();
        Ok(Self { table, columns, book, options, notes, progress })
    }

    /// How its columns would be taken.
    pub fn layout(&self) -> Layout {
        Layout {
            headers: self.columns.headers.clone(),
            fields: self.columns.in_file().map(|source| (source.field, source.index)).collect(),
            is_remembered: self.columns.is_remembered,
        }
    }

    /// What the user has chosen for files with these headers.
    pub fn mapping(&self) -> (String, Vec<(Field, String)>) {
        (self.columns.signature(), self.columns.map.clone())
    }

    pub fn survey(self) -> Result<Import, ImportError> {
        let Self { table, columns, book, options, notes, progress } = self;
        columns.check(&book, &options)?;
        let survey = Survey::of(&table, columns, &book, &options, &progress)?;
        let mut import =
            Import { table, survey, book, options, notes, sums: HashMap::new(), progress };
        import.settle_repeats()?;
        Ok(import)
    }
}

/// What one reading of the file keeps track of.
#[derive(Default)]
struct Reading {
    faults: Faults,
    tally: Tally,
    running: Running,
    is_below_total: bool,
}

impl Import {
    /// The most records that the file can give.
    pub fn rows(&self) -> u64 {
        self.survey.rows
    }

    pub fn has_money(&self) -> bool {
        self.survey.amounts.first_column().is_some()
    }

    fn states(&self) -> Vec<Cell<State>> {
        vec![Cell::default(); self.survey.columns.headers.len()]
    }

    /// Adds up the rows that are one customer's if the user says so, and otherwise refuses them.
    fn settle_repeats(&mut self) -> Result<(), ImportError> {
        let Survey { columns, amounts, keys, repeated, decimal, .. } = &self.survey;
        let is_summed = self.options.repeats == Some(Repeats::Sum);
        if !is_summed && !repeated.iter().any(|key| keys.is_sure(*key)) {
            if !repeated.is_empty() {
                self.notes.push(format!(
                    "Several rows have the same name and no code, and are taken for different customers: {}. If they are one, use --repeats sum.",
                    counted(repeated.len() as u64, "name")
                ));
            }
            return Ok(());
        }
        let (mut rows, states) = (self.table.rows_below(columns.line)?, self.states());
        while let Some(row) = rows.next()? {
            let (key, cells) = (keys.of(columns, row), Cells::new(row, columns, &states));
            if !repeated.contains(&key)
                || !is_summed && !keys.is_sure(key)
                || self.survey.is_in_other_currency(row, &self.options)
            {
                continue;
            }
            let amount = amounts.read(&cells, *decimal).ok().flatten().unwrap_or_default();
            match self.sums.entry(key) {
                Entry::Vacant(first) => drop(first.insert((row.line, amount))),
                Entry::Occupied(mut known) if is_summed => {
                    known.get_mut().1 =
                        Money::from_minor(known.get().1.minor().saturating_add(amount.minor()));
                }
                Entry::Occupied(known) => {
                    let name = [cells.peek(Field::CODE), cells.peek(Field::NAME)].join(" ");
                    return Err(ImportError::at(
                        row.line,
                        format!(
                            "{} has a balance on line {} too, as in a list of open invoices; --repeats sum adds such rows up, and --repeats keep makes a customer of each",
                            quoted(name.trim()),
                            known.get().0
                        ),
                    ));
                }
            }
        }
        Ok(())
    }

    /// Hands the records to `take` until it returns false, and says what else was decided.
    ///
    /// After a bad value it hands over no more, but reads on to report the others.
    pub fn read(
        &self,
        mut take: impl FnMut(Vec<Incoming>) -> bool,
    ) -> Result<Vec<String>, ImportError> {
        let columns = &self.survey.columns;
        let records = RecordRows::new(
            &self.survey,
            &self.book,
            self.options.unused,
            self.table.has_named_values(),
        );
        let (mut reading, mut batch, mut states) = (Reading::default(), Vec::new(), self.states());
        let mut rows = self.table.rows_below(columns.line)?;
        while let Some(row) = rows.next()? {
            // In a workbook, a cell beside the table is a column with no header.
            if self.table.is_workbook && row.cells().count() > states.len() {
                states.resize(row.cells().count(), Cell::default());
            }
            let mut cells = Cells::new(row, columns, &states);
            records.clean(&mut cells, &mut reading.tally);
            let incoming = self.record(&records, &cells, &mut reading)?;
            batch.extend(incoming.filter(|_| !reading.faults.any()));
            if batch.len() == BATCH && !take(std::mem::take(&mut batch)) {
                return Ok(Vec::new());
            }
            self.progress.check()?;
        }
        reading.faults.into_result()?;
        take(batch);
        Ok([reading.tally.notes(columns, self.options.unused), self.notes.clone()].concat())
    }

    fn record(
        &self,
        records: &RecordRows,
        cells: &Cells,
        reading: &mut Reading,
    ) -> Result<Option<Incoming>, ImportError> {
        let (row, Survey { columns, amounts, keys, decimal, .. }) = (cells.row, &self.survey);
        let read = amounts.read(cells, *decimal);
        let mut amount = read.as_ref().ok().copied().flatten();
        if let Some(reason) = self.side_row(records, cells, amount, reading)? {
            reading.tally.leave_out(row, reason);
            return Ok(None);
        }
        if let Some(extra) = row
            .cells()
            .skip(columns.headers.len())
            .find(|cell| !cell.is_empty() && !self.table.is_workbook)
        {
            let separator = char::from(self.table.separator);
            let reason = format!(
                "{} is beyond the last column; put any value that holds {separator:?} in quotation marks",
                quoted(extra)
            );
            reading.faults.add(row.line, None, &reason);
            return Ok(None);
        }
        if let Err((field, reason)) = read {
            reading.faults.add(row.line, cells.label(field).as_deref(), &reason);
        }
        let exact = amounts.first_column().and_then(|index| row.unrounded(index));
        if let Some(exact) = exact {
            reading.tally.decide(
                "Amounts were rounded as the workbook shows them",
                row.line,
                exact,
            );
        }
        // At most half a unit, where the workbook shows no decimals.
        let drift = |amount: Money| if amount.minor() % 100 == 0 { 50 } else { 1 };
        reading.running.add(amount.unwrap_or_default().minor(), exact.and(amount).map_or(0, drift));
        if !self.sums.is_empty()
            && let Some(&(line, sum)) = self.sums.get(&keys.of(columns, row))
        {
            if line != row.line {
                reading.tally.decide("Added to an earlier row of the same customer", row.line, "");
                return Ok(None);
            }
            amount = Some(sum);
        }
        if let Some(Remark::Note(note)) = row.remark() {
            reading.tally.decide(note, row.line, "");
        }
        Ok(records
            .read(cells, amount, &mut reading.tally)
            .map_err(|faults| {
                faults.iter().for_each(|(field, reason)| {
                    reading.faults.add(row.line, cells.label(*field).as_deref(), reason)
                });
            })
            .ok())
    }

    /// What the row is, unless it is a record.
    fn side_row<'a>(
        &self,
        records: &RecordRows,
        cells: &Cells<'a>,
        amount: Option<Money>,
        reading: &mut Reading,
    ) -> Result<Option<&'a str>, ImportError> {
        let (row, headers) = (cells.row, &self.survey.columns.headers);
        if let Some(Remark::Skip(reason)) = row.remark() {
            return Ok(Some(reason));
        } else if reading.is_below_total {
            return Ok(Some("small print below the total"));
        } else if self.survey.is_in_other_currency(row, &self.options) {
            return Ok(Some("an amount in another currency"));
        } else if self.table.has_named_values() {
            return Ok(records.is_no_record(cells));
        } else if headers.len() > 1 && row.cells().eq(headers.iter().map(String::as_str)) {
            return Ok(Some("a repeated header"));
        } else if self.is_total(records, cells, amount, reading)? {
            reading.is_below_total = self.survey.foot == Some(row.line);
            reading.running.section = reading.running.sum;
            return Ok(Some("a total"));
        }
        let only =
            row.filled().next().filter(|_| headers.len() > 1 && row.filled().nth(1).is_none());
        Ok(only
            .is_some_and(side_rows::is_small_print)
            .then_some("small print")
            .or_else(|| records.is_no_record(cells)))
    }

    /// A total that is not the sum may be a customer called Total, or a sign of missing rows.
    fn is_total(
        &self,
        records: &RecordRows,
        cells: &Cells,
        amount: Option<Money>,
        reading: &Reading,
    ) -> Result<bool, ImportError> {
        let (row, running): (&Row, _) = (cells.row, &reading.running);
        let (is_foot, minor) = (self.survey.foot == Some(row.line), amount.map(Money::minor));
        let is_sum = match (side_rows::label(row), minor) {
            (None, Some(minor)) => {
                let is_sum = running.is_total(minor) || running.is_section(minor);
                return Ok(is_sum && records.is_nameless(cells) && running.is_subtotal(minor, 2));
            }
            (None | Some(Label::Maybe), None) => return Ok(false),
            (Some(Label::Maybe), Some(minor)) => {
                return Ok(minor != 0 && running.is_subtotal(minor, 1));
            }
            (Some(label), None) => return Ok(is_foot || label == Label::Subtotal),
            // After a fault the sum is not known, nor where rows in other currencies are left out.
            (Some(_), Some(_)) if reading.faults.any() || self.options.currency.is_some() => true,
            (Some(Label::Total), Some(minor)) if !is_foot => {
                return Ok(running.is_subtotal(minor, 1));
            }
            (Some(Label::Total), Some(minor)) => {
                running.is_total(minor) || running.is_section(minor)
            }
            (Some(Label::Subtotal), Some(minor)) => running.is_subtotal(minor, 1),
        };
        let sum = Money::from_minor(i64::try_from(running.sum).unwrap_or(i64::MAX));
        is_sum.then_some(true).ok_or_else(|| ImportError::at(row.line, format!(
            "this looks like a total of {}, but the rows above add up to {sum}; correct or remove it, or move it up if it is a customer",
            amount.unwrap_or_default()
        )))
    }
}
