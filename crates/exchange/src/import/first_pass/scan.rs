//! The first pass over a file: where its table starts and ends, and how its values are written.

use std::collections::HashSet;

use greenroom_model::{
    DateOrder, DecimalMark, Field, FieldKind, ImportOptions, ImportStage, Repeats, WrittenDate,
};

use super::{
    ImportError, Progress,
    amounts::{Amounts, is_nonzero, is_same_currency},
    columns::{Book, Columns},
    forms::{AmountForms, DateForms},
    moments,
    repeats::{Key, Keys},
    side_rows,
    text_table::{Row, TextTable},
};

/// How far down a report's title lines may push the header.
const MOST_TITLE_ROWS: usize = 30;

pub struct Survey {
    pub columns: Columns,
    pub amounts: Amounts,
    /// The rows below the header, whether or not all are records.
    pub rows: u64,
    /// The line of what may be a total at the foot, below which there is only small print.
    pub foot: Option<u64>,
    pub decimal: DecimalMark,
    pub date_order: DateOrder,
    pub keys: Keys,
    /// The customers to whom more than one row gives a balance.
    pub repeated: HashSet<Key>,
}

impl Survey {
    pub fn of(
        table: &TextTable,
        columns: Columns,
        book: &Book,
        options: &ImportOptions,
        progress: &Progress,
    ) -> Result<Self, ImportError> {
        let is_date = |field: Field| {
            matches!(field.kind(), FieldKind::Birthday | FieldKind::Moment)
                || [Field::START_TIME, Field::END_TIME].contains(&field)
        };
        let dated: Vec<_> = columns.sources.iter().filter(|source| is_date(source.field)).collect();
        let (amounts, mut keys) = (Amounts::of(&columns), Keys::new(&columns));
        let minds_repeats =
            book.list.has_accounts() && !columns.is_own && options.repeats != Some(Repeats::Keep);
        let (mut amount_forms, mut date_forms) = (AmountForms::default(), DateForms::default());
        let (mut count, mut foot) = (0, None);

        let mut rows = table.rows_below(columns.line)?;
        while let Some(row) = rows.next()? {
            count += 1;
            if count % 256 == 0 {
                progress.reach(ImportStage::Reading, count, None)?;
            }
            if options.quotes.is_none() && !columns.is_own {
                table.check_quotes(row, columns.headers.len())?;
            }
            let label = if table.has_named_values() { None } else { side_rows::label(row) };
            if label.is_some() {
                foot = Some(row.line);
            } else if foot.is_some() && row.filled().nth(1).is_some() {
                foot = None;
            }
            let mut has_money = false;
            for (cell, amount, currency) in amounts.written(&columns, row) {
                if !is_other_currency(currency, options) {
                    amount_forms.note(row.line, cell, &amount, currency);
                    has_money |= is_nonzero(cell);
                }
            }
            if minds_repeats
                && has_money
                && label.is_none_or(|label| label == side_rows::Label::Maybe)
            {
                keys.note(keys.of(&columns, row));
            }
            for source in &dated {
                let cell = columns.cell(row, source.index);
                match source.field {
                    Field::BIRTHDAY => WrittenDate::parse(cell)
                        .into_iter()
                        .for_each(|date| date_forms.note(row.line, cell, date)),
                    _ => {
                        moments::dates(cell).for_each(|date| date_forms.note(row.line, cell, date))
                    }
                }
            }
        }

        progress.reach(ImportStage::Reading, count, None)?;
        amount_forms.check_currencies(book.currency.filter(|_| options.currency.is_none()))?;
        let label =
            |index: Option<usize>| index.map(|index| columns.label(index)).unwrap_or_default();
        let stated = options.decimal.or(table.is_json.then_some(DecimalMark::Point));
        Ok(Self {
            decimal: amount_forms.settle(&label(amounts.first_column()), stated)?,
            date_order: date_forms
                .settle(&label(dated.first().map(|source| source.index)), options.date_order)?,
            repeated: keys.repeated(),
            keys,
            columns,
            amounts,
            rows: count,
            foot,
        })
    }

    /// Whether the row has an amount in another currency than the one that the user chose.
    pub fn is_in_other_currency(&self, row: &Row, options: &ImportOptions) -> bool {
        options.currency.is_some()
            && (self.amounts.written(&self.columns, row))
                .any(|(cell, _, currency)| is_nonzero(cell) && is_other_currency(currency, options))
    }
}

fn is_other_currency(currency: Option<&str>, options: &ImportOptions) -> bool {
    currency
        .zip(options.currency.as_deref())
        .is_some_and(|(own, chosen)| !is_same_currency(own, chosen))
}

/// The row near the top that names the most fields, under the separator that gives the most, and
/// how many rows are above it. It sets the table's separator.
pub fn find_header(
    table: &mut TextTable,
    book: &Book,
    options: &ImportOptions,
) -> Result<(Columns, usize), ImportError> {
    let score = |columns: &Columns| {
        let found = columns.in_file().count();
        (found, (found == 0).then_some(columns.headers.len()))
    };
    let (mut best, mut failure): (Option<(Columns, usize, u8)>, _) = (None, None);
    for separator in table.candidates()? {
        table.separator = separator;
        let mut rows = table.rows()?;
        let mut above = 0;
        for _ in 0..if table.has_named_values() { 1 } else { MOST_TITLE_ROWS } {
            let Some(row) = rows.next().unwrap_or_else(|error| {
                failure = Some(error);
                None
            }) else {
                break;
            };
            let columns = Columns::read(row, book, options);
            if best.as_ref().is_none_or(|(other, ..)| score(&columns) > score(other)) {
                best = Some((columns, above, separator));
            }
            above += usize::from(!row.cell(0).to_ascii_lowercase().starts_with("sep="));
        }
    }
    let Some((columns, above, separator)) = best else {
        return Err(failure.unwrap_or_else(|| ImportError::Refused("the file is empty".to_owned())));
    };
    table.separator = separator;
    Ok((columns, above))
}
