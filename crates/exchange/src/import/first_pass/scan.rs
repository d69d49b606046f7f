//! Going through all rows once: where the table ends, and how its values are written.

use std::collections::HashSet;

use greenroom_model::{
    DateOrder, DecimalMark, Field, FieldKind, ImportFailure, ImportOptions, ImportStage, Notation,
    Repeats, WrittenDate, is_same_currency,
};

use super::{
    notation::{CurrenciesSeen, NotationEvidence},
    repeated_customers::{CustomerKey, CustomerKeys},
};
use crate::{
    import::{
        columns::{Columns, FieldSource},
        context::ImportContext,
        rows::{AmountColumns, TotalLabel, total_label},
        values::{cell_patterns::has_nonzero_digit, dates_and_times::dates_in},
    },
    progress::Progress,
    read::{Row, TextTable},
};

const ROWS_PER_PROGRESS_REPORT: u64 = 256;

/// What the first pass has learned about a file.
pub struct FileScan {
    pub columns: Columns,
    pub amounts: AmountColumns,
    /// The number of rows below the header, whether or not all are records.
    pub rows: u64,
    /// The line of what may be the final total, below which there is only small print.
    pub final_total_line: Option<u64>,
    pub decimal: DecimalMark,
    pub date_order: DateOrder,
    pub keys: CustomerKeys,
    /// The customers to whom more than one row gives a balance.
    pub repeated: HashSet<CustomerKey>,
}

impl FileScan {
    pub fn run(
        table: &TextTable,
        columns: Columns,
        context: &ImportContext,
        options: &ImportOptions,
        progress: &Progress,
    ) -> Result<Self, ImportFailure> {
        let date_columns: Vec<_> =
            columns.sources.iter().filter(|source| holds_dates(source.field, options)).collect();
        let amounts = AmountColumns::of(&columns);
        let looks_for_repeats = context.list.has_accounts()
            && !columns.is_own_export
            && options.repeats != Some(Repeats::Keep);
        let mut keys = CustomerKeys::new(&columns);
        let mut marks = NotationEvidence::new();
        let mut orders = NotationEvidence::new();
        let mut currencies = CurrenciesSeen::default();
        let mut count = 0;
        let mut final_total_line = None;

        let mut rows = table.rows_below(columns.line)?;
        while let Some(row) = rows.next()? {
            count += 1;
            if count % ROWS_PER_PROGRESS_REPORT == 0 {
                progress.report(ImportStage::Reading, count, None)?;
            }
            if options.quotes.is_none() && !columns.is_own_export {
                table.check_quotes(row, columns.headers.len())?;
            }
            let label = if table.has_only_records() { None } else { total_label(row) };
            if label.is_some() {
                final_total_line = Some(row.line);
            } else if final_total_line.is_some() && row.filled().nth(1).is_some() {
                final_total_line = None;
            }
            let mut has_money = false;
            for (index, amount, currency) in amounts.written(&columns, row) {
                if is_other_currency(currency, options) {
                    continue;
                }
                marks.add(amount.mark(), amount.is_ambiguous(), &columns, row, index);
                if has_nonzero_digit(columns.cell(row, index)) {
                    has_money = true;
                    if let Some(currency) = currency {
                        currencies.add(currency, row.line);
                    }
                }
            }
            if looks_for_repeats && has_money && matches!(label, None | Some(TotalLabel::Maybe)) {
                keys.add(keys.key_of(&columns, row));
            }
            for source in &date_columns {
                add_dates(&mut orders, source, &columns, row);
            }
        }

        progress.report(ImportStage::Reading, count, None)?;
        currencies.check(if options.currency.is_some() { None } else { context.currency })?;
        let decimal = match options.decimal {
            Some(stated) => stated,
            None if table.is_json() => DecimalMark::Point,
            None => marks.decide(Notation::DecimalMark, &columns)?.unwrap_or(DecimalMark::Point),
        };
        let date_order = match options.date_order {
            Some(stated) => stated,
            None => orders.decide(Notation::DateOrder, &columns)?.unwrap_or(DateOrder::DayFirst),
        };
        let repeated = keys.take_repeated();
        Ok(Self {
            columns,
            amounts,
            rows: count,
            final_total_line,
            decimal,
            date_order,
            keys,
            repeated,
        })
    }

    /// Whether the row has an amount in another currency than the one that the user chose.
    pub fn is_in_other_currency(&self, row: &Row, options: &ImportOptions) -> bool {
        if options.currency.is_none() {
            return false;
        }
        let mut amounts = self.amounts.written(&self.columns, row);
        amounts.any(|(index, _, currency)| {
            has_nonzero_digit(self.columns.cell(row, index)) && is_other_currency(currency, options)
        })
    }
}

/// Whether a field's cells may hold dates that are read. The column of a time may have the day too.
fn holds_dates(field: Field, options: &ImportOptions) -> bool {
    if let Field::Step(step) = field {
        return step.posts_money() && !options.history;
    }
    matches!(field.kind(), FieldKind::Birthday | FieldKind::Moment)
        || [Field::START_TIME, Field::END_TIME].contains(&field)
}

/// Adds the dates in one cell to the evidence for the order of day and month.
fn add_dates(
    orders: &mut NotationEvidence<DateOrder>,
    source: &FieldSource,
    columns: &Columns,
    row: &Row,
) {
    let cell = columns.cell(row, source.index);
    let mut add = |date: WrittenDate| {
        orders.add(date.order(), date.is_ambiguous(), columns, row, source.index)
    };
    if source.field != Field::BIRTHDAY {
        dates_in(cell).for_each(add);
    } else if let Ok(date) = WrittenDate::parse(cell) {
        add(date);
    }
}

fn is_other_currency(currency: Option<&str>, options: &ImportOptions) -> bool {
    match (currency, &options.currency) {
        (Some(written), Some(chosen)) => !is_same_currency(written, chosen),
        _ => false,
    }
}
