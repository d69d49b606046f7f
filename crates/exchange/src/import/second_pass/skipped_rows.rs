//! Deciding which rows are no records, such as totals, headings and days off.

use greenroom_model::{ImportFailure, ImportFault, ImportOptions, Money, SkipReason};

use super::record::RecordReader;
use crate::{
    import::{
        first_pass::FileScan,
        rows::{Cells, RunningSum, TotalLabel, is_small_print, total_label},
    },
    read::Remark,
};

/// The most that a workbook's rounding moves an amount that it shows without decimals.
const HALF_A_UNIT: i128 = 50;
/// A row with neither a label nor a name is a total only if it adds up this many rows.
const MIN_ROWS_OF_UNLABELLED_TOTAL: usize = 2;

/// Sees each row in turn, and keeps the sum that a total must match.
pub struct RowFilter<'a> {
    scan: &'a FileScan,
    options: &'a ImportOptions,
    records: &'a RecordReader<'a>,
    /// Whether the file is of a kind that has no totals or repeated headers.
    has_only_records: bool,
    running: RunningSum,
    is_below_final_total: bool,
}

impl<'a> RowFilter<'a> {
    pub fn new(
        scan: &'a FileScan,
        options: &'a ImportOptions,
        records: &'a RecordReader<'a>,
        has_only_records: bool,
    ) -> Self {
        Self {
            scan,
            options,
            records,
            has_only_records,
            running: RunningSum::default(),
            is_below_final_total: false,
        }
    }

    /// Adds a record's amount to the sum. `is_rounded` is whether a workbook shows it rounded.
    pub fn add_amount(&mut self, amount: Option<Money>, is_rounded: bool) {
        let rounding = match amount {
            Some(amount) if is_rounded && amount.minor() % 100 == 0 => HALF_A_UNIT,
            Some(_) if is_rounded => 1,
            _ => 0,
        };
        self.running.add(amount.unwrap_or_default().minor(), rounding);
    }

    /// Why the row is to be skipped, or `None` if it is a record. `has_faults` is whether an
    /// earlier row had a fault.
    pub fn skip_reason(
        &mut self,
        cells: &Cells,
        amount: Option<Money>,
        has_faults: bool,
    ) -> Result<Option<SkipReason>, ImportFailure> {
        let row = cells.row;
        let headers = &self.scan.columns.headers;
        let has_several_columns = headers.len() > 1;
        let is_lone_small_print =
            || row.filled().nth(1).is_none() && row.filled().next().is_some_and(is_small_print);
        Ok(if let Some(Remark::Skip(reason)) = row.remark() {
            Some(reason)
        } else if self.is_below_final_total {
            Some(SkipReason::BelowTotal)
        } else if self.scan.is_in_other_currency(row, self.options) {
            Some(SkipReason::OtherCurrency)
        } else if self.has_only_records {
            self.records.skip_reason(cells)
        } else if has_several_columns && row.cells().eq(headers.iter().map(String::as_str)) {
            Some(SkipReason::RepeatedHeader)
        } else if self.is_total(cells, amount, has_faults)? {
            self.is_below_final_total = self.scan.final_total_line == Some(row.line);
            self.running.start_section();
            Some(SkipReason::Total)
        } else if has_several_columns && is_lone_small_print() {
            Some(SkipReason::SmallPrint)
        } else {
            self.records.skip_reason(cells)
        })
    }

    /// Whether the row is a total. A final total or a subtotal that is not the sum is refused: it
    /// may be a customer called Total, or a sign of missing rows.
    fn is_total(
        &self,
        cells: &Cells,
        amount: Option<Money>,
        has_faults: bool,
    ) -> Result<bool, ImportFailure> {
        let running = &self.running;
        let label = total_label(cells.row);
        let is_final = self.scan.final_total_line == Some(cells.row.line);
        let Some(amount) = amount else {
            return Ok(label == Some(TotalLabel::Subtotal)
                || (label == Some(TotalLabel::Total) && is_final));
        };
        let minor = amount.minor();
        let is_sum = match label {
            None => {
                return Ok(running.is_total(minor)
                    && self.records.is_nameless(cells)
                    && running.is_subtotal(minor, MIN_ROWS_OF_UNLABELLED_TOTAL));
            }
            Some(TotalLabel::Maybe) => return Ok(minor != 0 && running.is_subtotal(minor, 1)),
            // After a fault the sum is not known, nor where rows in other currencies are left out.
            Some(_) if has_faults || self.options.currency.is_some() => true,
            Some(TotalLabel::Total) if is_final => running.is_total(minor),
            Some(TotalLabel::Total) => return Ok(running.is_subtotal(minor, 1)),
            Some(TotalLabel::Subtotal) => running.is_subtotal(minor, 1),
        };
        if !is_sum {
            let sum = Money::from_minor(i64::try_from(running.sum).unwrap_or(i64::MAX));
            return Err(ImportFailure::at(cells.row.line, ImportFault::WrongTotal(amount, sum)));
        }
        Ok(true)
    }
}
