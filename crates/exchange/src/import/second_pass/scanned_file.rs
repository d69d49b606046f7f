//! Going through a scanned file's rows, and handing on its records a batch at a time.

use std::{cell::Cell, collections::HashMap};

use greenroom_model::{
    Field, ImportDecision, ImportFailure, ImportNote, ImportOptions, ValueFault,
};

use super::{
    faults::Faults,
    invoice::NumbersSeen,
    notes::RowNotes,
    record::RecordReader,
    repeated_balances::{SummedBalance, sum_repeated_balances},
    skipped_rows::RowFilter,
};
use crate::{
    import::{
        context::ImportContext,
        first_pass::{CustomerKey, FileScan},
        incoming_record::IncomingRecord,
        rows::Cells,
    },
    progress::Progress,
    read::{Remark, TextTable},
};

const BATCH_ROWS: usize = 1_000;

/// A file that has been through the first pass, and whose records can be read.
pub struct ScannedFile {
    table: TextTable,
    scan: FileScan,
    context: ImportContext,
    options: ImportOptions,
    /// What has been decided about the file as a whole.
    notes: Vec<ImportNote>,
    summed_balances: HashMap<CustomerKey, SummedBalance>,
    progress: Progress,
}

/// The state of one pass over the rows.
struct Pass<'a> {
    records: &'a RecordReader<'a>,
    filter: RowFilter<'a>,
    faults: Faults,
    notes: RowNotes,
    numbers: NumbersSeen,
}

impl ScannedFile {
    pub(in crate::import) fn new(
        table: TextTable,
        scan: FileScan,
        context: ImportContext,
        options: ImportOptions,
        mut notes: Vec<ImportNote>,
        progress: Progress,
    ) -> Result<Self, ImportFailure> {
        let summed_balances = sum_repeated_balances(&table, &scan, &options, &mut notes)?;
        Ok(Self { table, scan, context, options, notes, summed_balances, progress })
    }

    /// The most records that the file can give.
    pub fn rows(&self) -> u64 {
        self.scan.rows
    }

    pub fn has_money(&self) -> bool {
        self.scan.amounts.first_column().is_some()
    }

    /// Hands the records to `take` until it returns false, and gives the notes on the file.
    ///
    /// After a bad value it hands over no more records, but reads on to report the other faults.
    pub fn read(
        &self,
        mut take: impl FnMut(Vec<IncomingRecord>) -> bool,
    ) -> Result<Vec<ImportNote>, ImportFailure> {
        let columns = &self.scan.columns;
        let has_only_records = self.table.has_only_records();
        let records = RecordReader::new(&self.scan, &self.context, &self.options, has_only_records);
        let mut pass = Pass {
            records: &records,
            filter: RowFilter::new(&self.scan, &self.options, &records, has_only_records),
            faults: Faults::default(),
            notes: RowNotes::default(),
            numbers: NumbersSeen::default(),
        };
        let mut batch = Vec::new();
        let mut states = vec![Cell::default(); columns.headers.len()];
        let mut rows = self.table.rows_below(columns.line)?;
        while let Some(row) = rows.next()? {
            // In a workbook, a cell beside the table is a column with no header.
            if self.table.is_workbook() && row.cells().count() > states.len() {
                states.resize(row.cells().count(), Cell::default());
            }
            let mut cells = Cells::new(row, columns, &states);
            records.clean(&mut cells, &mut pass.notes);
            if let Some(record) = self.read_row(&cells, &mut pass)?
                && pass.faults.is_empty()
            {
                batch.push(record);
            }
            if batch.len() == BATCH_ROWS && !take(std::mem::take(&mut batch)) {
                return Ok(Vec::new());
            }
            self.progress.check()?;
        }
        pass.faults.into_result()?;
        take(batch);
        let mut notes = pass.notes.finish(columns, self.context.list, self.options.unused);
        notes.extend_from_slice(&self.notes);
        Ok(notes)
    }

    /// The row's record, or `None` if the row is skipped, faulty, or added to an earlier one.
    fn read_row(
        &self,
        cells: &Cells,
        pass: &mut Pass,
    ) -> Result<Option<IncomingRecord>, ImportFailure> {
        let row = cells.row;
        let FileScan { columns, amounts, keys, decimal, .. } = &self.scan;
        let (mut amount, amount_fault) = match amounts.read(cells, *decimal) {
            Ok(amount) => (amount, None),
            Err(fault) => (None, Some(fault)),
        };
        if let Some(reason) = pass.filter.skip_reason(cells, amount, !pass.faults.is_empty())? {
            pass.notes.skip(row, reason);
            return Ok(None);
        }
        if !self.table.is_workbook()
            && let Some(extra) =
                row.cells().skip(columns.headers.len()).find(|cell| !cell.is_empty())
        {
            let fault = ValueFault::BeyondLastColumn(self.table.separator.into()).of(extra);
            pass.faults.add(row.line, None, fault);
            return Ok(None);
        }
        if let Err(fault) = pass.numbers.add(cells) {
            pass.faults.add(row.line, cells.column_name(Field::NUMBER), fault);
        }
        if let Some((field, fault)) = amount_fault {
            pass.faults.add(row.line, cells.column_name(field), fault);
            // A document cannot be read without its amount.
            if self.context.list.is_of_documents() {
                return Ok(None);
            }
        }
        let unrounded = amounts.first_column().and_then(|index| row.unrounded(index));
        if let Some(unrounded) = unrounded {
            pass.notes.decide(ImportDecision::AmountRounded, row.line, unrounded);
        }
        pass.filter.add_amount(amount, unrounded.is_some());
        if !self.summed_balances.is_empty()
            && let Some(balance) = self.summed_balances.get(&keys.key_of(columns, row))
        {
            if balance.first_line != row.line {
                pass.notes.decide(ImportDecision::AddedToEarlierRow, row.line, "");
                return Ok(None);
            }
            amount = Some(balance.sum);
        }
        if let Some(Remark::Decided(codes)) = row.remark() {
            pass.notes.add_reader_decisions(codes, row.line);
        }
        match pass.records.read(cells, amount, &mut pass.notes) {
            Ok(record) => Ok(Some(record)),
            Err(faults) => {
                for (field, fault) in faults {
                    pass.faults.add(row.line, cells.column_name(field), fault);
                }
                Ok(None)
            }
        }
    }
}
