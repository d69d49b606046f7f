//! The first pass over a file: where its table starts and ends, and how its values are written.

use super::{
    ImportError, Progress,
    forms::{AmountForms, DateForms},
    headers::Columns,
    text_table::{Row, TextTable},
};
use crate::model::{
    DateOrder, DecimalMark, Field, FieldKind, ImportOptions, ImportStage, List, Steps,
    WrittenAmount, WrittenTime,
    text::{fold, words},
};

/// How far down a report's title lines may push the header.
const MOST_TITLE_ROWS: usize = 30;
const TOTAL_LABELS: &[&str] = &[
    "total",
    "totals",
    "grand total",
    "sum",
    "summe",
    "gesamt",
    "gesamtsumme",
    "total general",
    "totale",
    "suma",
];

pub struct Survey {
    pub columns: Columns,
    pub title_rows: usize,
    /// The rows below the header, whether or not all are records.
    pub rows: u64,
    /// A total at the foot. What follows it is a report's small print.
    pub total: Option<Row>,
    pub decimal: DecimalMark,
    pub date_order: DateOrder,
    /// The indexes of the columns that hold values and are not read.
    pub ignored: Vec<usize>,
}

impl Survey {
    pub fn of(
        table: &TextTable,
        (columns, title_rows): (Columns, usize),
        list: List,
        options: &ImportOptions,
        progress: &Progress,
    ) -> Result<Self, ImportError> {
        let balance = columns.money().map(|(_, index)| index);
        let is_date =
            |field: Field| matches!(field.kind(), FieldKind::Birthday | FieldKind::Moment);
        let dated: Vec<usize> = columns
            .fields
            .iter()
            .filter(|(field, _)| is_date(*field))
            .map(|(_, index)| *index)
            .collect();
        let (mut amounts, mut dates) = (AmountForms::default(), DateForms::default());
        let mut filled: Vec<bool> =
            columns.headers.iter().map(|header| !header.is_empty()).collect();
        let (mut count, mut total, mut needs_name_parts) = (0, None, false);

        let has_times = list.has(Field::END);

        let mut rows = table.rows()?;
        while let Some(row) = rows.next()? {
            if row.line <= columns.line {
                continue;
            }
            count += 1;
            progress.reach(ImportStage::Reading, count, None)?;
            if !table.has_named_values() && is_total(row) {
                total = Some(row.clone());
            } else if total.is_some() && row.filled().nth(1).is_some() {
                total = None;
            }
            balance.inspect(|index| amounts.note(row.line, row.cell(*index)));
            // An end may be a time alone.
            let cells = dated.iter().map(|index| row.cell(*index));
            cells
                .filter(|cell| !has_times || WrittenTime::parse(cell).is_none())
                .for_each(|cell| dates.note(row.line, cell));
            needs_name_parts |=
                columns.index(Field::NAME).is_none_or(|index| row.cell(index).is_empty());
            filled
                .iter_mut()
                .zip(row.cells())
                .for_each(|(filled, cell)| *filled |= !cell.is_empty());
        }

        // In a list with no first and last names, those columns serve only where the name is missing.
        let name_parts = [
            columns.index(Field::FIRST_NAME),
            columns.middle_name,
            columns.index(Field::LAST_NAME),
        ];
        let is_spare = |index| {
            !needs_name_parts
                && name_parts.contains(&Some(index))
                && (!list.has(Field::FIRST_NAME) || columns.middle_name == Some(index))
        };
        let label =
            |index: Option<usize>| index.map(|index| columns.label(index)).unwrap_or_default();
        Ok(Self {
            decimal: amounts.settle(
                &label(balance),
                options.decimal.or(table.is_json.then_some(DecimalMark::Point)),
            )?,
            date_order: dates.settle(&label(dated.first().copied()), options.date_order)?,
            ignored: (0..filled.len())
                .filter(|&index| filled[index] && (!columns.is_used(index) || is_spare(index)))
                .collect(),
            columns,
            title_rows,
            rows: count,
            total,
        })
    }
}

/// The row near the top that names the most fields, under the separator that gives the most, and
/// how many rows are above it. It sets the table's separator.
pub fn find_header(
    table: &mut TextTable,
    list: List,
    steps: &Steps,
    options: &ImportOptions,
) -> Result<(Columns, usize), ImportError> {
    let score = |columns: &Columns| {
        (columns.fields.len(), columns.fields.is_empty().then_some(columns.headers.len()))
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
            let columns = Columns::read(row, list, steps, &options.map);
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

/// A label such as "Total", with nothing but figures beside it.
fn is_total(row: &Row) -> bool {
    let mut cells = row.filled();
    let is_label = |cell: &str| {
        cell.len() < 20
            && cell.starts_with(['t', 'T', 's', 'S', 'g', 'G'])
            && TOTAL_LABELS.contains(&words(&fold(cell)).collect::<Vec<_>>().join(" ").as_str())
    };
    cells.next().is_some_and(is_label) && cells.all(|cell| WrittenAmount::parse(cell).is_ok())
}
